/* The operations of a generated scenario, as they are being written.
 *
 * A draft counts what its blocks weigh, bookkeeping included, but never places them. So it favours
 * no policy, and a request that is within the budget can fail only through where blocks were put.
 * All arithmetic is in integers, so that a seed gives the same text on every platform. */
#pragma once

#include "study/workloads/gauge.h"
#include "support/random.h"

/* Both ends included. */
typedef struct {
    uint32_t least, most;
} Bounds;

typedef struct {
    uint32_t number; /* 17 for p17 */
    uint32_t need;
} Held;

typedef struct {
    LIST_OF(Held) blocks;
    uint64_t load; /* the sum of their needs */
} Pool;

/* Told after each line. It may empty the text, and returns false to stop the writing. */
typedef struct {
    bool (*drain)(void *context);
    void *context;
} Outlet;

typedef struct {
    Random random;
    const Gauge *gauge;
    Bounds sizes;
    uint64_t budget; /* what live blocks may weigh together */
    uint32_t ops, written, blocks;
    Pool lasting, passing;
    uint32_t waiting; /* a size that was drawn and has not yet been asked for, or 0 */
    Text *out;
    Outlet outlet; /* optional */
} Draft;

static inline bool draft_is_done(const Draft *draft) {
    return draft->written >= draft->ops;
}

/* True `times` in every `of`. */
static inline bool draft_chance(Draft *draft, uint32_t times, uint32_t of) {
    return random_below(&draft->random, of) < times;
}

/* The size of the next request. It stays the same until it is asked for, since drawing again
 * whenever one does not fit would favour small sizes. With the first, all sizes are equally likely;
 * with the second, each doubling of size is. */
uint32_t draft_even_size(Draft *draft);
uint32_t draft_wide_size(Draft *draft);

/* Whether the budget has room for it. There is always room for a single block. */
bool draft_affords(const Draft *draft, uint32_t size);

/* These keep the pool's books even when the draft is done, and then write nothing. */
void draft_malloc(Draft *draft, Pool *pool, uint32_t size);
void draft_free_any(Draft *draft, Pool *pool);
void draft_free_all(Draft *draft, Pool *pool);

/* Moves one block, chosen at random. */
void draft_move_any(Draft *draft, Pool *from, Pool *to);
