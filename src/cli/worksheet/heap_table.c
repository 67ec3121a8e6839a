/* In a crowded heap, only the blocks that the questions are about get columns of their own. */
#include "cli/worksheet/markdown.h"
#include "cli/worksheet/worksheet.h"
#include "replay/units.h"
#include "support/bounds.h"
#include "support/unicode.h"

#include <stdlib.h>

enum { ROW_ADDRESS, ROW_WHAT, ROW_SIZE, ROW_HOLDS, ROW_COUNT };

typedef struct {
    Text cells[ROW_COUNT];
} Column;

typedef struct {
    const Puzzle *puzzle;
    LIST_OF(Column) columns;
} Table;

static char letter_of(const Puzzle *puzzle, Block block) {
    const Poser *place = puzzle_poser(puzzle, TOPIC_PLACE);
    for (int i = 0; place && i < place->offer_count; i++) {
        if (block_is_hole(place->offers[i].block) && place->offers[i].block.at == block.at) {
            return place->offers[i].key;
        }
    }
    return '\0';
}

static Column *add_column(Table *table, uint32_t from, uint32_t to) {
    LIST_PUSH(table->columns, (Column){0});
    Column *column = &table->columns.items[table->columns.count - 1];
    text_add(&column->cells[ROW_ADDRESS], shown_address(table->puzzle->lane, from).text);
    text_add(&column->cells[ROW_SIZE], shown_amount(table->puzzle->lane, to - from).text);
    return column;
}

static void add_block(Table *table, Block block) {
    const Puzzle *puzzle = table->puzzle;
    Column *column = add_column(table, block.at, block_end(block));
    Text *what = &column->cells[ROW_WHAT];
    if (block.used) {
        markdown_add_code(lane_block_name(puzzle->lane, block.tag).text, what);
        return;
    }
    if (letter_of(puzzle, block)) {
        text_addf(what, "**hole %c**", letter_of(puzzle, block));
    } else {
        text_add(what, "hole");
    }
    text_add(&column->cells[ROW_HOLDS],
             shown_amount(puzzle->lane, heap_capacity(puzzle_heap(puzzle), block)).text);
}

/* Whole blocks, in one column. */
static void add_stretch(Table *table, uint32_t from, uint32_t to) {
    const Heap *heap = puzzle_heap(table->puzzle);
    Index *index = heap->storage.index;
    uint32_t blocks = index_blocks_below(index, to) - index_blocks_below(index, from);
    Block hole = index_hole_from(index, from, 1);
    if (blocks == 1) {
        add_block(table, heap_block_at(heap, from));
    } else if (blocks) {
        text_addf(&add_column(table, from, to)->cells[ROW_WHAT], "%s %s", grouped(blocks).text,
                  hole.size && hole.at < to ? "others" : "in use");
    }
}

/* What lies between two featured blocks. An edge is chosen by the runs in use at its two ends. */
static void add_gap(Table *table, uint32_t from, uint32_t to) {
    const Puzzle *puzzle = table->puzzle;
    const Heap *heap = puzzle_heap(puzzle);
    Block first = index_hole_from(heap->storage.index, from, 1);
    bool weighs_runs = puzzle_is_request(puzzle) && puzzle->facts.policy->hugs_edge;
    if (!weighs_runs || !first.size || first.at >= to) {
        add_stretch(table, from, to);
        return;
    }
    uint32_t start = from > heap->shape.prefix ? first.at : from;
    uint32_t end =
        to < heap->state.end ? block_end(index_hole_before(heap->storage.index, to)) : to;
    add_stretch(table, from, start);
    add_stretch(table, start, end);
    add_stretch(table, end, to);
}

static Block earlier_from(uint32_t from, Block best, Block block) {
    return block.size && block.at >= from && (!best.size || block.at < best.at) ? block : best;
}

/* Merging, or growing in place, can run on through any of the buddies above a block. */
static Block earlier_buddy(const Heap *heap, uint32_t from, Block next, Block old) {
    for (uint32_t size = old.size; size < heap->state.end; size *= 2) {
        Block buddy = heap_block_at(heap, (old.at & ~(size - 1)) ^ size);
        next = earlier_from(from, next, buddy);
        if (buddy.used || buddy.size != size) {
            break;
        }
    }
    return next;
}

/* The first block from an address on that a question is about. */
static Block next_featured(const Puzzle *puzzle, uint32_t from) {
    const Heap *heap = puzzle_heap(puzzle);
    const Poser *place = puzzle_poser(puzzle, TOPIC_PLACE);
    Block old = puzzle->is_released ? (Block){0} : puzzle->facts.old;
    Block next = earlier_from(from, (Block){0}, puzzle->facts.hole);
    for (int i = 0; place && i < place->offer_count; i++) {
        next = earlier_from(from, next, place->offers[i].block);
    }
    if (puzzle->facts.compacts) {
        next = earlier_from(from, next, index_hole_from(heap->storage.index, 0, 1));
    }
    if (old.size) {
        next = earlier_from(from, earlier_from(from, next, old), heap_before(heap, old));
        next = earlier_from(from, next, heap_after(heap, old));
    }
    return old.size && heap_halves(heap) ? earlier_buddy(heap, from, next, old) : next;
}

static void fill(Table *table) {
    const Heap *heap = puzzle_heap(table->puzzle);
    for (uint32_t at = heap->shape.prefix; at < heap->state.end;) {
        Block block =
            heap_is_crowded(heap) ? next_featured(table->puzzle, at) : heap_block_at(heap, at);
        if (!block.size) {
            add_gap(table, at, heap->state.end);
            return;
        }
        add_gap(table, at, block.at);
        add_block(table, block);
        at = block_end(block);
    }
}

static int width_of(const Column *column) {
    int width = 3;
    for (int row = 0; row < ROW_COUNT; row++) {
        width = max_int(width, string_width(text_string(&column->cells[row])));
    }
    return width;
}

static void add_heading_rule(const Column *from, const Column *to, Text *out) {
    text_add(out, "|:--------|");
    for (const Column *column = from; column < to; column++) {
        for (int dashes = width_of(column) + 1; dashes > 0; dashes--) {
            text_add(out, "-");
        }
        text_add(out, ":|");
    }
    text_add(out, "\n");
}

static void add_band(const Column *from, const Column *to, int rows, Text *out) {
    static const char *const NAMES[ROW_COUNT] = {"Address", "Block", "Size", "Holds"};
    for (int row = 0; row < rows; row++) {
        text_addf(out, "| %-7s |", NAMES[row]);
        for (const Column *column = from; column < to; column++) {
            const char *cell = text_string(&column->cells[row]);
            text_addf(out, " %*s%s |", width_of(column) - string_width(cell), "", cell);
        }
        text_add(out, "\n");
        if (row == ROW_ADDRESS) {
            add_heading_rule(from, to, out);
        }
    }
    text_add(out, "\n");
}

void worksheet_add_heap(const Puzzle *puzzle, Text *out) {
    enum { MOST_IN_A_BAND = 8 };
    const Shape *shape = &puzzle_heap(puzzle)->shape;
    Table table = {.puzzle = puzzle};
    fill(&table);
    const Column *columns = table.columns.items;
    size_t count = table.columns.count;
    size_t bands = (count + MOST_IN_A_BAND - 1) / MOST_IN_A_BAND;
    for (size_t band = 0; band < bands; band++) {
        add_band(columns + count * band / bands, columns + count * (band + 1) / bands,
                 shape->hole_header + shape->hole_footer ? ROW_COUNT : ROW_HOLDS, out);
    }
    for (size_t i = 0; i < count * ROW_COUNT; i++) {
        text_free(&table.columns.items[i / ROW_COUNT].cells[i % ROW_COUNT]);
    }
    free(table.columns.items);
}
