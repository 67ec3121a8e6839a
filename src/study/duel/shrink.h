/* Making a short duel out of a long one. */
#pragma once

#include "study/duel/duel.h"

/* Replays a scenario up to step `last` on the lanes and region of `duel`, in which both can run,
 * and gives each side's first failure, or 0. If that makes it a duel, this fills in the moves and
 * returns true. Steps that leave the heap alone, such as writes and invalid frees, make no move. */
bool duel_take(Duel *duel, const Scenario *scenario, Step last, DuelWatcher watcher,
               Step failures[SIDE_COUNT]);

/* Drops moves until it would be no duel without any one of them, or without all those of any one
 * block. When a block's first request goes, a realloc that follows is a malloc, and a free goes
 * too. Sizes and order stay. The time grows with the square of the length that is left. */
void duel_shrink(Duel *duel, DuelWatcher watcher);
