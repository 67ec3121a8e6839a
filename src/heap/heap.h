/* The allocator: a region, a layout and a policy. It calls neither malloc nor stdio, and all the
 * memory that it uses is the caller's. */
#pragma once

#include "heap/event.h"
#include "heap/layout.h"
#include "heap/policy.h"

typedef struct Index Index;
typedef struct Rewind Rewind;
typedef struct Scratchpad Scratchpad;

enum { GROWTH_STEP = 4096 };

/* All that changes besides bytes and blocks. */
typedef struct {
    uint32_t size;     /* of the region */
    uint32_t end;      /* of the last block */
    uint32_t rover;    /* the start of a block; on a free list, NO_ADDRESS for its head */
    uint32_t listings; /* how often a hole has been put at an end of a list */
} HeapState;

/* The memory that a heap works in. */
typedef struct {
    uint8_t *bytes;
    uint8_t *side; /* Shape.side_width bytes for each byte of the region */
    Index *index;  /* optional; without it, every search walks the region */
    /* Above this region size, `bytes` and `side` are left alone, and need not be that large: the
     * index is then the only record, and reading the bookkeeping works it out from there. */
    uint32_t keeps_data_up_to;
    /* Set for a growing region: makes `bytes` and `side` large enough for `size`. They may move. */
    void (*extend)(void *context, uint32_t size);
    /* Optional. Enlarges the index's pool whenever index_wants_nodes. */
    void (*supply_nodes)(void *context);
    void *context;
} Storage;

struct Heap {
    Rules rules; /* resolved */
    const Layout *layout;
    const Policy *policy;
    const Finder *finder;
    const Cutting *cutting;
    Shape shape;
    Storage storage;
    HeapState state;
    Observer observer;
    Rewind *rewind;  /* set while a realloc may still have to be rolled back */
    Scratchpad *pad; /* set while bookkeeping that is not kept is being worked out */
};

/* Setting up. */

/* For a region of `size` bytes, or for one that grows. */
Shape heap_shape(Rules rules, uint32_t size, bool grows);
uint32_t shape_smallest_region(const Shape *shape);
/* The size at which a growing region starts. */
uint32_t shape_starting_region(const Shape *shape);
/* What one block for `size` bytes takes, together with the frame of a region of that size. */
uint64_t heap_region_for_request(Rules rules, uint32_t region, uint32_t size);
/* The size of the region that has exactly the rules' holes. It may be too large for the layout. */
uint64_t heap_region_for_holes(Rules rules);
/* Makes the region one hole, or the rules' holes. The rules must have no conflict, and the size
 * must suit the layout. */
void heap_init(Heap *heap, Rules rules, uint32_t size, Storage storage);
/* Forgets all blocks. The caller then lays new ones from the first address up to `state.end`. */
void heap_restart(Heap *heap, HeapState state);
void heap_lay(Heap *heap, Block block);

/* Allocating. A request that fails or is invalid changes nothing. */

typedef struct {
    uint64_t size;
    const Policy *policy; /* NULL for the heap's own */
    uint32_t tag;
} Request;

typedef enum { RESULT_OK, RESULT_FAILED, RESULT_INVALID } Result;

typedef struct {
    Result result;
    uint32_t address; /* of the payload, or NO_ADDRESS for NULL */
    uint32_t visited;
} Outcome;

static inline Outcome no_block(Result result) {
    return (Outcome){.result = result, .address = NO_ADDRESS};
}

Outcome heap_malloc(Heap *heap, Request request);
/* `request.size` is the size of one of `count` elements. */
Outcome heap_calloc(Heap *heap, uint64_t count, Request request);
Outcome heap_realloc(Heap *heap, uint32_t address, Request request);
Outcome heap_free(Heap *heap, uint32_t address);

/* Told of each block that compaction moves, as it is afterwards. */
typedef void MoveListener(void *context, Block moved);
/* Slides all blocks in use to the low end, in order, with their data. Returns the bytes of those
 * that moved, bookkeeping included. */
uint32_t heap_compact(Heap *heap, MoveListener *listener, void *context);

/* Where a policy would put a block of `need` bytes now, without growing. Changes nothing. */
Block heap_foresee(const Heap *heap, const Policy *policy, uint64_t need);
/* The size of the block that a request takes. Saturates. */
uint64_t heap_need(const Heap *heap, uint64_t size);

/* Reading. Each gives "no block" when there is none. With an index they take logarithmic time. */

Block heap_first(const Heap *heap);
Block heap_last(const Heap *heap);
Block heap_after(const Heap *heap, Block block);
Block heap_before(const Heap *heap, Block block);
/* The blocks that a search for `need` bytes examines: all of them, or those of the free lists that
 * could hold it. It starts at the first, or at a rover that is not NO_ADDRESS, and wraps around. */
Block heap_search_start(const Heap *heap, uint64_t need, uint32_t rover);
Block heap_search_next(const Heap *heap, uint64_t need, Block block);
/* The block that a search examined after `block`, or first when that is no block. The heap must be
 * as it was at the search. */
Block heap_examined_after(const Heap *heap, const Event *search, Block block);
/* The block that covers an address. */
Block heap_block_at(const Heap *heap, uint32_t address);
/* The block in use whose payload starts exactly there. */
Block heap_block_of(const Heap *heap, uint32_t address);

static inline uint32_t heap_header_of(const Heap *heap, Block block) {
    return block.used ? heap->shape.header : heap->shape.hole_header;
}

static inline uint32_t heap_footer_of(const Heap *heap, Block block) {
    return block.used ? heap->shape.footer : heap->shape.hole_footer;
}

/* The address that a caller has, or would get, for this block. */
static inline uint32_t heap_payload(const Heap *heap, Block block) {
    return block.at + heap->shape.header;
}

static inline uint32_t heap_capacity(const Heap *heap, Block block) {
    return block.size - heap_header_of(heap, block) - heap_footer_of(heap, block);
}

/* Whether blocks are cut in halves, and merge only with their buddies. */
static inline bool heap_halves(const Heap *heap) {
    return heap->layout->cutting != NULL;
}

/* Those that keep prepared holes apart. */
static inline uint32_t heap_reserved_blocks(const Heap *heap) {
    return heap->rules.holes.count ? heap->rules.holes.count - 1 : 0;
}

static inline bool heap_grows(const Heap *heap) {
    return heap->storage.extend != NULL;
}

static inline bool heap_keeps_data(const Heap *heap) {
    return heap->state.size <= heap->storage.keeps_data_up_to;
}

/* Sets payload bytes on the caller's behalf, so that the observer hears of it. */
void heap_fill(Heap *heap, uint32_t at, uint32_t length, uint8_t value);
/* Takes back a change that the observer was told of. The region's bytes are left alone. */
void heap_untile(Heap *heap, const Retile *change);

/* NULL when the heap is sound; otherwise the first broken rule, in words, and where. Linear, but
 * for a walk to each entry of a free list when there is no index. */
const char *heap_verify(const Heap *heap, uint32_t *where);
