/* Where a request goes. A new policy is a function and a row in policy.c. */
#pragma once

#include "heap/block.h"
#include "heap/rules.h"

typedef struct Heap Heap;

typedef struct {
    Block block; /* no block when nothing fits */
    uint32_t visited;
} Pick;

/* The questions that a policy may ask about holes. The plain walk defines the answers, and the
 * index gives the same ones in logarithmic time. Ties go to the lowest address, or on a free list
 * to the earliest entry. */
typedef struct {
    /* Starts as heap_search_start says for the rover `from`. */
    Pick (*first_fit)(const Heap *heap, uint32_t need, uint32_t from);
    Pick (*smallest_fit)(const Heap *heap, uint32_t need);
    Pick (*largest_fit)(const Heap *heap, uint32_t need);
    /* Bytes of blocks in use between a hole and the next hole, or the end, on that side. */
    uint32_t (*run_below)(const Heap *heap, Block hole);
    uint32_t (*run_above)(const Heap *heap, Block hole);
} Finder;

extern const Finder WALK_FINDER, INDEX_FINDER, LIST_INDEX_FINDER;

/* The index's answers about runs, which are the same with a free list. */
uint32_t indexed_run_below(const Heap *heap, Block hole);
uint32_t indexed_run_above(const Heap *heap, Block hole);

struct Policy {
    Label label;
    Pick (*pick)(const Heap *heap, uint32_t need);
    bool hugs_edge;
    bool roves;          /* starts at the rover */
    bool seeks_smallest; /* an index should keep its holes in order of size */
    const char *chooses; /* "smallest hole that fits" */
    const char *prefers; /* "smaller"; NULL when the first fit ends the search */
};

int policy_count(void);
const Policy *policy_at(int choice);
