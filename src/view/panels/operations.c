/* The list of operations around the current one, under a line that shows how far along it is. */
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/frame.h"
#include "view/cells/lettering.h"
#include "view/panels/panels.h"
#include "view/tones.h"

static const char EMPTY_HEAP[] = "(empty heap)";

/* The worst that any lane made of a step that has been seen. */
static Result worst_result(const Replay *replay, Step step) {
    Result worst = RESULT_OK;
    for (size_t i = 0; i < replay->lanes.count && step <= replay->step; i++) {
        const Lane *lane = replay->lanes.items[i];
        if (lane_runs(lane) && step <= lane->ledger.reached && worst != RESULT_FAILED &&
            lane->ledger.records[step].result != RESULT_OK) {
            worst = (Result)lane->ledger.records[step].result;
        }
    }
    return worst;
}

static void draw_operation(Area row, const Replay *replay, Step step) {
    bool is_current = step == replay->step;
    Style style = is_current ? ROLE_SELECTED | BOLD : ROLE_QUIET;
    area_fill(row, style, ' ');
    area_spot(row, (Spot){.kind = SPOT_STEP, .value = step});
    put_column(&row, 2, style, is_current ? "▶" : "");
    put_right_column(&row, string_width(grouped(scenario_steps(replay->scenario)).text), style,
                     step ? grouped(step).text : "");
    take_left(&row, 1);
    Result result = step ? worst_result(replay, step) : RESULT_OK;
    if (result != RESULT_OK) {
        put_right(&row, is_current ? style : mishap_style(result), mishap_sign(result));
    }
    Text text = {0};
    if (step) {
        scenario_add_op_text(replay->scenario, step, &text);
    }
    put(&row, step > replay->step ? ROLE_TEXT : style, step ? text_string(&text) : EMPTY_HEAP);
    text_free(&text);
}

int operations_width(const Scenario *scenario) {
    enum { SAMPLES = 64, MARGINS = 5 };
    Step steps = scenario_steps(scenario);
    int widest = string_width(EMPTY_HEAP);
    Text text = {0};
    for (Step step = 1; step <= steps; step += steps / SAMPLES + 1) {
        text_clear(&text);
        scenario_add_op_text(scenario, step, &text);
        widest = max_int(widest, string_width(text.bytes));
    }
    text_free(&text);
    return string_width(grouped(steps).text) + widest + MARGINS;
}

static void draw_timeline(Area rule, const Replay *replay) {
    Step steps = scenario_steps(replay->scenario);
    draw_progress(rule, replay->step, steps);
    for (int x = 0; x < rule.width; x++) {
        Step step = (Step)((uint64_t)steps * (uint64_t)x / (uint64_t)max_int(rule.width - 1, 1));
        area_spot(area_part(rule, x, 0, 1, 1), (Spot){.kind = SPOT_SCRUB, .value = step});
    }
}

void draw_operations(Area rule, Area body, const Scene *scene) {
    const Replay *replay = scene->replay;
    put_title(&rule, ROLE_TEXT, "scenario");
    draw_timeline(rule, replay);
    int steps = (int)scenario_steps(replay->scenario);
    int first =
        clamp_int((int)replay->step - (body.height - 1) * 2 / 3, 0, steps + 1 - body.height);
    for (int y = 0; y < body.height && first + y <= steps; y++) {
        draw_operation(area_row(body, y), replay, (Step)(first + y));
    }
}
