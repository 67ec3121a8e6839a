/* What requests cost in a set of lanes, so that a workload can be cut to fit them all. */
#pragma once

#include "replay/runner.h"

typedef struct {
    Scenario *nothing;
    Ledger ledger;
    LIST_OF(Runner *) runners; /* an empty heap for each lane that can run */
} Gauge;

/* For a fixed region. The caller frees it. NULL, with the first lane's problem, when no lane can
 * run. */
Gauge *gauge_new(const RulesList *lanes, Region region, Diagnostic *diagnostic);
void gauge_free(Gauge *gauge);

/* The size of the block that a request takes in the lane where it takes most. */
uint64_t gauge_need(const Gauge *gauge, uint32_t size);
/* The bytes that blocks can fill in the lane that has fewest. */
uint32_t gauge_room(const Gauge *gauge);
/* The largest request up to `most` that each empty heap can serve; 0 when there is none. */
uint32_t gauge_largest_request(const Gauge *gauge, uint32_t most);

/* The size nearest to `wanted` in which the layout of every lane can serve one such request. */
uint32_t region_suiting(const RulesList *lanes, uint64_t wanted, uint32_t request);
