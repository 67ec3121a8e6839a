/* The files of scenarios/, compiled in: the lessons in teaching order, then the traces. */
#pragma once

#include "support/text.h"

#include <stddef.h>

typedef struct {
    const char *name; /* the file's name without its number and ending: "edges" */
    const char *file; /* "04-edges.heap" */
    const char *bytes;
    size_t length;
    const char *title, *summary; /* a trace's; NULL for a lesson, which holds its own */
} Bundled;

size_t bundled_count(void);
/* The lessons come first, so this is also the index of the first trace. */
size_t bundled_lesson_count(void);
const Bundled *bundled_at(size_t index);
/* By name, or by file name with or without its ending. NULL when there is none. */
const Bundled *bundled_find(const char *name);
/* Adds nothing for a lesson that has no title. */
void bundled_add_title(const Bundled *bundled, Text *out);
