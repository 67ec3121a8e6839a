/* The kinds of question. The heap is the one before the step; see puzzle_pose. */
#pragma once

#include "replay/units.h"
#include "study/quiz/primer.h"
#include "study/quiz/puzzle.h"

/* False, with the poser untouched, when the step has nothing of this kind that is worth asking.
 * That must not depend on the answer, or the question itself would give it away. */
typedef bool Posing(const Puzzle *puzzle, Poser *poser);
typedef void Diagnosing(const Puzzle *puzzle, const Poser *poser, uint64_t answer, Diagnosis *out);

Posing pose_place, pose_edge, pose_size, pose_merge, pose_hole, pose_compaction;
Diagnosing diagnose_place, diagnose_edge, diagnose_size, diagnose_merge, diagnose_hole,
    diagnose_compaction;

void poser_add_offer(Poser *poser, char key, Block block, const char *format, ...) PRINTF_LIKE(4);

/* The holes to choose from, in address order: all of them, or a handful that has the right one and
 * those that the usual mistakes lead to. */
typedef struct {
    Block holes[MOST_LETTERED];
    int count;
} Candidates;

Candidates candidates_for(const Puzzle *puzzle);

/* Sizes and addresses are in the units of the map. An amount is a size without its " B". */
static inline Numeral size_in(const Puzzle *puzzle, uint64_t bytes) {
    return shown_size(puzzle->lane, bytes);
}

static inline Numeral amount_in(const Puzzle *puzzle, uint64_t bytes) {
    return shown_amount(puzzle->lane, bytes);
}

static inline Numeral held_by(const Puzzle *puzzle, Block block) {
    return size_in(puzzle, heap_capacity(puzzle_heap(puzzle), block));
}

static inline Numeral start_of(const Puzzle *puzzle, Block block) {
    return shown_address(puzzle->lane, block.at);
}

/* The hole in which a policy would put the request now. */
static inline Block hole_chosen_by(const Puzzle *puzzle, const Policy *policy) {
    Block part = heap_foresee(puzzle_heap(puzzle), policy, puzzle->facts.measure.need);
    return part.size ? heap_block_at(puzzle_heap(puzzle), part.at) : part;
}

static inline Block lowest_fit(const Puzzle *puzzle) {
    uint64_t need = puzzle->facts.measure.need;
    return need > LARGEST_REGION
               ? (Block){0}
               : index_hole_from(puzzle_heap(puzzle)->storage.index, 0, (uint32_t)need);
}

static inline Block largest_hole(const Puzzle *puzzle) {
    Index *index = puzzle_heap(puzzle)->storage.index;
    return index_hole_from(index, 0, index_largest_hole(index));
}

static inline bool same_block(Block one, Block other) {
    return one.size && one.size == other.size && one.at == other.at;
}
