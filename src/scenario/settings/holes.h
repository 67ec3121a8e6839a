/* The value of the `holes` setting. */
#pragma once

#include "heap/rules.h"
#include "scenario/diagnostic.h"
#include "scenario/slice.h"

/* Reads sizes with spaces, commas or colons between them. Returns NULL, or the place of the fault
 * that `diagnostic` then describes. */
const char *holes_read(Slice text, Holes *holes, Diagnostic *diagnostic);
/* With colons, so that it is one word to a shell. */
void holes_add(const Holes *holes, Text *out);
