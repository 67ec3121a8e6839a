/* What does a freed block merge with, and how much does the hole then hold? */
#include "study/quiz/topics/topics.h"

typedef struct {
    Block low, high;
    bool merges_low, merges_high;
} Sides;

static Sides sides_of(const Puzzle *puzzle) {
    Block old = puzzle->facts.old;
    Block merged = puzzle->facts.merged;
    return (Sides){
        .low = heap_before(puzzle_heap(puzzle), old),
        .high = heap_after(puzzle_heap(puzzle), old),
        .merges_low = merged.at<old.at, .merges_high = block_end(merged)> block_end(old),
    };
}

/* With no hole beside the block, there is nothing to weigh. */
static bool frees_beside_hole(const Puzzle *puzzle) {
    if (!puzzle->facts.old.size || puzzle_is_request(puzzle)) {
        return false;
    }
    Sides sides = sides_of(puzzle);
    return block_is_hole(sides.low) || block_is_hole(sides.high);
}

static void add_neighbour(const Puzzle *puzzle, Block neighbour, Text *out) {
    if (block_is_hole(neighbour)) {
        text_addf(out, "a hole that holds %s", held_by(puzzle, neighbour).text);
    } else if (neighbour.size) {
        text_addf(out, "%s, in use", lane_block_name(puzzle->lane, neighbour.tag).text);
    } else {
        text_add(out, "the region's end");
    }
}

static void add_surroundings(const Puzzle *puzzle, Text *out) {
    Block old = puzzle->facts.old;
    Sides sides = sides_of(puzzle);
    text_addf(out, "Its block is %s in all, at %s. Left: ", size_in(puzzle, old.size).text,
              start_of(puzzle, old).text);
    add_neighbour(puzzle, sides.low, out);
    text_add(out, ". Right: ");
    add_neighbour(puzzle, sides.high, out);
    text_add(out, ".");
}

static Block buddy_place(Block block) {
    return hole_at(block.at ^ block.size, block.size);
}

static Block with_buddy(Block block) {
    return hole_at(block.at & ~block.size, 2 * block.size);
}

static void add_buddy_working(const Puzzle *puzzle, Text *out) {
    Block merged = puzzle->facts.merged;
    for (Block part = puzzle->facts.old; part.size < merged.size; part = with_buddy(part)) {
        text_addf(out, "%s %s at %s", out->length ? ", then the" : "It merges with the",
                  size_in(puzzle, part.size).text, start_of(puzzle, buddy_place(part)).text);
    }
    text_add(out, out->length ? ". " : "");
    text_addf(out, "The %s at %s ", size_in(puzzle, merged.size).text,
              start_of(puzzle, merged).text);
    if (block_end(buddy_place(merged)) > puzzle_heap(puzzle)->state.end) {
        text_add(out, "have no buddy.");
    } else {
        text_addf(out, "have their buddy at %s, which is not wholly free.",
                  start_of(puzzle, buddy_place(merged)).text);
    }
}

bool pose_merge(const Puzzle *puzzle, Poser *poser) {
    static const char KEYS[] = {PICK_NONE, PICK_RIGHT, PICK_LEFT, PICK_BOTH};
    if (!frees_beside_hole(puzzle)) {
        return false;
    }
    Sides sides = sides_of(puzzle);
    poser_add_offer(poser, PICK_LEFT, sides.low, "the left one");
    poser_add_offer(poser, PICK_RIGHT, sides.high, "the right one");
    poser_add_offer(poser, PICK_BOTH, (Block){0}, "both");
    poser_add_offer(poser, PICK_NONE, (Block){0}, "neither");
    poser->right = (uint64_t)KEYS[2 * sides.merges_low + sides.merges_high];
    text_add(&poser->prompt, "Which of its neighbours does the freed block merge with?");
    add_surroundings(puzzle, &poser->given);
    primer_add_merging(puzzle_heap(puzzle), &poser->working);
    return true;
}

static void blame_merging(const Puzzle *puzzle, Block neighbour, const char *side, Diagnosis *out) {
    const Heap *heap = puzzle_heap(puzzle);
    if (!block_is_hole(neighbour)) {
        diagnosis_blame(out, MISTAKE_MERGED_USED, "There is no hole on its %s.", side);
    } else if (heap_halves(heap)) {
        diagnosis_blame(out, MISTAKE_NOT_BUDDIES,
                        "It and the hole on its %s are neighbours, but not buddies.", side);
    } else if (heap->rules.choice[TRAIT_COALESCE] == COALESCE_NEXT) {
        diagnosis_blame(out, MISTAKE_MERGED_BACKWARD, "This heap only merges forward.");
    } else if (!mistakes_have(out->readings[0], MISTAKE_MERGED_AT_ALL)) {
        diagnosis_blame(out, MISTAKE_MERGED_AT_ALL, "This heap never merges.");
    }
}

void diagnose_merge(const Puzzle *puzzle, const Poser *poser, uint64_t answer, Diagnosis *out) {
    (void)poser;
    Sides sides = sides_of(puzzle);
    bool says_low = answer == PICK_LEFT || answer == PICK_BOTH;
    bool says_high = answer == PICK_RIGHT || answer == PICK_BOTH;
    if (says_low && !sides.merges_low) {
        blame_merging(puzzle, sides.low, "left", out);
    }
    if (says_high && !sides.merges_high) {
        blame_merging(puzzle, sides.high, "right", out);
    }
    if (!says_low && sides.merges_low) {
        diagnosis_blame(out, MISTAKE_MISSED_LEFT, "You missed the hole on its left.");
    }
    if (!says_high && sides.merges_high) {
        diagnosis_blame(out, MISTAKE_MISSED_RIGHT, "You missed the hole on its right.");
    }
}

static uint32_t hole_bookkeeping(const Heap *heap) {
    return heap->shape.hole_header + heap->shape.hole_footer;
}

static void add_sum_working(const Puzzle *puzzle, Text *out) {
    Sides sides = sides_of(puzzle);
    uint32_t bookkeeping = hole_bookkeeping(puzzle_heap(puzzle));
    text_add(out, sides.merges_low || sides.merges_high ? "In whole blocks: " : "Nothing merges: ");
    if (sides.merges_low) {
        text_addf(out, "%s + ", amount_in(puzzle, sides.low.size).text);
    }
    text_add(out, amount_in(puzzle, puzzle->facts.old.size).text);
    if (sides.merges_high) {
        text_addf(out, " + %s", amount_in(puzzle, sides.high.size).text);
    }
    if (bookkeeping) {
        text_addf(out, " - %u for the hole's own bookkeeping", bookkeeping);
    }
    text_addf(out, " = %s.", held_by(puzzle, puzzle->facts.merged).text);
}

bool pose_hole(const Puzzle *puzzle, Poser *poser) {
    const Heap *heap = puzzle_heap(puzzle);
    /* Without any bookkeeping, it would be only a sum of the numbers on the map. */
    if (!frees_beside_hole(puzzle) ||
        !(hole_bookkeeping(heap) || heap->shape.header || heap_halves(heap))) {
        return false;
    }
    poser->right = heap_capacity(heap, puzzle->facts.merged);
    text_add(&poser->prompt, "How many bytes does its hole hold in the end?");
    add_surroundings(puzzle, &poser->given);
    if (heap_halves(heap)) {
        add_buddy_working(puzzle, &poser->working);
    } else {
        text_add(&poser->given, " ");
        primer_add_holes(heap, &poser->given);
        add_sum_working(puzzle, &poser->working);
    }
    return true;
}

static uint64_t capacity_with(const void *context, Mistakes made) {
    const Puzzle *puzzle = context;
    const Heap *heap = puzzle_heap(puzzle);
    Block old = puzzle->facts.old;
    Sides sides = sides_of(puzzle);
    bool merges_all =
        mistakes_have(made, MISTAKE_MERGED_BACKWARD) || mistakes_have(made, MISTAKE_MERGED_AT_ALL);
    bool low = block_is_hole(sides.low) && (sides.merges_low || merges_all) &&
               !mistakes_have(made, MISTAKE_MISSED_LEFT);
    bool high = block_is_hole(sides.high) && (sides.merges_high || merges_all) &&
                !mistakes_have(made, MISTAKE_MISSED_RIGHT);
    uint32_t padding = heap_capacity(heap, old) - runner_request(puzzle->lane->viewer, old.tag);
    uint64_t held = (uint64_t)(low ? sides.low.size : 0) + old.size + (high ? sides.high.size : 0);
    held -= mistakes_have(made, MISTAKE_NO_PADDING) ? padding : 0;
    if (mistakes_have(made, MISTAKE_LOST_BOOKKEEPING)) {
        return held - (old.size - heap_capacity(heap, old)) -
               (uint64_t)(low + high) * hole_bookkeeping(heap);
    }
    return held - (mistakes_have(made, MISTAKE_COUNTED_BOOKKEEPING) ? 0 : hole_bookkeeping(heap));
}

static void diagnose_buddies(const Puzzle *puzzle, uint64_t answer, Diagnosis *out) {
    const Heap *heap = puzzle_heap(puzzle);
    Block merged = puzzle->facts.merged;
    Block low = heap_before(heap, merged);
    Block high = heap_after(heap, merged);
    uint64_t left = low.used ? 0 : low.size;
    uint64_t right = high.used ? 0 : high.size;
    uint64_t excess = answer - merged.size;
    if (answer > merged.size && (excess == left || excess == right || excess == left + right)) {
        diagnosis_blame(out, MISTAKE_NOT_BUDDIES,
                        "You added a hole that is a neighbour, but not a buddy.");
    }
    for (uint32_t size = puzzle->facts.old.size; size < merged.size; size *= 2) {
        if (answer == size) {
            diagnosis_blame(out, MISTAKE_STOPPED_EARLY,
                            "You stopped too soon: those %s have a free buddy.",
                            size_in(puzzle, size).text);
        }
    }
}

void diagnose_hole(const Puzzle *puzzle, const Poser *poser, uint64_t answer, Diagnosis *out) {
    (void)poser;
    const Heap *heap = puzzle_heap(puzzle);
    bool never_merges = heap->rules.choice[TRAIT_COALESCE] == COALESCE_NONE;
    Mistakes suspects =
        MISTAKE_BIT(MISTAKE_MISSED_LEFT) | MISTAKE_BIT(MISTAKE_MISSED_RIGHT) |
        MISTAKE_BIT(never_merges ? MISTAKE_MERGED_AT_ALL : MISTAKE_MERGED_BACKWARD) |
        MISTAKE_BIT(MISTAKE_LOST_BOOKKEEPING) | MISTAKE_BIT(MISTAKE_NO_PADDING) |
        MISTAKE_BIT(MISTAKE_COUNTED_BOOKKEEPING);
    if (heap_halves(heap)) {
        diagnose_buddies(puzzle, answer, out);
    } else {
        diagnosis_trace(out, answer, suspects, capacity_with, puzzle);
    }
}
