/* Why input was refused, and where. */
#pragma once

#include "support/text.h"

/* All zeros is "nothing wrong". Its texts are safe to send to a terminal. */
typedef struct {
    Text message;    /* what is wrong, on one line */
    Text hint;       /* what was probably meant, or what to write instead; may be empty */
    Text excerpt;    /* the offending line, cut to a readable length; may be empty */
    size_t line;     /* from 1; 0 when the fault has no place in a file */
    size_t column;   /* in characters, from 1 */
    int caret_cells; /* terminal cells in `excerpt` before the fault */
} Diagnostic;

/* Each replaces its text, and spells out any control characters in the result. */
void diagnostic_say(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2);
void diagnostic_suggest(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2);
/* Sets the line, column and excerpt to those of `at` within `text`, which ends in NUL. */
void diagnostic_point(Diagnostic *diagnostic, const char *text, const char *at);

/* Adds "ORIGIN:LINE:COLUMN: message", the line, a caret and the hint, each ending in a newline.
 * Without a line number it starts "ORIGIN: message". */
void diagnostic_add_report(const Diagnostic *diagnostic, const char *origin, Text *out);
void diagnostic_free(Diagnostic *diagnostic);
