/* The two lanes of a duel, as the command line names them. These report bad usage themselves. */
#pragma once

#include "cli/command.h"
#include "study/duel/duel.h"

/* Reads LOSER and WINNER, or two --lane options. The other lane options fill in what they leave
 * out, and the rest stays UNSET. */
bool rivals_read(const Invocation *invocation, Rules lanes[SIDE_COUNT]);
/* Fills in the rest from the first of a scenario's lanes that agrees with each, or else from its
 * first lane. */
void rivals_complete_from(const RulesList *given, Rules lanes[SIDE_COUNT]);
/* Fills in the layout and policy for a search. */
void rivals_complete_for_search(Rules lanes[SIDE_COUNT]);
/* Whether they differ, and both can run. The region may be unset. */
bool rivals_can_meet(const Rules lanes[SIDE_COUNT], Region region);
