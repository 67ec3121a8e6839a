/* Which holes get a letter. */
#include "study/quiz/topics/topics.h"

#include <string.h>

enum { HANDFUL = 6, MOST_HOLES_SEARCHED = 256 };

static void consider(Candidates *candidates, Block hole, int most) {
    int place = 0;
    while (place < candidates->count && candidates->holes[place].at < hole.at) {
        place++;
    }
    Block *slot = &candidates->holes[place];
    bool is_known = place < candidates->count && slot->at == hole.at;
    if (block_is_hole(hole) && !is_known && candidates->count < most) {
        memmove(slot + 1, slot, (size_t)(candidates->count++ - place) * sizeof *slot);
        *slot = hole;
    }
}

/* The largest hole that is too small, among the lowest holes. */
static Block near_miss(Index *index, uint64_t need) {
    Block nearest = {0};
    Block hole = index_hole_from(index, 0, 1);
    for (int seen = 0; hole.size && seen < MOST_HOLES_SEARCHED; seen++) {
        nearest = hole.size < need && hole.size > nearest.size ? hole : nearest;
        hole = index_hole_from(index, block_end(hole), 1);
    }
    return nearest;
}

static void consider_tempting(const Puzzle *puzzle, Candidates *candidates) {
    const Heap *heap = puzzle_heap(puzzle);
    Index *index = heap->storage.index;
    consider(candidates, puzzle->facts.hole, HANDFUL);
    if (puzzle->facts.policy->roves) {
        consider(candidates, puzzle_rover(puzzle), HANDFUL);
    }
    consider(candidates, largest_hole(puzzle), HANDFUL);
    consider(candidates, near_miss(index, puzzle->facts.measure.need), HANDFUL);
    consider(candidates, lowest_fit(puzzle), HANDFUL);
    for (int choice = 0; choice < policy_count(); choice++) {
        consider(candidates, hole_chosen_by(puzzle, policy_at(choice)), HANDFUL);
    }
    /* The rest are spread out, so that their letters stand apart on the map. */
    for (uint32_t part = 1; part < HANDFUL; part++) {
        consider(candidates, index_hole_from(index, heap->state.end / HANDFUL * part, 1), HANDFUL);
    }
}

Candidates candidates_for(const Puzzle *puzzle) {
    Index *index = puzzle_heap(puzzle)->storage.index;
    Candidates candidates = {0};
    int most = index->holes > MOST_LETTERED ? HANDFUL : MOST_LETTERED;
    if (most == HANDFUL) {
        consider_tempting(puzzle, &candidates);
    }
    for (Block hole = index_hole_from(index, 0, 1); hole.size && candidates.count < most;
         hole = index_hole_from(index, block_end(hole), 1)) {
        consider(&candidates, hole, most);
    }
    return candidates;
}
