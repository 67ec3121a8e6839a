/* All that a presentation shows besides its maps: the operation, and its caption. */
#include "support/bounds.h"
#include "view/cells/lettering.h"
#include "view/panels/panels.h"

enum { LEAST_ROWS = 2, MOST_MEASURED = 256 };

int caption_rows(const Scenario *scenario, int width) {
    int rows = LEAST_ROWS;
    Text caption = {0};
    for (Step step = 1; step <= min_u32(scenario_steps(scenario), MOST_MEASURED); step++) {
        text_clear(&caption);
        scenario_add_caption(scenario, step, &caption);
        rows = max_int(rows, wrapped_rows(text_string(&caption), width));
    }
    text_free(&caption);
    return 1 + rows;
}

static void put_operation(Area row, const Scene *scene, bool is_stale) {
    const Replay *replay = scene->replay;
    const Scenario *scenario = replay->scenario;
    Text text = {0};
    text_addf(&text, "  %s%s of %s", is_stale ? "caption as written · " : "",
              grouped(replay->step).text, grouped(scenario_steps(scenario)).text);
    put_right(&row, ROLE_QUIET, text.bytes);
    text_clear(&text);
    if (replay->step) {
        scenario_add_op_text(scenario, replay->step, &text);
    } else {
        text_add(&text, scenario->title ? scenario->title : "The empty heap");
    }
    put(&row, ROLE_ACCENT | BOLD, text_string(&text));
    text_free(&text);
}

void draw_caption(Area area, const Drawing *drawing) {
    const Scene *scene = drawing->scene;
    Text caption = {0};
    if (!scene->replay->stage) {
        scenario_add_caption(scene->replay->scenario, scene->replay->step, &caption);
    }
    put_operation(take_top(&area, 1), scene, scene->is_altered && caption.length);
    if (caption.length) {
        put_wrapped(&area, scene->is_altered ? ROLE_QUIET : ROLE_TEXT | BOLD, caption.bytes);
    } else {
        put_outcome(&area, focused_explanation(drawing));
    }
    text_free(&caption);
}
