/* How a layout records blocks. A new layout is a file in layouts/ and a row in rules.c. */
#pragma once

#include "heap/block.h"
#include "heap/rules.h"

typedef struct Heap Heap;
typedef struct Cutting Cutting;

#define LARGEST_REGION 0x7fffffffU
enum { LARGEST_HEADER = 1024 };

typedef enum { WORD_UNSIGNED, WORD_SIGNED, WORD_CHARACTER } WordKind;

/* A value stored in the region. Lists of them end with a width of 0. */
typedef struct {
    uint8_t width;
    WordKind kind;
} Word;

typedef enum {
    FIELD_NUMBER,
    FIELD_SIGNED,
    FIELD_UNSHIFTED,   /* a number whose low bits, always 0, are lent to flags */
    FIELD_OF_PREVIOUS, /* a flag about the block before, which a footer does not repeat */
    FIELD_SPARE
} FieldKind;

/* Some bits of a header. Lists of them end with a NULL name. */
typedef struct {
    const char *name;
    uint8_t first_bit, bits;
    FieldKind kind;
} Field;

/* A layout's measurements, in bytes. */
typedef struct {
    uint32_t prefix, suffix;           /* before the first block and after the last */
    uint32_t header, footer;           /* of a block in use */
    uint32_t hole_header, hole_footer; /* the same, unless `holes_differ` */
    bool holes_differ;
    uint32_t align; /* of whole blocks; a power of two */
    uint32_t grain; /* if set, a request is rounded up to a multiple of it before all else */
    uint32_t smallest_block; /* when left 0, the block of a one-byte request */
    uint32_t lists;          /* free lists; several are one for each size class */
    /* The width of a link, if the lists are stored in the region: their heads at its start, and in
     * each hole's payload the addresses of the next hole and the previous one, or 0. */
    uint32_t link;
    uint32_t side_width;  /* side storage for each byte of the region */
    Word prefix_words[4]; /* after any heads */
    Word header_words[3]; /* footers and the suffix have the same form */
    Field fields[5];
} Shape;

struct Layout {
    Label label;
    Coalesce coalesce;
    ReallocRule realloc;
    unsigned traits; /* a TRAIT_BIT for each that it has beyond the first four */
    Order order;
    int32_t header, align;
    const Policy *policy;   /* set when it has a placement of its own */
    const Cutting *cutting; /* set when blocks cannot be cut just anywhere */
    uint32_t largest_region;
    const char *largest_because; /* "its size field has 16 bits" */
    const char *finds_previous;  /* "through the footer just before this header" */

    /* `capacity` is the largest size that this heap's region can reach. */
    Shape (*shape)(Rules rules, uint32_t capacity);
    /* Optional. As rules_conflict. */
    const char *(*conflict)(Rules rules);

    /* Optional. Writes what surrounds the blocks, once the region has grown from `old_size`. */
    void (*frame)(Heap *heap, uint32_t old_size);
    /* NULL when the region does not say where its blocks are. The index is then the layout's table,
     * and a heap must have one. */
    Block (*read)(const Heap *heap, uint32_t at);
    /* Blocks that change together are written from low to high. */
    void (*write)(Heap *heap, Block block);
    /* Optional. The start of the block that ends at `at`; without it, or on NO_ADDRESS, the heap is
     * walked. */
    uint32_t (*previous)(const Heap *heap, uint32_t at);
    /* Optional. Called before the boundary at `at` disappears in a merge. */
    void (*swallow)(Heap *heap, uint32_t at);
    /* Optional. NULL, or how a block's bookkeeping contradicts itself or the block before it. */
    const char *(*verify)(const Heap *heap, Block block, Block previous);
    /* Optional. NULL, or what is wrong with the bytes that `frame` wrote, and where. */
    const char *(*verify_frame)(const Heap *heap, uint32_t *where);
};

extern const Layout TAGS_LAYOUT, LOCKBYTE_LAYOUT, LOWBIT_LAYOUT, PREVSIZE_LAYOUT, SHADOW_LAYOUT,
    CSAPP_LAYOUT, TABLE_LAYOUT, EXPLICIT_LAYOUT, SEGREGATED_LAYOUT, BUDDY_LAYOUT;
