#include "replay/units.h"

#include "support/bounds.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { K = 1024, BRIEF_COLUMNS = 7 };

uint32_t lane_base(const Lane *lane) {
    return (uint32_t)max_int(lane->rules.choice[TRAIT_BASE], 0);
}

Numeral lane_address(const Lane *lane, uint32_t address) {
    Numeral numeral;
    snprintf(numeral.text, sizeof numeral.text, "%" PRIu32, lane_base(lane) + address);
    return numeral;
}

bool lane_counts_in_k(const Lane *lane) {
    const Heap *heap = lane_runs(lane) ? lane_heap(lane) : NULL;
    bool has_large_buddies =
        heap && heap_halves(heap) && (heap_grows(heap) || heap->state.size >= K);
    return scenario_counts_in_k(lane_scenario(lane)) || has_large_buddies;
}

/* After a base or a reserved block, hardly any address is a whole number of K. */
static bool has_addresses_in_k(const Lane *lane) {
    return lane_counts_in_k(lane) && !lane_base(lane) && lane->rules.holes.count <= 1;
}

Numeral shown_address(const Lane *lane, uint32_t address) {
    bool is_whole_k = has_addresses_in_k(lane) && address % K == 0;
    return is_whole_k ? in_whole_units(address) : lane_address(lane, address);
}

Numeral shown_amount(const Lane *lane, uint64_t bytes) {
    return lane_counts_in_k(lane) ? in_whole_units(bytes) : grouped(bytes);
}

Numeral shown_size(const Lane *lane, uint64_t bytes) {
    return with_unit(shown_amount(lane, bytes));
}

Numeral shown_briefly(const Lane *lane, uint64_t bytes) {
    Numeral exact = shown_size(lane, bytes);
    if (strlen(exact.text) <= BRIEF_COLUMNS) {
        return exact;
    }
    bool is_whole_m = bytes % ((uint64_t)K * K) == 0;
    return is_whole_m ? in_whole_units(bytes) : brief_size(bytes);
}

uint64_t ruler_interval(const Lane *lane, uint64_t least) {
    if (!heap_halves(lane_heap(lane))) {
        return has_addresses_in_k(lane) && least > K / 2
                   ? K * round_number_from((least + K - 1) / K)
                   : round_number_from(least);
    }
    uint64_t interval = 1;
    while (interval < least) {
        interval *= 2;
    }
    return interval;
}
