/* A scenario as the text of a .heap file, whatever it was read from. */
#pragma once

#include "scenario/scenario.h"

/* Adds a file that runs the scenario on exactly these lanes, with a statement a line and its sizes
 * worked out. The text is read back as a check: this fails if it would not replay the same, as
 * when a pointer has been named NULL. */
bool scenario_write(const Scenario *scenario, const RulesList *lanes, Region region, Text *out,
                    Diagnostic *diagnostic);
