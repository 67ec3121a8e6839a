/* A heap with its memory, and assertions that print a picture of it when they fail. */
#pragma once

#include "heap/heap.h"
#include "heap/index/index.h"
#include "testing.h"

enum { GROWING = 0 };

typedef enum { BY_WALK, BY_INDEX, BY_SORTED_INDEX, SEARCH_KINDS } Search;

typedef struct {
    Heap heap;
    Index index;
    uint32_t reserved;
} Rig;

/* Choices of any traits, separated by spaces: "tags edge realloc=merge". A bare word is a layout
 * or a policy. */
Rules rules_named(const char *words);
/* From turn 0, steps through every combination of choices that has no conflict: as it is, and again
 * with seeded numbers for the traits that are numbers. False after the last. */
bool next_rules(uint32_t *turn, Rules *rules);

/* Buffers are exactly as large as promised, and start as junk, so that overruns and reliance on
 * zeroed memory show. */
Rig *rig_new(Rules rules, uint32_t size, Search search);
/* Searches by walking. A layout that needs an index always gets one, and walks through that. */
Rig *rig_named(const char *words, uint32_t size);
void rig_free(Rig *rig);
/* The heap, with room in its index for one operation. */
Heap *rig_ready(Rig *rig);

Outcome rig_malloc(Rig *rig, uint64_t size);
Outcome rig_realloc(Rig *rig, uint32_t address, uint64_t size);
/* These two must succeed. */
uint32_t rig_take(Rig *rig, uint64_t size);
void rig_give_back(Rig *rig, uint32_t address);
/* Fills a fresh heap from the bottom with blocks of these capacities, as in "8 (16) 8". */
void rig_arrange(Rig *rig, const char *capacities);

/* Bytes that depend on `seed` and on their distance from `address`. */
void rig_write_pattern(Rig *rig, uint32_t address, uint32_t length, uint32_t seed);
bool rig_holds_pattern(const Rig *rig, uint32_t address, uint32_t length, uint32_t seed);

/* The region's bytes, the status array and the state. */
typedef struct {
    HeapState state;
    uint8_t *bytes, *side;
} Snapshot;

Snapshot snapshot_take(const Heap *heap);
bool snapshot_matches(const Snapshot *snapshot, const Heap *heap);
void snapshot_free(Snapshot *snapshot);

/* Safe on a damaged heap. */
void print_heap(const Heap *heap);
/* Whether the heap is sound and has these capacities; if not, prints how it differs. */
bool heap_looks_like(const Heap *heap, const char *capacities);

#define expect(rig, condition)                                                                     \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            print_heap(&(rig)->heap);                                                              \
            fail_msg("%s", #condition);                                                            \
        }                                                                                          \
    } while (0)

/* States the whole heap. Holes are in brackets: "8 (116) 4". */
#define expect_heap(rig, capacities) expect(rig, heap_looks_like(&(rig)->heap, capacities))
