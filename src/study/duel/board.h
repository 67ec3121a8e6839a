/* The two heaps of a duel, on which a search plays moves and takes them back. This is all that the
 * search knows of a heap's state: how to return to one, and how to tell two apart. */
#pragma once

#include "replay/journal.h"
#include "study/duel/duel.h"

typedef struct {
    Ledger ledger;
    Journal journal; /* owns its runner */
} Player;

typedef struct {
    Scenario *script; /* the operations played so far, and room for the rest */
    Player players[SIDE_COUNT];
} Board;

typedef LIST_OF(uint32_t) BoardKey;

/* Both lanes must be able to run in the region. */
Board *board_new(const Rules lanes[SIDE_COUNT], Region region, Step most_steps);
void board_free(Board *board);

/* Runs one more operation on one side, and says whether it found room. Take it back either way.
 * The sides share their history: before another is played, both have this one or neither does. */
bool board_play(Board *board, Side side, Op op);
void board_take_back(Board *board, Side side);

/* Replaces `key`. Boards with equal keys answer all further moves alike, whatever led to them. */
void board_key(const Board *board, BoardKey *key);
