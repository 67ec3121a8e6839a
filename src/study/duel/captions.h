/* What to say at each step of a duel, worked out from a replay of it. */
#pragma once

#include "study/duel/duel.h"

/* What one side is called in a sentence: "first fit" when only the policies differ, and otherwise
 * the parts of its SPEC that set it apart. */
void duel_add_side_name(const Duel *duel, Side side, Text *out);
/* As duel_add_side_name, to open a sentence. */
void duel_add_opening_name(const Duel *duel, Side side, Text *out);

/* `scenario` has the duel's moves. Fills `captions[step - 1]` for the steps that deserve one: the
 * first, the one where the lanes part, those that lead up to the failure, and the failure. */
void duel_write_captions(const Duel *duel, const Scenario *scenario, Text *captions);
