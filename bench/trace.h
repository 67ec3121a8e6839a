/* The benchmark's workload. */
#pragma once

#include "scenario/scenario.h"

/* A .rep trace that ramps up to a tenth as many live blocks as it has operations, and then frees,
 * reallocates and allocates at random. That is hard on caches, as no block is near the last. */
void add_trace(uint32_t operations, Text *out);
Scenario *trace_scenario(uint32_t operations);
