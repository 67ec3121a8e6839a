/* What there is to say about the step as a whole: its caption, its arithmetic, and the score. */
#include "replay/title.h"
#include "replay/units.h"
#include "support/unicode.h"
#include "view/cells/frame.h"
#include "view/cells/lettering.h"
#include "view/panels/panels.h"

#include <string.h>

/* Cuts off its rows, and a blank one after them if `spare` rows would still be left. */
static void put_paragraph(Area *body, Style style, const char *text, int spare) {
    put_wrapped(body, style, text);
    take_top(body, *text && body->height > spare);
}

static void put_working(Area *body, const Explanation *explanation) {
    if (explanation->working.length && body->height) {
        Area rest = *body;
        put(&rest, ROLE_QUIET, "needs ");
        put_paragraph(&rest, ROLE_TEXT, explanation->working.bytes, 2);
        take_top(body, body->height - rest.height);
    }
}

static void add_score(const Drawing *drawing, Text *out) {
    for (int place = 0; place < drawing->lanes.count; place++) {
        const Lane *lane = group_lane(drawing->lanes, place);
        if (lane && lane->viewer->tally.failed) {
            text_add(out, out->length ? "; " : "Failed so far: ");
            text_addf(out, "%s in ", grouped(lane->viewer->tally.failed).text);
            replay_add_lane_title(drawing->scene->replay, lane, out);
        }
    }
    text_add(out, out->length ? "." : "");
}

static void add_holdings(const Lane *lane, Text *out) {
    Figures figures = figures_of(lane->viewer);
    uint32_t used = figures.blocks - figures.holes - heap_reserved_blocks(lane_heap(lane));
    text_addf(out, "%s live in %s block%s, with %s hole%s.",
              shown_size(lane, figures.tally.live).text, grouped(used).text, plural(used),
              grouped(figures.holes).text, plural(figures.holes));
}

/* Shown only where it fits whole. */
static void put_remark(Area *body, const char *remark) {
    if (wrapped_rows(remark, body->width) <= body->height) {
        put_wrapped(body, ROLE_QUIET, remark);
    }
}

static void put_remarks(Area *body, const Drawing *drawing, bool has_caption) {
    const Replay *replay = drawing->scene->replay;
    const Lane *lane = scene_lane(drawing->scene);
    Text remark = {0};
    if (replay->step == 0) {
        text_add(&remark, scenario_steps(replay->scenario)
                              ? "Press → for the first step, or space to play."
                              : "Press : and type a statement, such as a = malloc(24).");
    } else if (!has_caption && replay_lane_is_ready(replay, lane)) {
        add_holdings(lane, &remark);
    }
    put_remark(body, text_string(&remark));
    text_clear(&remark);
    add_score(drawing, &remark);
    put_remark(body, text_string(&remark));
    text_free(&remark);
}

/* A search that is stepped takes several stages, and is named once. */
static bool repeats_name(const Lane *lane, int stage) {
    return stage > 1 && strcmp(stage_name(lane, stage), "search") == 0 &&
           strcmp(stage_name(lane, stage - 1), "search") == 0;
}

/* The names of the chosen lane's stages, with the one on show marked. Cuts off the rows used. */
static void put_trail(Area *body, const Lane *lane) {
    int current = lane->stage;
    while (repeats_name(lane, current)) {
        current--;
    }
    Area row = {0};
    for (int stage = 1; (size_t)stage <= lane->stages.count; stage++) {
        const char *name = stage_name(lane, stage);
        if (repeats_name(lane, stage)) {
            continue;
        }
        if (string_width(name) + 2 > row.width) {
            row = take_top(body, 1);
        }
        bool is_past = !current || stage < current;
        Style style = is_past ? ROLE_QUIET : ROLE_TEXT;
        putf(&row, stage == current ? ROLE_SELECTED | BOLD : style,
             stage == current ? "[%s]" : " %s ", name);
    }
}

static void put_caption_as_remark(Area *body, const Scene *scene) {
    Text caption = {0};
    scenario_add_caption(scene->replay->scenario, scene->replay->step, &caption);
    if (!scene->is_altered &&
        wrapped_rows(text_string(&caption), body->width) + 2 <= body->height) {
        put_paragraph(body, ROLE_TEXT, text_string(&caption), 1);
    }
    text_free(&caption);
}

static void draw_stages(Area rule, Area body, const Drawing *drawing, bool repeats_outcome) {
    const Lane *lane = scene_lane(drawing->scene);
    const Explanation *explanation = focused_explanation(drawing);
    Text title = {0};
    if (lane->stage) {
        text_addf(&title, "stage %d of %zu", lane->stage, lane->stages.count);
    } else {
        text_add(&title, "done; another lane has more stages");
    }
    put_title(&rule, ROLE_TEXT, title.bytes);
    text_free(&title);
    if (!repeats_outcome || outcome_rows(explanation, body.width) < body.height) {
        put_trail(&body, lane);
        take_top(&body, body.height > 4);
    }
    if (repeats_outcome) {
        put_outcome(&body, explanation);
    }
    put_working(&body, explanation);
    put_caption_as_remark(&body, drawing->scene);
    put_remark(&body, "↓ next stage, ↑ back, → finish the step");
}

static void draw_step(Area rule, Area body, const Drawing *drawing, bool repeats_outcome) {
    const Scene *scene = drawing->scene;
    const Explanation *explanation = focused_explanation(drawing);
    Text caption = {0};
    scenario_add_caption(scene->replay->scenario, scene->replay->step, &caption);
    bool is_stale = scene->is_altered && caption.length;
    put_title(&rule, ROLE_TEXT, is_stale ? "as written; may no longer be true" : "what happens");
    put_paragraph(&body, is_stale ? ROLE_QUIET : ROLE_TEXT, text_string(&caption), 3);
    if (repeats_outcome &&
        (!caption.length || outcome_rows(explanation, body.width) <= body.height)) {
        put_outcome(&body, explanation);
    }
    put_working(&body, explanation);
    put_remarks(&body, drawing, caption.length > 0);
    text_free(&caption);
}

void draw_story(Area rule, Area body, const Drawing *drawing, bool repeats_outcome) {
    const Replay *replay = drawing->scene->replay;
    bool is_staged = replay->stage && replay_lane_is_ready(replay, scene_lane(drawing->scene));
    (is_staged ? draw_stages : draw_step)(rule, body, drawing, repeats_outcome);
}
