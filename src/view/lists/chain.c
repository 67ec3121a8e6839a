/* A list on one line: "→ 96 (24 B) → 12 (40 B) → end", with long stretches only counted. */
#include "heap/lists/list.h"
#include "view/lists/listing.h"

#include <stdio.h>

typedef struct {
    Listing listing;
    uint32_t length;
    int columns;
} Line;

static Entry count_of(uint32_t holes, const char *word) {
    char words[48];
    snprintf(words, sizeof words, "%s %s", grouped(holes).text, word);
    return entry_of_words(words);
}

static int chain_columns(const Chain *chain) {
    int columns = 0;
    for (int i = 0; i < chain->count; i++) {
        columns += ARROW_COLUMNS + entry_columns(&chain->entries[i]);
    }
    return columns;
}

static void finish(Chain *chain, uint32_t left_out) {
    if (left_out) {
        chain->entries[chain->count++] = count_of(left_out, "more");
    }
    chain->entries[chain->count++] = entry_of_words("end");
}

/* The longest run of holes from `hole` on that fits. No entries when not even one does. */
static Chain run_from(const Line *line, Block hole, EntryForm form) {
    const Heap *heap = lane_heap(line->listing.lane);
    uint32_t place = list_position(heap, hole);
    Chain best = {0};
    Chain chain = {0};
    if (place > 1) {
        chain.entries[chain.count++] = count_of(place - 1, "more");
    }
    for (; place <= line->length && chain.count + 3 <= MOST_CHAINED; place++) {
        chain.entries[chain.count++] = entry_of_hole(line->listing, hole, form);
        if (chain_columns(&chain) > line->columns) {
            break;
        }
        Chain finished = chain;
        finish(&finished, line->length - place);
        if (chain_columns(&finished) <= line->columns) {
            best = finished;
        }
        hole = list_after(heap, hole);
    }
    return best;
}

static uint32_t holes_in(const Chain *chain) {
    uint32_t holes = 0;
    for (int i = 0; i < chain->count; i++) {
        holes += chain->entries[i].hole.size > 0;
    }
    return holes;
}

static bool shows(const Chain *chain, Block hole) {
    for (int i = 0; i < chain->count; i++) {
        if (chain->entries[i].hole.size && chain->entries[i].hole.at == hole.at) {
            return true;
        }
    }
    return false;
}

/* From the head if the focus can be reached from there, and otherwise from just before it. */
static Chain run_around(const Line *line, Block first, Block focus, EntryForm form) {
    const Heap *heap = lane_heap(line->listing.lane);
    uint32_t previous = list_links(heap, focus).previous;
    const Block starts[] = {first, previous == NO_ADDRESS ? focus : heap_block_at(heap, previous),
                            focus};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        Chain chain = run_from(line, starts[i], form);
        if (shows(&chain, focus)) {
            return chain;
        }
    }
    return (Chain){0};
}

/* A lone hole without the end after it, or else a count. */
static Chain summary(const Line *line, Block first) {
    Chain lone = {{entry_of_hole(line->listing, first, FORM_ADDRESS)}, 1};
    if (line->length == 1 && chain_columns(&lone) <= line->columns) {
        return lone;
    }
    Chain count = {{count_of(line->length, line->length == 1 ? "hole" : "holes")}, 1};
    if (chain_columns(&count) > line->columns) {
        snprintf(count.entries[0].text, sizeof count.entries[0].text, "×%s",
                 grouped(line->length).text);
    }
    return count;
}

Chain chain_of(Listing listing, uint32_t size_class, int columns) {
    enum { ENOUGH_WITH_SIZES = 3 };
    const Heap *heap = lane_heap(listing.lane);
    Line line = {listing, list_length(heap, size_class), columns};
    if (line.length == 0) {
        return (Chain){{entry_of_words("end")}, 1};
    }
    Block first = list_first_from(heap, size_class);
    Block focus = listing_focus(listing, size_class);
    focus = focus.size ? focus : first;
    Chain full = run_around(&line, first, focus, FORM_SIZE);
    if (holes_in(&full) == line.length) {
        return full;
    }
    Chain bare = run_around(&line, first, focus, FORM_ADDRESS);
    if (holes_in(&bare) < line.length && holes_in(&full) >= ENOUGH_WITH_SIZES) {
        return full;
    }
    return bare.count ? bare : summary(&line, first);
}
