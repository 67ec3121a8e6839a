/* A duel: a scenario in which one lane, the loser, fails a request and the winner fails none. */
#pragma once

#include "scenario/scenario.h"

typedef enum { LOSER, WINNER, SIDE_COUNT } Side;

/* A malloc, calloc, realloc, free or compact that changes the heap. A block keeps its number
 * through a realloc, so a list of moves still makes sense with some of them left out. */
typedef struct {
    OpKind kind;
    uint32_t block; /* from 0, in order of first appearance */
    uint64_t size;
    uint64_t count; /* of calloc's elements, which together have `size` */
    int8_t policy;  /* the choice after `using`, or UNSET */
    Step was;       /* its step in the scenario that it was taken from, or 0 */
} Move;

typedef LIST_OF(Move) MoveList;

typedef struct {
    Rules lanes[SIDE_COUNT];
    Region region;  /* fixed */
    MoveList moves; /* the last is the one that the loser fails; free its items */
} Duel;

/* Hears how a long task is going. All zeros is nobody. */
typedef struct {
    /* `steps` is the length being tried, and `share` is how much of this round is done. */
    void (*tell)(void *context, Step steps, double share);
    void *context;
} DuelWatcher;

static inline void duel_watcher_tell(DuelWatcher watcher, size_t steps, size_t done, size_t all) {
    if (watcher.tell) {
        watcher.tell(watcher.context, (Step)steps, (double)done / (double)all);
    }
}

/* The nameless operation for a move. `source` is the step that last returned its block, or 0. */
static inline Op move_op(Move move, Step source) {
    OpKind kind = move.kind == OP_CALLOC ? OP_MALLOC : move.kind; /* zeroing places nothing */
    return (Op){.kind = (uint8_t)kind, .size = move.size, .source = source, .policy = move.policy};
}
