#pragma once

#include "scenario/diagnostic.h"
#include "support/slice.h"

#include <stdbool.h>

/* Reads text that is one size and nothing else, as a scenario would write it: "64K", "4 * 0x100".
 * A fault is placed within `text`. */
bool size_read(const char *text, uint64_t *size, Diagnostic *diagnostic);
bool size_read_slice(Slice text, uint64_t *size, Diagnostic *diagnostic);
/* Whether this is digits in groups of three, as in "16,384", which could also be a list. */
bool size_looks_grouped(Slice text);
