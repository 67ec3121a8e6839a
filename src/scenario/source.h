/* The one place where a file's bytes become the text that readers see. */
#pragma once

#include "scenario/diagnostic.h"

#include <stdbool.h>

/* Whether input that starts like this is no text, so that the rest need not be read. */
bool source_is_binary(const char *bytes, size_t length);

/* Rewrites `text` with no byte-order mark and with every line, the last included, ending in '\n'.
 * The only NUL is the one at its end. Bytes that are not UTF-8 stay, as they do no harm in a
 * comment. Fails for input that is empty or binary, or has too long a line. */
bool source_decode(Text *text, Diagnostic *diagnostic);

/* The line, from 1, on which `at` stands. Linear: readers keep no count, as faults are rare. */
size_t source_line_of(const char *text, const char *at);
