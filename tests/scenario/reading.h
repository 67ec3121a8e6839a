/* Assertions on what a piece of text is read as. */
#pragma once

#include "scenario/load.h"
#include "testing.h"

/* Fails the test, with the report, when the text is refused. */
Scenario *parsed(const char *text);

/* `steps` is every operation as text, joined by "; ". */
void assert_steps(const char *text, const char *steps);
/* `report` is a piece of what the user would be shown, where the input is called "t". */
void assert_refused(const char *text, const char *report);
/* Checks the report for a fault in input called "t", and frees the diagnostic. */
void assert_reported(Diagnostic *diagnostic, const char *report);

/* `before`, then `piece` so many times, then `after`. */
Text repeated(const char *before, const char *piece, size_t times, const char *after);

/* `warning` is a piece of the only warning, or NULL when there must be none. */
void assert_log(const char *text, const char *steps, const char *warning);
