/* The binary buddy system. Which blocks are split and which are free is kept outside the region. */
#include "heap/cutting/cutting.h"
#include "heap/layouts/outside.h"

static bool is_power_of_two(uint32_t number) {
    return (number & (number - 1)) == 0;
}

static Shape buddy_shape(Rules rules, uint32_t capacity) {
    (void)capacity;
    Shape shape = outside_shape(rules);
    shape.align = shape.smallest_block = (uint32_t)rules.choice[TRAIT_ALIGN];
    return shape;
}

static const char *buddy_conflict(Rules rules) {
    uint32_t smallest = (uint32_t)rules.choice[TRAIT_ALIGN];
    if (rules.choice[TRAIT_COALESCE] != COALESCE_BOTH) {
        return "buddy always merges a hole with its buddy, on whichever side that is";
    }
    if (rules.holes.count) {
        return "buddy makes its holes by halving, so they cannot be set";
    }
    if (!is_power_of_two(smallest) || smallest > GROWTH_STEP) {
        return "buddy's alignment is its smallest block: a power of two, up to 4,096";
    }
    return outside_conflict(rules);
}

/* The textbook has a list for each size, and looks at each from the size needed upward. */
static Pick pick_buddy(const Heap *heap, uint32_t need) {
    Pick pick = {.block = heap->finder->smallest_fit(heap, need).block};
    for (uint64_t size = need; size <= (pick.block.size ? pick.block.size : heap->state.end);
         size *= 2) {
        pick.visited++;
    }
    return pick;
}

static const char *buddy_verify(const Heap *heap, Block block, Block previous) {
    (void)heap;
    if (!is_power_of_two(block.size) || block.at % block.size) {
        return "a block is not half of one twice its size";
    }
    bool are_buddies = previous.size == block.size && previous.at == (block.at ^ block.size);
    return are_buddies && !previous.used && !block.used ? "two free buddies were not merged" : NULL;
}

static const Policy OWN_PLACEMENT = {
    .label = {"none", "buddy system", NULL,
              "the smallest hole that fits, halved until it just does"},
    .pick = pick_buddy,
    .seeks_smallest = true,
    .chooses = "smallest hole that fits",
    .prefers = "smaller",
};

const Layout BUDDY_LAYOUT = {
    .label = {"buddy", "binary buddies", "buddies buddy-system",
              "blocks are powers of two, made by halving; it has no policy"},
    .coalesce = COALESCE_BOTH,
    .realloc = REALLOC_INPLACE,
    .traits = OUTSIDE_TRAITS,
    .align = 8,
    .policy = &OWN_PLACEMENT,
    .cutting = &CUT_IN_HALVES,
    .largest_region = 1U << 30,
    .largest_because = "the next power of two does not fit in 31 bits",
    .shape = buddy_shape,
    .conflict = buddy_conflict,
    .write = outside_write,
    .verify = buddy_verify,
};
