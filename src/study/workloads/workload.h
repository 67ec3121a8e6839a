/* The kinds of generated scenario. A new one is a function in kinds/ and a row in workload.c.
 *
 * What a kind writes for a seed is kept for ever, as people quote seeds. */
#pragma once

#include "study/workloads/draft.h"

enum { USUAL_OPS = 200 };

typedef struct {
    const char *name;
    const char *summary; /* one line, which is also the title */
    Bounds sizes;
    Bounds regions; /* for those sizes and USUAL_OPS */
    uint32_t least_region;
    /* Full enough that placement decides what fails, and not so full that all policies fail alike.
     */
    uint32_t fullest_percent;
    bool has_one_size;
    bool is_steady; /* it levels off early, so a longer run needs no larger region */
    /* Adds at least one operation. It is called until there are enough. */
    void (*go_on)(Draft *draft);
} Workload;

size_t workload_count(void);
const Workload *workload_at(size_t index);
/* NULL, with a message and a hint, when there is none of that name. */
const Workload *workload_named(const char *name, Diagnostic *diagnostic);
