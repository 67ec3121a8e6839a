/* Making a runner, and keeping its heap supplied with memory. */
#include "replay/runner.h"

#include "support/bounds.h"

#include <stdlib.h>

static Region region_of_lane(Rules rules, Region region) {
    return rules.holes.count ? (Region){REGION_FIXED, heap_region_for_holes(rules)} : region;
}

bool runner_can_start(Rules rules, Region region, Text *problem) {
    const Layout *layout = rules_layout(rules);
    const char *conflict = rules_conflict(rules);
    if (conflict) {
        text_add(problem, conflict);
        return false;
    }
    region = region_of_lane(rules, region);
    if (region.kind == REGION_GROWS) {
        return true;
    }
    if (region.size > layout->largest_region) {
        text_addf(problem, "a region of %s B is too large: %s allows at most %s B, because %s",
                  grouped(region.size).text, layout->label.name,
                  grouped(layout->largest_region).text, layout->largest_because);
        return false;
    }
    Shape shape = heap_shape(rules, (uint32_t)region.size, false);
    if (region.size < shape_smallest_region(&shape)) {
        text_addf(problem,
                  "a region of %s B is too small: %s needs at least %s B, to hold its "
                  "bookkeeping and one smallest block",
                  grouped(region.size).text, layout->label.name,
                  grouped(shape_smallest_region(&shape)).text);
        return false;
    }
    return true;
}

void runner_reserve_region(Runner *runner, uint32_t size) {
    Storage *storage = &runner->heap.storage;
    if (size <= runner->reserved || size > storage->keeps_data_up_to) {
        return;
    }
    runner->reserved = min_u32(max_u32(size, 2 * runner->reserved), storage->keeps_data_up_to);
    storage->bytes = must_resize(storage->bytes, runner->reserved, 1);
    if (runner->heap.shape.side_width) {
        storage->side = must_resize(storage->side, runner->reserved, runner->heap.shape.side_width);
    }
}

static void extend_storage(void *context, uint32_t size) {
    runner_reserve_region(context, size);
}

static void supply_nodes(void *context) {
    NodePool *pool = &((Runner *)context)->index.pool;
    pool->capacity += pool->capacity / 2 + INDEX_SPARE_NODES + 8;
    pool->nodes = must_resize(pool->nodes, pool->capacity, sizeof *pool->nodes);
}

static bool anyone_seeks_smallest(const Scenario *scenario, Rules rules) {
    bool seeks = rules_policy(rules)->seeks_smallest;
    for (int choice = 0; choice < policy_count(); choice++) {
        seeks |= scenario->policies_used >> choice & 1 && policy_at(choice)->seeks_smallest;
    }
    return seeks;
}

Runner *runner_new(Ledger *ledger, Rules rules, Region region, Keeping keeping) {
    region = region_of_lane(rules, region);
    bool grows = region.kind == REGION_GROWS;
    Shape shape = heap_shape(rules, (uint32_t)region.size, grows);
    uint32_t size = grows ? shape_starting_region(&shape) : (uint32_t)region.size;
    Runner *runner = must_allocate(1, sizeof *runner);
    runner->ledger = ledger;
    runner->index.sorts_by_size = anyone_seeks_smallest(ledger->scenario, rules);
    supply_nodes(runner);
    Storage storage = {
        .index = &runner->index,
        .keeps_data_up_to = keeping == KEEP_BYTES ? DATA_KEPT_UP_TO : 0,
        .extend = grows ? extend_storage : NULL,
        .supply_nodes = supply_nodes,
        .context = runner,
    };
    if (size <= storage.keeps_data_up_to) {
        runner->reserved = size;
        storage.bytes = must_allocate(size, 1);
        storage.side = shape.side_width ? must_allocate(size, shape.side_width) : NULL;
    }
    heap_init(&runner->heap, rules, size, storage);
    return runner;
}

void runner_free(Runner *runner) {
    if (runner) {
        free(runner->heap.storage.bytes);
        free(runner->heap.storage.side);
        free(runner->index.pool.nodes);
        free(runner);
    }
}
