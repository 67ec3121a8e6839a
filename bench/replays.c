#include "replays.h"

#include "replay/runner.h"
#include "support/clock.h"

#include <stdlib.h>

static const Region GROWING = {REGION_GROWS, 0};

static double time_until(Runner *runner, Step last) {
    Step first = runner->tally.step;
    double start = clock_seconds();
    runner_run_to(runner, last);
    return (clock_seconds() - start) / (last - first);
}

double time_replay(const Scenario *scenario, Rules rules) {
    Ledger ledger = ledger_new(scenario);
    Runner *runner = runner_new(&ledger, rules, GROWING, KEEP_NO_BYTES);
    double seconds = time_until(runner, scenario_steps(scenario));
    runner_free(runner);
    ledger_free(&ledger);
    return seconds;
}

double time_system_malloc(const Scenario *scenario) {
    Step steps = scenario_steps(scenario);
    void **blocks = must_allocate(steps + 1, sizeof *blocks);
    double start = clock_seconds();
    for (Step step = 1; step <= steps; step++) {
        const Op *op = scenario_op(scenario, step);
        void *old = blocks[op->source];
        blocks[op->source] = NULL;
        if (op->kind == OP_FREE) {
            free(old);
        } else {
            blocks[step] = op->kind == OP_MALLOC ? malloc(op->size) : realloc(old, op->size);
        }
    }
    double seconds = (clock_seconds() - start) / steps;
    for (Step step = 1; step <= steps; step++) {
        free(blocks[step]);
    }
    free(blocks);
    return seconds;
}

/* The walk must read the region's headers, not the index. Frees stay as quick as in a textbook. */
static Heap unindexed(const Heap *heap) {
    Heap bare = *heap;
    bare.storage.index = NULL;
    return bare;
}

static Pick walk_to_first(const Heap *heap, uint32_t need, uint32_t from) {
    Heap bare = unindexed(heap);
    return WALK_FINDER.first_fit(&bare, need, from);
}

static Pick walk_to_smallest(const Heap *heap, uint32_t need) {
    Heap bare = unindexed(heap);
    return WALK_FINDER.smallest_fit(&bare, need);
}

static Pick walk_to_largest(const Heap *heap, uint32_t need) {
    Heap bare = unindexed(heap);
    return WALK_FINDER.largest_fit(&bare, need);
}

double walk_ratio(const Scenario *scenario, Rules rules) {
    enum { INDEXED_STEPS = 50000, WALKED_STEPS = 2000 };
    const Finder walk = {walk_to_first, walk_to_smallest, walk_to_largest, INDEX_FINDER.run_below,
                         INDEX_FINDER.run_above};
    Step last = scenario_steps(scenario);
    Ledger ledger = ledger_new(scenario);
    Runner *runner = runner_new(&ledger, rules, GROWING, KEEP_BYTES);
    /* The walk needs real headers to read. */
    runner->heap.storage.keeps_data_up_to = UINT32_MAX;
    runner_run_to(runner, last - WALKED_STEPS - INDEXED_STEPS);
    double indexed = time_until(runner, last - WALKED_STEPS);
    runner->heap.finder = &walk;
    double walked = time_until(runner, last);
    runner_free(runner);
    ledger_free(&ledger);
    return walked / indexed;
}
