/* Why a request does not go where the student put it. */
#include "study/quiz/topics/topics.h"

static uint64_t need_of(const Puzzle *puzzle) {
    return puzzle->facts.measure.need;
}

/* The bytes of a hole and of the unmerged holes that touch it. */
static uint64_t with_touching_holes(const Heap *heap, Block hole) {
    Block low = heap_before(heap, hole);
    Block high = heap_after(heap, hole);
    return (uint64_t)hole.size + (low.used ? 0 : low.size) + (high.used ? 0 : high.size);
}

static void blame_small_hole(const Puzzle *puzzle, const Offer *picked, Diagnosis *out) {
    const Heap *heap = puzzle_heap(puzzle);
    uint64_t request = puzzle->facts.measure.amount;
    Numeral held = held_by(puzzle, picked->block);
    bool nothing_fits = !lowest_fit(puzzle).size;
    if (heap_capacity(heap, picked->block) >= request) {
        diagnosis_blame(out, MISTAKE_BARE_REQUEST,
                        "Hole %c has room for the bare request, but its block is larger than that.",
                        picked->key);
    } else if (with_touching_holes(heap, picked->block) >= need_of(puzzle)) {
        diagnosis_blame(out, MISTAKE_ADDED_HOLES,
                        "You added touching holes together. They have not merged, and %c alone "
                        "holds only %s.",
                        picked->key, held.text);
    } else if (picked->block.size >= request) {
        diagnosis_blame(out, MISTAKE_COUNTED_BOOKKEEPING,
                        "Hole %c holds only %s: the rest of it is bookkeeping.", picked->key,
                        held.text);
    } else if (nothing_fits && figures_of(puzzle->lane->viewer).free >= request) {
        diagnosis_blame(out, MISTAKE_ADDED_HOLES,
                        "Hole %c holds only %s. There is enough only if you add the holes "
                        "together, and a block must be in one piece.",
                        picked->key, held.text);
    } else {
        diagnosis_blame(out, MISTAKE_HOLE_TOO_SMALL, "Hole %c holds only %s.", picked->key,
                        held.text);
    }
}

/* One that hugs an edge picks the same hole as one that does not, so it is left out. */
static void add_policies_choosing(const Puzzle *puzzle, Block hole, Text *out) {
    unsigned choosers = 0;
    for (int choice = 0; choice < policy_count(); choice++) {
        const Policy *policy = policy_at(choice);
        bool chooses = !policy->hugs_edge && same_block(hole_chosen_by(puzzle, policy), hole);
        choosers |= (unsigned)chooses << choice;
    }
    for (int choice = 0; choosers; choice++, choosers >>= 1) {
        if (choosers & 1) {
            const char *separator = choosers > 1 ? ", " : " or ";
            text_addf(out, "%s%s", out->length ? separator : "", policy_at(choice)->label.title);
        }
    }
}

static void blame_fitting_hole(const Puzzle *puzzle, const Poser *poser, const Offer *picked,
                               Diagnosis *out) {
    const Facts *facts = &puzzle->facts;
    bool is_listed = puzzle_heap(puzzle)->shape.lists > 0;
    bool takes_first = !facts->policy->prefers && !facts->policy->roves;
    char right = (char)poser->right;
    Text policies = {0};
    add_policies_choosing(puzzle, picked->block, &policies);
    if (facts->policy->prefers && picked->block.size == facts->hole.size) {
        diagnosis_blame(out, MISTAKE_TIE, "%c and %c are equally large, and a tie goes to the %s.",
                        picked->key, right, is_listed ? "earlier in the list" : "one on the left");
    } else if (is_listed && takes_first && same_block(picked->block, lowest_fit(puzzle))) {
        diagnosis_blame(out, MISTAKE_ADDRESS_ORDER,
                        "That is the lowest hole that fits, but the list has %c first.", right);
    } else if (policies.length) {
        diagnosis_blame(out, MISTAKE_OTHER_POLICY, "That is where %s would put it.",
                        policies.bytes);
    } else if (facts->policy->prefers) {
        diagnosis_blame(out, MISTAKE_PASSED_OVER, "It would fit in %c, but %c is %s.", picked->key,
                        right, facts->policy->prefers);
    } else {
        diagnosis_blame(out, MISTAKE_PASSED_OVER,
                        "It would fit in %c, but the search comes to %c first.", picked->key,
                        right);
    }
    text_free(&policies);
}

static bool search_wrapped(const Puzzle *puzzle) {
    const Heap *heap = puzzle_heap(puzzle);
    Block hole = puzzle->facts.hole;
    Block rover = puzzle_rover(puzzle);
    if (!puzzle->facts.policy->roves || !heap->shape.lists) {
        return puzzle->facts.policy->roves && hole.at < rover.at;
    }
    return list_key(hole) < list_key(rover);
}

static void blame_giving_up(const Puzzle *puzzle, const Poser *poser, Diagnosis *out) {
    const Heap *heap = puzzle_heap(puzzle);
    if (search_wrapped(puzzle)) {
        diagnosis_blame(out, MISTAKE_NO_WRAP,
                        "Nothing fits from the rover on, but the search then wraps around.");
    } else if (heap_capacity(heap, largest_hole(puzzle)) < need_of(puzzle)) {
        diagnosis_blame(out, MISTAKE_COUNTED_TWICE,
                        "It fails only if the bookkeeping is counted twice: what a hole holds "
                        "leaves that out already.");
    } else {
        diagnosis_blame(out, MISTAKE_MISSED_HOLE, "Hole %c is large enough.", (char)poser->right);
    }
}

static void blame_staying(const Puzzle *puzzle, Diagnosis *out) {
    const Heap *heap = puzzle_heap(puzzle);
    Block old = puzzle->facts.old;
    Block high = heap_after(heap, old);
    uint64_t room = (uint64_t)old.size + (high.used ? 0 : high.size);
    if (heap->rules.choice[TRAIT_REALLOC] == REALLOC_COPY) {
        diagnosis_blame(out, MISTAKE_STAYED, "This heap's realloc always looks for a new block.");
    } else if (room >= need_of(puzzle)) {
        diagnosis_blame(out, MISTAKE_NOT_BUDDIES,
                        "It and the hole on its right are neighbours, but not buddies.");
    } else if (with_touching_holes(heap, old) >= need_of(puzzle)) {
        diagnosis_blame(out, MISTAKE_GREW_BACKWARD,
                        "That takes the hole on its left, and a block grows only to the right.");
    } else if (room >= puzzle->facts.measure.amount) {
        diagnosis_blame(out, MISTAKE_BARE_REQUEST,
                        "There is room for the bare request, but its block is larger than that.");
    } else {
        diagnosis_blame(out, MISTAKE_STAYED, "There are only %s where it is.",
                        size_in(puzzle, room).text);
    }
}

void diagnose_place(const Puzzle *puzzle, const Poser *poser, uint64_t answer, Diagnosis *out) {
    const Offer *picked = poser_offer(poser, answer);
    if (puzzle->facts.stays) {
        diagnosis_blame(out, MISTAKE_MOVED,
                        "realloc looks for a hole only when there is no room where the block is.");
    } else if (answer == PICK_STAY) {
        blame_staying(puzzle, out);
    } else if (answer == PICK_NONE) {
        blame_giving_up(puzzle, poser, out);
    } else if (picked->block.size < need_of(puzzle)) {
        blame_small_hole(puzzle, picked, out);
    } else {
        blame_fitting_hole(puzzle, poser, picked, out);
    }
}
