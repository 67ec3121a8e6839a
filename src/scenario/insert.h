/* Putting a typed line into the middle of a scenario, and taking it out again.
 *
 * Both build a new scenario, in time linear in the old one, because every later use of a name must
 * be resolved afresh. Later sizes stay as they were worked out. */
#pragma once

#include "scenario/scenario.h"

/* Where a line went. */
typedef struct {
    uint32_t line; /* the number that marks its asides; not 0, and that of no other line */
    Step after;
    Step steps;
    size_t bindings, captions, arrays;
} Insertion;

/* Reads `text` as if it stood after `insertion->after`, and fills in the counts. Its settings go to
 * `settings` and not to the result, whose warnings are the line's own. NULL after a fault, whose
 * column counts within `text`. */
Scenario *scenario_insert(const Scenario *scenario, const char *text, Insertion *insertion,
                          Settings *settings, Diagnostic *diagnostic);
/* Takes out the latest insertion. The title stays. NULL if the rest cannot stand without it. */
Scenario *scenario_remove(const Scenario *scenario, Insertion insertion);

/* The step that was `step` before the insertion; for one of its own, the step that it followed. */
Step step_before_insertion(Step step, Insertion insertion);
