/* The files of scenarios/, compiled in, in teaching order. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *name; /* the file's name without its number and ending: "edges" */
    const char *file; /* "04-edges.heap" */
    const char *bytes;
    size_t length;
} Bundled;

size_t bundled_count(void);
const Bundled *bundled_at(size_t index);
/* By name, or by file name with or without its ending. NULL when there is none. */
const Bundled *bundled_find(const char *name);
