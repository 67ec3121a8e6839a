/* What readers need of wording.c, beyond scenario.h, to write a binding as a statement. */
#pragma once

#include "scenario/scenario.h"

/* Adds "c + 1", "c" or "NULL". */
void scenario_add_pointer_text(const Scenario *scenario, NameId name, int64_t offset, Text *out);
