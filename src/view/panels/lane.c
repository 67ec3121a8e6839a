/* What a lane shows in every view: its name and figures, or why it has no heap. */
#include "replay/title.h"
#include "replay/units.h"
#include "support/unicode.h"
#include "view/cells/frame.h"
#include "view/cells/lettering.h"
#include "view/panels/panels.h"
#include "view/tones.h"

#include <stdio.h>

typedef struct {
    const char *name, *short_name;
    char value[40];
} Figure;

static Figure size_figure(const Lane *lane, const char *name, uint32_t bytes) {
    Figure figure = {name, name, ""};
    snprintf(figure.value, sizeof figure.value, "%s",
             (bytes < 100000 ? shown_size : shown_briefly)(lane, bytes).text);
    return figure;
}

/* Internal fragmentation, which is the price of buddies. */
static Figure padding_figure(const Lane *lane, const Figures *all) {
    Figure figure = {"padding", "pad", ""};
    snprintf(figure.value, sizeof figure.value, "%.12s (%d%%)",
             shown_briefly(lane, all->padding).text, padding_percent(all));
    return figure;
}

static int figures_width(const Figure *figures, int count, bool is_short) {
    int width = 0;
    for (int i = 0; i < count; i++) {
        width += string_width(is_short ? figures[i].short_name : figures[i].name) +
                 string_width(figures[i].value) + 3;
    }
    return width;
}

/* Short of room, names are shortened, and then figures are dropped from the left. */
static void put_figures(Area *rule, const Lane *lane) {
    Figures all = figures_of(lane->viewer);
    Figure figures[] = {size_figure(lane, "region", all.region),
                        size_figure(lane, "free", all.free),
                        size_figure(lane, "largest", all.largest_free),
                        {"fragmentation", "frag", ""},
                        padding_figure(lane, &all)};
    snprintf(figures[3].value, sizeof figures[3].value, "%d%%",
             whole_percent(figures_fragmentation(&all)));
    int count = (int)COUNT_OF(figures) - !heap_halves(lane_heap(lane));
    int first = heap_grows(lane_heap(lane)) ? 0 : 1;
    bool is_short = figures_width(figures + first, count - first, false) > rule->width;
    while (figures_width(figures + first, count - first, is_short) > rule->width) {
        first++;
    }
    Area place = take_right(rule, figures_width(figures + first, count - first, is_short));
    for (int i = first; i < count; i++) {
        putf(&place, ROLE_QUIET, " %s ", is_short ? figures[i].short_name : figures[i].name);
        putf(&place, ROLE_TEXT, "%s ", figures[i].value);
    }
}

void draw_lane_heading(Area rule, const Drawing *drawing, int place) {
    const Replay *replay = drawing->scene->replay;
    int number = drawing->lanes.first + place;
    bool is_chosen = number == drawing->scene->lane && replay_lanes(replay) > 1;
    Text title = {0};
    text_add(&title, is_chosen ? "▶ " : "");
    if (drawing->lanes.count < replay_lanes(replay)) {
        text_addf(&title, "%d/%d ", number + 1, replay_lanes(replay));
    }
    replay_add_lane_title(replay, replay->lanes.items[number], &title);
    put_title(&rule, (is_chosen ? ROLE_ACCENT : ROLE_TEXT) | BOLD, title.bytes);
    text_free(&title);
    bool lacks_sentence = scene_is_bare(drawing->scene) || drawing->scene->view != VIEW_MAP;
    if (lacks_sentence && drawing->explanations[place].verdict.length) {
        put(&rule, ROLE_TEXT, " ");
        put_verdict(&rule, &drawing->explanations[place]);
        put(&rule, ROLE_TEXT, " ");
    }
    const Lane *lane = group_lane(drawing->lanes, place);
    if (lane) {
        put_figures(&rule, lane);
    }
}

void draw_lane_absence(Area body, const Drawing *drawing, int place) {
    const Replay *replay = drawing->scene->replay;
    const Lane *lane = replay->lanes.items[drawing->lanes.first + place];
    take_top(&body, (body.height - 2) / 2);
    if (!lane_runs(lane)) {
        put(&body, ROLE_WARNING | BOLD, "! cannot run  ");
        put_wrapped(&body, ROLE_TEXT, text_string(&lane->problem));
        return;
    }
    Area row = take_top(&body, 1);
    putf(&row, ROLE_QUIET, "Replaying: step %s of %s", grouped(lane->scouted).text,
         grouped(replay->step).text);
    draw_progress(take_top(&body, 1), lane->scouted, replay->step);
}
