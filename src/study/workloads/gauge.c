#include "study/workloads/gauge.h"

#include "support/bounds.h"

#include <stdlib.h>

Gauge *gauge_new(const RulesList *lanes, Region region, Diagnostic *diagnostic) {
    Gauge *gauge = must_allocate(1, sizeof *gauge);
    gauge->nothing = scenario_new("");
    gauge->ledger = ledger_new(gauge->nothing);
    Text problem = {0};
    for (size_t i = lanes->count; i-- > 0;) {
        text_clear(&problem);
        if (runner_can_start(lanes->items[i], region, &problem)) {
            LIST_PUSH(gauge->runners,
                      runner_new(&gauge->ledger, lanes->items[i], region, KEEP_NO_BYTES));
        }
    }
    if (gauge->runners.count == 0) {
        diagnostic_say(diagnostic, "no lane can run: %s", text_string(&problem));
        gauge_free(gauge);
        gauge = NULL;
    }
    text_free(&problem);
    return gauge;
}

void gauge_free(Gauge *gauge) {
    for (size_t i = 0; i < gauge->runners.count; i++) {
        runner_free(gauge->runners.items[i]);
    }
    free(gauge->runners.items);
    ledger_free(&gauge->ledger);
    scenario_free(gauge->nothing);
    free(gauge);
}

uint64_t gauge_need(const Gauge *gauge, uint32_t size) {
    uint64_t most = 0;
    for (size_t i = 0; i < gauge->runners.count; i++) {
        uint64_t need = heap_need(&gauge->runners.items[i]->heap, size);
        most = need > most ? need : most;
    }
    return most;
}

uint32_t gauge_room(const Gauge *gauge) {
    uint32_t least = UINT32_MAX;
    for (size_t i = 0; i < gauge->runners.count; i++) {
        const Heap *heap = &gauge->runners.items[i]->heap;
        least = min_u32(least, heap->state.end - heap->shape.prefix);
    }
    return least;
}

uint32_t gauge_largest_request(const Gauge *gauge, uint32_t most) {
    uint32_t room = gauge_room(gauge);
    uint32_t fitting = 0;
    while (fitting < most) {
        uint32_t middle = most - (most - fitting) / 2;
        if (gauge_need(gauge, middle) <= room) {
            fitting = middle;
        } else {
            most = middle - 1;
        }
    }
    return fitting;
}

uint32_t region_suiting(const RulesList *lanes, uint64_t wanted, uint32_t request) {
    uint64_t size = wanted < LARGEST_REGION ? wanted : LARGEST_REGION;
    uint32_t largest = LARGEST_REGION;
    for (size_t i = 0; i < lanes->count; i++) {
        Rules rules = lanes->items[i];
        if (rules_conflict(rules)) {
            continue;
        }
        largest = min_u32(largest, rules_layout(rules)->largest_region);
        /* A larger region can have a larger frame. */
        while (size < largest && size < heap_region_for_request(rules, (uint32_t)size, request)) {
            size = heap_region_for_request(rules, (uint32_t)size, request);
        }
    }
    return size < largest ? (uint32_t)size : largest;
}
