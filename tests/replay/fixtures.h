/* Scenarios and lanes for tests, made from the text that a user would write. */
#pragma once

#include "replay/replay.h"
#include "support/random.h"
#include "testing.h"

#define GROWING ((Region){REGION_GROWS, 0})
#define FIXED(bytes) ((Region){REGION_FIXED, (bytes)})

/* These fail the test when their text is refused. */
Scenario *scenario_of(const char *text);
Rules rules_of(const char *spec);

/* Every layout with every policy, then each rule that can be overridden. Free its items. */
RulesList varied_rules(void);

/* A lane that owns its scenario, shown at the last step. */
Lane *lane_after(const char *spec, Region region, const char *text);
void lane_and_scenario_free(Lane *lane);

/* Every kind of operation, with leaks, aliases, double frees and interior pointers among them. */
Scenario *random_scenario(uint64_t seed, Step steps, uint32_t largest_request);
