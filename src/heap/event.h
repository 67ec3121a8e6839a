/* What an allocator tells its observer, at the moment that it happens. */
#pragma once

#include "heap/block.h"
#include "heap/rules.h"

typedef enum {
    EVENT_MEASURE,    /* `amount` bytes were asked for, and take a block of `need` */
    EVENT_SEARCH,     /* `policy` looked for `need` from `from`, and chose `block` or nothing */
    EVENT_GROW,       /* the region grew by `amount`; `block` is now its last */
    EVENT_EDGE,       /* the runs beside `block` were weighed */
    EVENT_SPLIT,      /* a hole became `block`, about to be used, and the hole `other` */
    EVENT_WHOLE,      /* `block` exceeds `need` by too little to split */
    EVENT_CLAIM,      /* `block` was marked as in use */
    EVENT_ZERO,       /* `amount` bytes of `block` were cleared */
    EVENT_CHECK,      /* the pointer is the payload of `block` */
    EVENT_RELEASE,    /* `other` was marked as free, and is now `block` */
    EVENT_NEIGHBOURS, /* `low` and `high` lie beside the hole `block` */
    EVENT_MERGE,      /* `low` and `high` became `block` */
    EVENT_WEIGH,      /* can `block`, followed by `high`, hold `need` where it is? `stays` */
    EVENT_RESIZE,     /* `low` became `block` in place, using the hole `high`, leaving `other` */
    EVENT_COPY,       /* `amount` bytes went from the payload of `other` to that of `block` */
    EVENT_ROLLBACK,   /* `block` was put back as it was */
    EVENT_LIST,       /* the hole `block` joined its free list */
    EVENT_HALVE,      /* a hole became `block` and its buddy `other` */
    EVENT_BUDDY,      /* `other` starts where the buddy of the hole `block` does; `stays` apart */
    EVENT_SLIDE,      /* compaction moved `other` down, to be `block` */
    EVENT_GATHER      /* compaction moved `amount` bytes in `visited` blocks */
} EventKind;

typedef struct {
    EventKind kind;
    Block block, other, low, high;
    uint64_t amount, need;
    const Policy *policy;
    uint32_t from, visited;
    uint32_t low_run, high_run;   /* EDGE: bytes in use on each side */
    bool takes_high, open_ended;  /* EDGE: the outcome; whether the region grows behind it */
    bool merges_low, merges_high; /* NEIGHBOURS: what the coalescing rule makes of them */
    bool stays;
} Event;

/* Either all three functions are set or none. Undoing the writes and retiles in reverse, and
 * restoring the HeapState, gives back the heap of any earlier event exactly. */
typedef struct {
    void *context;
    void (*event)(void *context, const Event *event);
    void (*before_write)(void *context, uint32_t at, uint32_t length);
    void (*before_retile)(void *context, const Retile *change);
} Observer;
