/* What each step came to in one lane. It is written once, by whichever runner gets there first, and
 * can then be asked about any earlier moment: going back never has to undo it.
 *
 * A block is known by its origin, the step that returned it, which is also its tag in the heap. */
#pragma once

#include "heap/heap.h"
#include "scenario/scenario.h"

typedef struct {
    uint32_t address;      /* of the payload that this step returned, or NO_ADDRESS */
    uint32_t request;      /* that payload's size, kept here to spare a cache miss at every free */
    Step holds;            /* the block that this step's result names; 0 for NULL */
    Step ended;            /* when this step's block was freed, reallocated or leaked; or 0 */
    unsigned holders : 29; /* results that still have a name and hold this step's block */
    unsigned leaked : 1;
    unsigned result : 2; /* Result */
} Record;

/* A block's change of address in a compaction. */
typedef struct {
    Step step;
    uint32_t address;
    uint32_t earlier; /* the block's move before this one, from 1; or 0 */
} Relocation;

typedef struct {
    const Scenario *scenario;
    Record *records; /* indexed by step */
    Step reached;
    LIST_OF(Relocation) moves; /* in order of time */
    uint32_t *last_move;       /* by origin, from 1; NULL until a block has moved */
} Ledger;

Ledger ledger_new(const Scenario *scenario);
void ledger_free(Ledger *ledger);
/* Enters the step after `reached`. */
void ledger_append(Ledger *ledger, Outcome outcome);
/* Enters a move by that step, before the step itself. */
void ledger_move(Ledger *ledger, Step origin, uint32_t address);

/* The block that a step's pointer argument names; 0 for NULL. */
static inline Step ledger_argument(const Ledger *ledger, const Op *op) {
    return ledger->records[op->source].holds;
}

/* Both ask about the heap after step `now`. */
static inline bool ledger_is_freed(const Ledger *ledger, Step origin, Step now) {
    const Record *record = &ledger->records[origin];
    return record->ended && record->ended <= now && !record->leaked;
}

static inline bool ledger_is_leaked(const Ledger *ledger, Step origin, Step now) {
    return ledger->records[origin].leaked && ledger->records[origin].ended <= now;
}

/* A block's last move up to step `now`, or NULL. */
const Relocation *ledger_last_move(const Ledger *ledger, Step origin, Step now);
/* Whether any block moved after one step and up to another. */
bool ledger_has_moves(const Ledger *ledger, Step after, Step last);

/* Where a block's payload lies after step `now`, or lay when it was freed. */
static inline uint32_t ledger_address(const Ledger *ledger, Step origin, Step now) {
    const Relocation *move = ledger->last_move ? ledger_last_move(ledger, origin, now) : NULL;
    return move ? move->address : ledger->records[origin].address;
}

/* The step that put a block where it is after step `now`: its origin, a compaction since, or an
 * earlier step if realloc left it there. 0 for a reserved block. */
Step ledger_placed_at(const Ledger *ledger, Step origin, Step now);

typedef LIST_OF(Step) StepList;
/* Adds the blocks that lost their last name at a step. */
void ledger_leaks_at(const Ledger *ledger, Step step, StepList *leaks);
