#pragma once

#include "scenario/diagnostic.h"

#include <stdbool.h>

/* Reads text that is one size and nothing else, as a scenario would write it: "64K", "4 * 0x100".
 * A fault is placed within `text`. */
bool size_read(const char *text, uint64_t *size, Diagnostic *diagnostic);
