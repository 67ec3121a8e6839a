/* Generating a scenario. The same recipe and lane options give the same text on every platform.
 *
 * Of the lane options, the region and the layouts shape the operations, which are made to fit them.
 * The policies never do. */
#pragma once

#include "study/workloads/workload.h"

/* All zeros but the workload is "nothing said". */
typedef struct {
    const Workload *workload;
    uint64_t seed;
    bool has_seed;
    uint32_t ops;
    Bounds sizes;
} Recipe;

static inline uint64_t recipe_seed(const Recipe *recipe) {
    return recipe->has_seed ? recipe->seed : 1;
}

static inline uint32_t recipe_ops(const Recipe *recipe) {
    return recipe->ops ? recipe->ops : USUAL_OPS;
}

/* Both fail when no lane can run, or when the smallest size cannot fit the region. */

/* Adds a .heap file, which has the lane options as its settings. `outlet` may be all zeros. */
bool recipe_write(const Recipe *recipe, const Settings *options, Text *out, Outlet outlet,
                  Diagnostic *diagnostic);
/* That file, read. The caller frees it. */
Scenario *recipe_scenario(const Recipe *recipe, const Settings *options, Diagnostic *diagnostic);

/* Adds the command line that prints that file: "heapstep gen wide --seed 7 --layout csapp". */
void recipe_add_command(const Recipe *recipe, const Settings *options, Text *out);
