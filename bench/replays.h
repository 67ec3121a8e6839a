/* Timing the replay itself. Each gives seconds per operation. */
#pragma once

#include "scenario/scenario.h"

/* The whole trace, as `run --summary` and the screen's scout run it. */
double time_replay(const Scenario *scenario, Rules rules);
/* The C library's own allocator, given the same calls. */
double time_system_malloc(const Scenario *scenario);
/* How many times as long the trace's last steps take when every search is the plain walk. */
double walk_ratio(const Scenario *scenario, Rules rules);
