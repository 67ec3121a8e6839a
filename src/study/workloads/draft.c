#include "study/workloads/draft.h"

#include <inttypes.h>

uint32_t draft_even_size(Draft *draft) {
    if (!draft->waiting) {
        draft->waiting = random_between(&draft->random, draft->sizes.least, draft->sizes.most);
    }
    return draft->waiting;
}

static uint32_t doublings(Bounds sizes) {
    uint32_t count = 1;
    while ((uint64_t)sizes.least << count <= sizes.most) {
        count++;
    }
    return count;
}

uint32_t draft_wide_size(Draft *draft) {
    if (doublings(draft->sizes) == 1) {
        return draft_even_size(draft);
    }
    while (!draft->waiting) {
        uint32_t low = draft->sizes.least << random_below(&draft->random, doublings(draft->sizes));
        /* A last doubling that is cut short is drawn that much less often. */
        uint32_t size = low + random_below(&draft->random, low);
        draft->waiting = size <= draft->sizes.most ? size : 0;
    }
    return draft->waiting;
}

bool draft_affords(const Draft *draft, uint32_t size) {
    uint64_t load = draft->lasting.load + draft->passing.load;
    return load == 0 || load + gauge_need(draft->gauge, size) <= draft->budget;
}

static void count_line(Draft *draft) {
    bool goes_on = !draft->outlet.drain || draft->outlet.drain(draft->outlet.context);
    draft->written = goes_on ? draft->written + 1 : draft->ops;
}

static void pool_add(Pool *pool, Held block) {
    LIST_PUSH(pool->blocks, block);
    pool->load += block.need;
}

static Held pool_take_any(Pool *pool, Random *random) {
    Held *slot = &pool->blocks.items[random_below(random, (uint32_t)pool->blocks.count)];
    Held block = *slot;
    *slot = pool->blocks.items[--pool->blocks.count];
    pool->load -= block.need;
    return block;
}

void draft_malloc(Draft *draft, Pool *pool, uint32_t size) {
    Held block = {++draft->blocks, (uint32_t)gauge_need(draft->gauge, size)};
    pool_add(pool, block);
    draft->waiting = 0;
    if (!draft_is_done(draft)) {
        text_addf(draft->out, "p%" PRIu32 " = malloc(%" PRIu32 ")\n", block.number, size);
        count_line(draft);
    }
}

void draft_free_any(Draft *draft, Pool *pool) {
    Held block = pool_take_any(pool, &draft->random);
    if (!draft_is_done(draft)) {
        text_addf(draft->out, "free(p%" PRIu32 ")\n", block.number);
        count_line(draft);
    }
}

void draft_free_all(Draft *draft, Pool *pool) {
    while (pool->blocks.count) {
        draft_free_any(draft, pool);
    }
}

void draft_move_any(Draft *draft, Pool *from, Pool *to) {
    pool_add(to, pool_take_any(from, &draft->random));
}
