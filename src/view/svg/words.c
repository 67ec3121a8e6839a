/* The title, the step and its caption. */
#include "replay/title.h"
#include "support/path.h"
#include "view/svg/figure.h"
#include "view/svg/page.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_TITLE_LINES = 2, MOST_OPERATION_LINES = 2, MOST_CAPTION_LINES = 16 };

static const char *title_of(const Scenario *scenario) {
    return scenario->title ? scenario->title : path_base(scenario->origin);
}

/* Each paragraph starts at the side that its own script does. */
static double put_prose(Canvas canvas, Box box, Font font, const char *text, int most_lines) {
    double top = box.y;
    while (*text && most_lines > 0) {
        /* On the last line, what is left goes too, and so ends in an ellipsis. */
        size_t length = most_lines > 1 ? strcspn(text, "\n") : strlen(text);
        char *paragraph = must_copy(text, length);
        font.flow = flow_of_prose(paragraph);
        font.alignment = font.flow == FLOW_RIGHT_TO_LEFT ? ALIGN_RIGHT : ALIGN_LEFT;
        double height = svg_paragraph(canvas, box, font, paragraph, most_lines);
        most_lines -= (int)(height / line_height(font) + 0.5);
        box.y += height;
        text += length + (text[length] != '\0');
        free(paragraph);
    }
    return box.y - top;
}

static void add_position(const Scene *scene, Text *out) {
    const Replay *replay = scene->replay;
    text_addf(out, "step %s of %s", grouped(replay->step).text,
              grouped(scenario_steps(replay->scenario)).text);
    if (replay->stage) {
        text_addf(out, ", stage %d", replay->stage);
    }
}

double page_title(Canvas canvas, const Scene *scene, double top) {
    return put_prose(canvas, band_box(top, 0), svg_font(canvas, ROLE_TEXT | BOLD, 28, ALIGN_LEFT),
                     title_of(scene->replay->scenario), MOST_TITLE_LINES);
}

static void add_operation(const Replay *replay, Text *out) {
    if (replay->step) {
        scenario_add_op_text(replay->scenario, replay->step, out);
    } else {
        text_add(out, "The empty heap");
    }
}

double page_operation(Canvas canvas, const Scene *scene, double top) {
    Font quiet = svg_font(canvas, ROLE_QUIET, 17, ALIGN_RIGHT);
    Font strong = svg_font(canvas, ROLE_ACCENT | BOLD, 22, ALIGN_LEFT);
    Box box = band_box(top + 2, 0);
    Text text = {0};
    scene_add_setting(scene, &text);
    text_add(&text, " · ");
    add_position(scene, &text);
    svg_text(canvas, box_right(box), box.y + line_height(strong) / 2, quiet, text.bytes);
    box.width -= type_width(quiet, text.bytes) + 20;
    text_clear(&text);
    add_operation(scene->replay, &text);
    box.y += svg_paragraph(canvas, box, strong, text.bytes, MOST_OPERATION_LINES);
    text_free(&text);
    return box.y - top;
}

double page_caption(Canvas canvas, const Scene *scene, double top) {
    enum { GAP = 14 };
    Text caption = {0};
    scenario_add_caption(scene->replay->scenario, scene->replay->step, &caption);
    Box box = band_box(top + GAP, 0);
    svg_line(canvas, box.x, box.y, box.width, 0, ROLE_BORDER);
    box.y += caption.length ? GAP : 0;
    if (caption.length && scene->is_altered) {
        box.y += svg_paragraph(canvas, box, svg_font(canvas, ROLE_QUIET, 14, ALIGN_LEFT),
                               "As written, before the lanes or operations were changed:", 1);
    }
    Font font = svg_font(canvas, scene->is_altered ? ROLE_QUIET : ROLE_TEXT, 21, ALIGN_LEFT);
    box.y += put_prose(canvas, box, font, text_string(&caption), MOST_CAPTION_LINES);
    text_free(&caption);
    return box.y - top;
}

static void add_outcomes(const Replay *replay, Text *out) {
    for (size_t i = 0; i < replay->lanes.count; i++) {
        const Lane *lane = replay->lanes.items[i];
        text_add(out, " Lane ");
        replay_add_lane_title(replay, lane, out);
        if (lane_runs(lane)) {
            Explanation explanation = explain_step(lane);
            text_addf(out, ": %s", text_string(&explanation.sentence));
            explanation_free(&explanation);
        } else {
            text_add(out, ": cannot run.");
        }
    }
}

void page_add_description(const Scene *scene, Text *out) {
    Text text = {0};
    text_addf(&text, "%s, ", title_of(scene->replay->scenario));
    add_position(scene, &text);
    text_add(out, "<title>");
    xml_add_text(text.bytes, out);
    text_add(out, "</title>\n<desc>");
    text_clear(&text);
    text_add(&text, scene->view == VIEW_HISTORY ? "Heap addresses against time. "
                                                : "A map of the heap's blocks. ");
    add_operation(scene->replay, &text);
    text_add(&text, ".");
    add_outcomes(scene->replay, &text);
    xml_add_text(text.bytes, out);
    text_add(out, "</desc>\n");
    text_free(&text);
}
