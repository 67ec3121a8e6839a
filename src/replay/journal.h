/* Watches a runner and keeps what it takes to undo its latest steps, byte for byte, and to stop at
 * any event inside the very latest. */
#pragma once

#include "replay/runner.h"

/* A point that the journal can return to. */
typedef struct {
    size_t writes, retiles;
    HeapState state;
    Tally tally;
} Bookmark;

typedef struct {
    Event event;
    Bookmark bookmark;
} Moment;

typedef struct {
    uint32_t at, length;
    bool is_kept; /* by a heap that was still small enough to keep its bytes */
} Write;

typedef struct {
    Retile change;
    uint32_t region; /* its size at the time, which decides whether side storage was written */
} PastRetile;

typedef struct {
    Runner *runner;
    LIST_OF(Bookmark) steps; /* where each remembered step began */
    LIST_OF(Moment) moments; /* of the latest step */
    LIST_OF(Write) writes;
    LIST_OF(uint8_t) overwritten; /* the old bytes of `writes`, end to end */
    LIST_OF(PastRetile) retiles;
} Journal;

void journal_free(Journal *journal);
/* Must be called whenever the runner moves other than through the journal. */
void journal_forget(Journal *journal);

/* runner_step, remembered. A full journal forgets all earlier steps first. */
Report journal_step(Journal *journal);
/* Undoes back to the end of `step`. False, with nothing changed, when that is too long ago. */
bool journal_return_to_step(Journal *journal, Step step);
/* Undoes the latest step back to one of its moments. The runner cannot go on from there. */
void journal_return_to_moment(Journal *journal, size_t moment);

/* The latest step's first event of a kind, or NULL. */
const Event *journal_event(const Journal *journal, EventKind kind);
