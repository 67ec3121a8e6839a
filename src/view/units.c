#include "view/units.h"

#include "replay/explain/phrases.h"
#include "support/bounds.h"

#include <stdio.h>
#include <string.h>

enum { K = 1024, BRIEF_COLUMNS = 7 };

Numeral shown_size(const Lane *lane, uint64_t bytes) {
    return with_unit(shown_amount(lane, bytes));
}

Numeral shown_briefly(const Lane *lane, uint64_t bytes) {
    Numeral exact = shown_size(lane, bytes);
    return strlen(exact.text) <= BRIEF_COLUMNS ? exact : brief_size(bytes);
}

static bool numbers_in_k(const Lane *lane) {
    return lane_counts_in_k(lane) && !lane_base(lane);
}

uint64_t ruler_interval(const Lane *lane, uint64_t least) {
    if (!heap_halves(lane_heap(lane))) {
        return numbers_in_k(lane) && least > K / 2 ? K * round_number_from((least + K - 1) / K)
                                                   : round_number_from(least);
    }
    uint64_t interval = 1;
    while (interval < least) {
        interval *= 2;
    }
    return interval;
}

int padding_percent(const Figures *figures) {
    double offered = (double)figures->padding + figures->tally.live;
    return figures->padding ? whole_percent(figures->padding / offered) : 0;
}
