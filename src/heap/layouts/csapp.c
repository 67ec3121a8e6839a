/* The implicit list of "Computer Systems: A Programmer's Perspective": boundary tags that hold the
 * block's size and an in-use bit, between a prologue block and an epilogue header. With `footer 0`,
 * only holes have a footer, and a second bit says whether the block before is in use. */
#include "heap/layouts/csapp.h"

#include "heap/layouts/footer.h"

enum { IN_USE = 1, PREVIOUS_IN_USE = 2 };

static void describe_tag(Shape *shape) {
    /* The bits below the alignment are free for flags. There are at least two. */
    uint8_t low_bits = shape->align == 4 ? 2 : 3;
    uint8_t flags = shape->holes_differ ? 2 : 1;
    Field *field = shape->fields;
    *field++ =
        (Field){"block size", low_bits, (uint8_t)(8 * shape->header - low_bits), FIELD_UNSHIFTED};
    if (low_bits > flags) {
        *field++ = (Field){"spare", flags, (uint8_t)(low_bits - flags), FIELD_SPARE};
    }
    if (shape->holes_differ) {
        *field++ = (Field){"previous in use", 1, 1, FIELD_OF_PREVIOUS};
    }
    *field = (Field){"in use", 0, 1, FIELD_NUMBER};
}

Shape csapp_shape_with_lists(Rules rules, uint32_t lists) {
    uint32_t tag = (uint32_t)rules.choice[TRAIT_HEADER];
    uint32_t align = (uint32_t)rules.choice[TRAIT_ALIGN];
    Word word = {(uint8_t)tag, WORD_UNSIGNED};
    Shape shape = {
        .prefix = ((lists ? lists : 1) + 2) * tag,
        .suffix = tag,
        .header = tag,
        .footer = (uint32_t)rules.choice[TRAIT_FOOTER],
        .hole_header = tag,
        .hole_footer = tag,
        .holes_differ = rules.choice[TRAIT_FOOTER] == 0,
        .align = align,
        .lists = lists,
        .link = lists ? tag : 0,
        .prefix_words = {word, word, lists ? (Word){0} : word},
        .header_words = {word},
    };
    /* Once it is free, any block must have room for a footer and the links. */
    uint32_t as_hole = 2 * tag + 2 * shape.link;
    uint32_t in_use = tag + 1 + shape.footer;
    shape.smallest_block = ((as_hole > in_use ? as_hole : in_use) + align - 1) & ~(align - 1);
    describe_tag(&shape);
    return shape;
}

static Shape csapp_shape(Rules rules, uint32_t capacity) {
    (void)capacity;
    return csapp_shape_with_lists(rules, 0);
}

const char *csapp_conflict(Rules rules) {
    int32_t header = rules.choice[TRAIT_HEADER];
    int32_t align = rules.choice[TRAIT_ALIGN];
    int32_t order = rules.choice[TRAIT_ORDER];
    if (header != 4 && header != 8) {
        return "this layout's header is one word, of 4 or 8 bytes";
    }
    if (align != 4 && align != 8 && align != 16) {
        return "this layout aligns to 4, 8 or 16 bytes";
    }
    if (rules.choice[TRAIT_FOOTER] != 0 && rules.choice[TRAIT_FOOTER] != header) {
        return "a footer is a copy of the header, so it has the header's size, or 0";
    }
    return order == ORDER_SIZE || order == ORDER_SIZE_DOWN
               ? "a list in the region is in lifo, fifo or address order; table can sort by size"
               : NULL;
}

static uint64_t tag_at(const Heap *heap, uint32_t at) {
    return heap_load(heap, at, heap->shape.header);
}

static uint32_t prologue_at(const Heap *heap) {
    return heap->shape.prefix - 2 * heap->shape.header;
}

static uint32_t prologue_tag(const Heap *heap) {
    return 2 * heap->shape.header | IN_USE;
}

void csapp_frame(Heap *heap, uint32_t old_size) {
    uint32_t tag = heap->shape.header;
    for (uint32_t at = 0; old_size == 0 && at < heap->shape.prefix; at += tag) {
        heap_store(heap, at, tag, at < prologue_at(heap) ? 0 : prologue_tag(heap));
    }
    heap_store(heap, heap->state.end, tag, IN_USE);
}

const char *csapp_verify_frame(const Heap *heap, uint32_t *where) {
    *where = prologue_at(heap);
    if (tag_at(heap, *where) != prologue_tag(heap) ||
        tag_at(heap, *where + heap->shape.header) != prologue_tag(heap)) {
        return "the prologue has been overwritten";
    }
    *where = heap->state.end;
    bool notes_use = heap->shape.holes_differ && heap_last(heap).used;
    return tag_at(heap, *where) == (notes_use ? IN_USE | PREVIOUS_IN_USE : IN_USE)
               ? NULL
               : "the epilogue has been overwritten";
}

Block csapp_read(const Heap *heap, uint32_t at) {
    uint64_t tag = tag_at(heap, at);
    uint64_t size = tag & ~(uint64_t)(heap->shape.holes_differ ? IN_USE | PREVIOUS_IN_USE : IN_USE);
    return (Block){
        .at = at, .size = size < UINT32_MAX ? (uint32_t)size : UINT32_MAX, .used = tag & IN_USE};
}

static uint64_t note_of_previous(const Heap *heap, uint32_t at) {
    return at == heap->shape.prefix ? PREVIOUS_IN_USE : tag_at(heap, at) & PREVIOUS_IN_USE;
}

static void leave_note(Heap *heap, Block block) {
    uint64_t next = tag_at(heap, block_end(block));
    if (block.used != ((next & PREVIOUS_IN_USE) != 0)) {
        heap_store(heap, block_end(block), heap->shape.header, next ^ PREVIOUS_IN_USE);
    }
}

void csapp_write(Heap *heap, Block block) {
    uint32_t width = heap->shape.header;
    uint32_t tag = block.size | (block.used ? IN_USE : 0);
    bool keeps_notes = heap->shape.holes_differ;
    heap_store(heap, block.at, width, tag | (keeps_notes ? note_of_previous(heap, block.at) : 0));
    if (heap_footer_of(heap, block)) {
        heap_store(heap, block_end(block) - width, width, tag);
    }
    if (keeps_notes) {
        leave_note(heap, block);
    }
}

uint32_t csapp_previous(const Heap *heap, uint32_t at) {
    bool lacks_footer = heap->shape.holes_differ && note_of_previous(heap, at);
    return lacks_footer ? NO_ADDRESS : previous_by_footer(heap, at);
}

const char *csapp_verify(const Heap *heap, Block block, Block previous) {
    if (!heap->shape.holes_differ) {
        return verify_footer(heap, block, previous);
    }
    if (((tag_at(heap, block.at) & PREVIOUS_IN_USE) != 0) == block_is_hole(previous)) {
        return "a header is wrong about whether the block before it is in use";
    }
    bool agrees = block.used || tag_at(heap, block_end(block) - heap->shape.header) == block.size;
    return agrees ? NULL : "a footer differs from its header";
}

const Layout CSAPP_LAYOUT = {
    .label = {"csapp", "CS:APP", "implicit implicit-list",
              "CS:APP's implicit list: 4 B header and footer, aligned to 8"},
    CSAPP_BLOCKS,
    .traits = CSAPP_TRAITS,
    .shape = csapp_shape,
};
