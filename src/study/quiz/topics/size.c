/* How large is a request's block? */
#include "replay/explain/working.h"
#include "study/quiz/topics/topics.h"

/* Whether the step before did the same sum. */
static bool repeats_request(const Puzzle *puzzle) {
    if (puzzle->step == 1) {
        return false;
    }
    const Op *before = scenario_op(lane_scenario(puzzle->lane), puzzle->step - 1);
    return op_kind_requests(before->kind) && before->size == puzzle->facts.measure.amount;
}

static void add_given(const Puzzle *puzzle, Text *out) {
    const Heap *heap = puzzle_heap(puzzle);
    primer_add_sizing(heap, out);
    if (puzzle->facts.placed.size && heap->shape.smallest_block > 1 && !heap_halves(heap)) {
        text_addf(out, " It is cut from %s. ", size_in(puzzle, puzzle->facts.room).text);
        primer_add_splitting(heap, out);
    }
}

bool pose_size(const Puzzle *puzzle, Poser *poser) {
    const Facts *facts = &puzzle->facts;
    uint64_t need = facts->measure.need;
    uint64_t size = facts->placed.size ? facts->placed.size : need;
    if (!puzzle_is_request(puzzle) || need > LARGEST_REGION || size == facts->measure.amount ||
        (size == need && repeats_request(puzzle))) {
        return false;
    }
    poser->right = size;
    text_add(&poser->prompt, facts->placed.size ? "How large is the whole block that it gets?"
                                                : "How large a block would it have needed?");
    add_given(puzzle, &poser->given);
    text_add(&poser->working, "It needs ");
    add_size_working(puzzle->lane, &facts->measure, &poser->working);
    text_add(&poser->working, ".");
    if (size > need) {
        text_addf(&poser->working,
                  " The remainder, %s - %s = %s, is too small to split off, so it gets all %s.",
                  amount_in(puzzle, size).text, amount_in(puzzle, need).text,
                  size_in(puzzle, size - need).text, size_in(puzzle, size).text);
    }
    return true;
}

/* Up to the unit in which this heap counts, or down to it. */
static uint64_t rounded(const Heap *heap, uint64_t bytes, bool down) {
    if (heap_halves(heap)) {
        uint64_t power = 1;
        while (power < bytes) {
            power *= 2;
        }
        return down && power > bytes ? power / 2 : power;
    }
    uint64_t unit = heap->shape.grain ? heap->shape.grain : heap->shape.align;
    return (bytes + (down ? 0 : unit - 1)) / unit * unit;
}

static uint64_t bookkeeping_with(const Shape *shape, Mistakes made) {
    uint32_t footer =
        mistakes_have(made, MISTAKE_EXTRA_FOOTER) ? shape->hole_footer : shape->footer;
    return (uint64_t)(mistakes_have(made, MISTAKE_NO_HEADER) ? 0 : shape->header) +
           (mistakes_have(made, MISTAKE_NO_FOOTER) ? 0 : footer);
}

static uint64_t need_with(const Heap *heap, uint64_t request, Mistakes made) {
    const Shape *shape = &heap->shape;
    uint64_t bookkeeping = bookkeeping_with(shape, made);
    bool down = mistakes_have(made, MISTAKE_ROUNDED_DOWN);
    bool is_early = shape->grain ? !mistakes_have(made, MISTAKE_ROUNDED_LATE)
                                 : mistakes_have(made, MISTAKE_ROUNDED_EARLY);
    uint64_t need = is_early ? rounded(heap, request, down) + bookkeeping
                             : rounded(heap, request + bookkeeping, down);
    need = mistakes_have(made, MISTAKE_NO_ROUNDING) ? request + bookkeeping : need;
    /* Where the smallest block is just that of one byte, it is no rule of its own to forget. */
    bool has_floor =
        shape->smallest_block > rounded(heap, shape->header + 1 + shape->footer, false);
    bool is_raised = has_floor && !mistakes_have(made, MISTAKE_BELOW_SMALLEST);
    return is_raised && need < shape->smallest_block ? shape->smallest_block : need;
}

static uint64_t size_with(const void *context, Mistakes made) {
    const Puzzle *puzzle = context;
    const Heap *heap = puzzle_heap(puzzle);
    uint64_t need = need_with(heap, puzzle->facts.measure.amount, made);
    uint64_t room = puzzle->facts.room;
    bool leaves_sliver =
        !heap_halves(heap) && room >= need && room - need < heap->shape.smallest_block;
    return leaves_sliver && !mistakes_have(made, MISTAKE_SPLIT_SLIVER) ? room : need;
}

void diagnose_size(const Puzzle *puzzle, const Poser *poser, uint64_t answer, Diagnosis *out) {
    const Facts *facts = &puzzle->facts;
    Mistakes suspects = MISTAKE_BIT(MISTAKE_NO_HEADER) | MISTAKE_BIT(MISTAKE_NO_FOOTER) |
                        MISTAKE_BIT(MISTAKE_EXTRA_FOOTER) | MISTAKE_BIT(MISTAKE_NO_ROUNDING) |
                        MISTAKE_BIT(MISTAKE_ROUNDED_DOWN) | MISTAKE_BIT(MISTAKE_ROUNDED_EARLY) |
                        MISTAKE_BIT(MISTAKE_ROUNDED_LATE) | MISTAKE_BIT(MISTAKE_BELOW_SMALLEST) |
                        MISTAKE_BIT(MISTAKE_SPLIT_SLIVER);
    if (answer == facts->room && facts->room > poser->right) {
        diagnosis_blame(out, MISTAKE_NO_SPLIT,
                        "That is all of its room, but the other %s are split off.",
                        size_in(puzzle, facts->room - poser->right).text);
    } else {
        diagnosis_trace(out, answer, suspects, size_with, puzzle);
    }
}
