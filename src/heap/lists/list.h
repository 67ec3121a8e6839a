/* Free lists. Their order is read from the index when there is one, and otherwise from the links in
 * the region. In a heap with size classes, the lists follow one another from the smallest up. */
#pragma once

#include "heap/heap.h"

/* Reading, in list.c. The hole must be on a list. */

/* Addresses of holes in the same list, or NO_ADDRESS. */
typedef struct {
    uint32_t previous, next;
} Links;

/* The list for blocks of this size, from 0. Class N has the sizes up to list_class_limit(N). */
uint32_t list_class(const Heap *heap, uint64_t size);
uint64_t list_class_limit(uint32_t size_class);
/* The first hole in this class, or failing that in a higher one. */
Block list_first_from(const Heap *heap, uint32_t size_class);
/* The next hole in the same class, or failing that in a higher one. */
Block list_after(const Heap *heap, Block hole);
/* The address of a list's first hole, or NO_ADDRESS. */
uint32_t list_head(const Heap *heap, uint32_t size_class);
Links list_links(const Heap *heap, Block hole);

/* These need an index. Between the stages of a step, a hole can be on no list. */
static inline bool list_has(Block block) {
    return block_is_hole(block) && block.tag;
}

uint32_t list_length(const Heap *heap, uint32_t size_class);
/* Its place in its own list, from 1. */
uint32_t list_position(const Heap *heap, Block hole);

/* Where a hole stores its links. */
static inline uint32_t list_next_link_at(const Heap *heap, uint32_t hole) {
    return hole + heap->shape.hole_header;
}

static inline uint32_t list_previous_link_at(const Heap *heap, uint32_t hole) {
    return list_next_link_at(heap, hole) + heap->shape.link;
}

/* Editing, in edit.c. In a heap without a list, nothing happens. */

typedef struct {
    Block hole; /* as it was listed */
    Links links;
} ListPlace;

/* Takes a hole off its list, and updates the caller's copy of it. */
ListPlace list_remove(Heap *heap, Block *hole);
/* The same for a hole that is used up, so that a rover on it passes to the next. */
void list_take(Heap *heap, Block *hole);
/* Where the heap's order says. A list by size takes it at the back, until the next sort. */
Block list_add(Heap *heap, Block hole);
/* In the place of the hole last removed, unless it belongs to another class. */
Block list_put_back(Heap *heap, Block hole, ListPlace place);

bool list_is_sorted(const Heap *heap);
/* A stable sort by size. It waits while a realloc may be rolled back. */
void list_sort(Heap *heap);
/* Keeps the tags of holes from running out. Call it between operations. */
void list_renumber_if_due(Heap *heap);

/* Writes all heads, or one hole's links, as the index has them. */
void list_write_heads(Heap *heap);
void list_write_links(Heap *heap, Block hole);

/* In verify.c: NULL, or what is wrong with the lists of a heap that has this many holes. */
const char *list_verify(const Heap *heap, uint32_t holes, uint32_t *where);
