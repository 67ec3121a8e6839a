/* Which teller a step goes to. */
#include "replay/explain/stages.h"
#include "replay/explain/working.h"

#include <stdlib.h>

static void tell_start(const Telling *telling) {
    Figures figures = figures_of(telling->lane->viewer);
    if (figures.holes == 1) {
        say(telling, "One hole of %s", bytes_of(telling, figures.free).text);
    } else {
        say(telling, "%u holes, %s in all, %s", figures.holes, bytes_of(telling, figures.free).text,
            heap_halves(telling->heap) ? "as the region is no power of two"
                                       : "kept apart by reserved blocks");
    }
    if (figures.metadata && !telling->heap->rules.holes.count) {
        say(telling, "; the other %s of the region are bookkeeping",
            bytes_of(telling, figures.metadata).text);
    }
    if (figures.side) {
        say(telling, "; the status array beside the region takes %s",
            bytes_of(telling, figures.side).text);
    }
    say(telling, ".");
}

static void tell_outcome(const Telling *telling) {
    Result result = telling->lane->report.outcome.result;
    if (telling->op->kind == OP_CHECK) {
        tell_check(telling);
    } else if (telling->op->kind == OP_COMPACT) {
        tell_compaction(telling);
    } else if (telling->op->kind == OP_WRITE) {
        tell_write(telling);
    } else if (result == RESULT_INVALID) {
        tell_misuse(telling);
    } else if (result == RESULT_FAILED) {
        tell_failure(telling);
    } else {
        tell_success(telling);
    }
}

static void tell_step(const Telling *telling) {
    tell_outcome(telling);
    tell_leaks(telling);
    const Event *measure = event_of(telling, EVENT_MEASURE);
    if (measure) {
        add_size_working(telling->lane, measure, &telling->out->working);
    }
}

Explanation explain_step(const Lane *lane) {
    Explanation explanation = {0};
    const Op *op = lane->step ? scenario_op(lane_scenario(lane), lane->step) : NULL;
    Telling telling = {lane, lane_heap(lane), op, &explanation};
    if (!op) {
        tell_start(&telling);
    } else if (lane->stage) {
        tell_stage(&telling);
    } else {
        tell_step(&telling);
    }
    return explanation;
}

void explanation_free(Explanation *explanation) {
    text_free(&explanation->verdict);
    text_free(&explanation->sentence);
    text_free(&explanation->working);
    free(explanation->notes.items);
    free(explanation->culprits.items);
    *explanation = (Explanation){0};
}
