/* What to say at each step of a duel, worked out from a replay of it. */
#pragma once

#include "study/duel/duel.h"

/* `scenario` has the duel's moves. Fills `captions[step - 1]` for the steps that deserve one: the
 * first, the one where the lanes part, those that lead up to the failure, and the failure. */
void duel_write_captions(const Duel *duel, const Scenario *scenario, Text *captions);
