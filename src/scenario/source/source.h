/* The one place where a file's bytes become text. */
#pragma once

#include "scenario/diagnostic.h"

#include <stdbool.h>

/* In both, `encoding` is the one that the user named, or NULL. Bytes that show their own encoding,
 * as by a byte-order mark, are read in that. */

/* Refuses input that starts like a binary file, so that the rest need not be read. */
bool source_check_start(const Text *bytes, const char *encoding, Diagnostic *diagnostic);

/* Rewrites `text` as UTF-8 with no byte-order mark and with every line, the last included, ending
 * in '\n'. The only NUL is the one at its end. Fails for input that is empty or binary, does not
 * fit its encoding, or has too long a line.
 *
 * What should be UTF-8 and is not is read as Windows-1252. `guessed_line` is then the first line
 * that showed it, and otherwise 0. */
bool source_decode(Text *text, const char *encoding, size_t *guessed_line, Diagnostic *diagnostic);

/* The line, from 1, on which `at` stands. Linear: readers keep no count, as faults are rare. */
size_t source_line_of(const char *text, const char *at);
/* The start of a line that the text has. */
const char *source_line_start(const char *text, size_t line);
