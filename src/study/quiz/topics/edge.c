/* Against which end of its hole does a request go? */
#include "study/quiz/topics/topics.h"

bool pose_edge(const Puzzle *puzzle, Poser *poser) {
    const Event *edge = &puzzle->facts.edge;
    /* The end of a growing region is no edge that could be chosen. */
    if (!edge->block.size || edge->open_ended) {
        return false;
    }
    Block hole = edge->block;
    uint32_t half = hole.size / 2;
    poser_add_offer(poser, PICK_LEFT, hole_at(hole.at, half), "the left end");
    poser_add_offer(poser, PICK_RIGHT, hole_at(block_end(hole) - half, half), "the right end");
    poser->right = edge->takes_high ? PICK_RIGHT : PICK_LEFT;
    text_add(&poser->prompt, "Against which end of the hole does it go?");
    bool is_tie = edge->low_run == edge->high_run;
    text_addf(&poser->working, "%s are in use on the hole's left, and %s on its right.",
              size_in(puzzle, edge->low_run).text, size_in(puzzle, edge->high_run).text);
    if (heap_is_crowded(puzzle_heap(puzzle))) {
        text_add(&poser->given, poser->working.bytes);
    }
    text_add(&poser->working, is_tie ? " A tie goes to the left." : " It takes the lighter side.");
    return true;
}

static uint32_t size_if_used(Block block) {
    return block.used ? block.size : 0;
}

void diagnose_edge(const Puzzle *puzzle, const Poser *poser, uint64_t answer, Diagnosis *out) {
    (void)poser;
    const Heap *heap = puzzle_heap(puzzle);
    const Event *edge = &puzzle->facts.edge;
    uint32_t low = size_if_used(heap_before(heap, edge->block));
    uint32_t high = size_if_used(heap_after(heap, edge->block));
    if (answer == PICK_LEFT ? low < high : high < low) {
        diagnosis_blame(out, MISTAKE_NEAREST_BLOCK,
                        "That side has the smaller neighbour, but all blocks up to the next hole "
                        "count.");
    } else if (edge->low_run == edge->high_run) {
        diagnosis_blame(out, MISTAKE_TIE, "Neither side is lighter.");
    } else {
        diagnosis_blame(out, MISTAKE_HEAVIER_EDGE, "That is the heavier side%s.",
                        answer == PICK_LEFT ? ", where best fit would put it" : "");
    }
}
