/* Where does a request go: into which hole, nowhere, or for a realloc where it already is? */
#include "heap/lists/list.h"
#include "study/quiz/topics/topics.h"

/* A lone hole is worth a question only when the fit is not plain at a glance. */
static bool is_open_question(const Puzzle *puzzle) {
    const Index *index = puzzle_heap(puzzle)->storage.index;
    bool is_close = puzzle->facts.measure.need > index_largest_hole(index) / 2;
    return index->holes > 1 || (index->holes == 1 && is_close) || puzzle->facts.old.size;
}

/* The lettered hole that follows a list_key, or -1. */
static int listed_after(const Candidates *candidates, uint64_t place) {
    int next = -1;
    uint64_t least = UINT64_MAX;
    for (int i = 0; i < candidates->count; i++) {
        uint64_t own = list_key(candidates->holes[i]);
        if (own > place && own < least) {
            next = i;
            least = own;
        }
    }
    return next;
}

static void add_list_order(const Heap *heap, const Candidates *candidates, Text *out) {
    bool has_classes = heap->shape.lists > 1;
    text_add(out, has_classes ? "The lists, by size class: " : "The free list's order: ");
    uint32_t last_class = UINT32_MAX;
    for (int i = listed_after(candidates, 0); i >= 0;
         i = listed_after(candidates, list_key(candidates->holes[i]))) {
        uint32_t size_class = list_class(heap, candidates->holes[i].size);
        if (last_class != UINT32_MAX) {
            text_add(out, size_class == last_class ? ", " : "; ");
        }
        text_add_char(out, (uint32_t)('A' + i));
        last_class = size_class;
    }
    text_add(out, ". ");
}

static void add_rover(const Puzzle *puzzle, const Candidates *candidates, Text *out) {
    Block rover = puzzle_rover(puzzle);
    for (int i = 0; i < candidates->count; i++) {
        if (same_block(candidates->holes[i], rover)) {
            text_addf(out, "The rover is at hole %c. ", 'A' + i);
            return;
        }
    }
    if (rover.size) {
        text_addf(out, "The rover is at address %s. ", start_of(puzzle, rover).text);
    }
}

static void add_given(const Puzzle *puzzle, const Candidates *candidates, Text *out) {
    const Heap *heap = puzzle_heap(puzzle);
    uint32_t holes = heap->storage.index->holes;
    if (puzzle->is_released) {
        text_add(out, "This realloc frees its old block first, as shown. ");
    } else if (puzzle->facts.old.size) {
        Block next = heap_after(heap, puzzle->facts.old);
        text_addf(out, "Its block is %s in all, at %s",
                  size_in(puzzle, puzzle->facts.old.size).text,
                  start_of(puzzle, puzzle->facts.old).text);
        if (block_is_hole(next)) {
            text_addf(out, ", and the hole on its right is %s", size_in(puzzle, next.size).text);
        }
        text_add(out, ". ");
    }
    if (holes > (uint32_t)candidates->count) {
        text_addf(out, "%d of the %s holes have a letter, and it takes none of the others. ",
                  candidates->count, grouped(holes).text);
    }
    if (heap->shape.lists && candidates->count > 1) {
        add_list_order(heap, candidates, out);
    }
    if (puzzle->facts.policy->roves && candidates->count > 1) {
        add_rover(puzzle, candidates, out);
    }
    if (out->length) {
        out->bytes[--out->length] = '\0';
    }
}

static void add_working(const Puzzle *puzzle, Text *out) {
    const Facts *facts = &puzzle->facts;
    const Heap *heap = puzzle_heap(puzzle);
    if (facts->stays) {
        text_add(out, facts->measure.need <= facts->old.size
                          ? "Its own block is large enough."
                          : "It grows into the free space on its right.");
    } else if (facts->hole.size) {
        text_addf(out, "It holds %s, and is the %s%s.", held_by(puzzle, facts->hole).text,
                  facts->policy->chooses,
                  heap->shape.lists && !facts->policy->prefers ? ", in list order" : "");
    } else if (heap->storage.index->holes) {
        text_addf(out, "Its block fits in no hole: the largest holds %s.",
                  held_by(puzzle, largest_hole(puzzle)).text);
    } else {
        text_add(out, "There is no hole at all.");
    }
}

bool pose_place(const Puzzle *puzzle, Poser *poser) {
    if (!puzzle_is_request(puzzle) || !is_open_question(puzzle)) {
        return false;
    }
    const Facts *facts = &puzzle->facts;
    Candidates candidates = candidates_for(puzzle);
    poser->right = facts->stays ? PICK_STAY : PICK_NONE;
    for (int i = 0; i < candidates.count; i++) {
        Block hole = candidates.holes[i];
        poser_add_offer(poser, (char)('A' + i), hole, "%s at %s", held_by(puzzle, hole).text,
                        start_of(puzzle, hole).text);
        poser->right = same_block(hole, facts->hole) ? (uint64_t)('A' + i) : poser->right;
    }
    if (facts->old.size && !puzzle->is_released) {
        poser_add_offer(poser, PICK_STAY, facts->old, "it stays in place");
    }
    poser_add_offer(poser, PICK_NONE, (Block){0}, "no hole: %s",
                    heap_grows(puzzle_heap(puzzle)) ? "the region must grow" : "it fails");
    text_addf(&poser->prompt, "Where does %s%s put these %s?",
              heap_halves(puzzle_heap(puzzle)) ? "the " : "", facts->policy->label.title,
              size_in(puzzle, facts->measure.amount).text);
    add_given(puzzle, &candidates, &poser->given);
    add_working(puzzle, &poser->working);
    return true;
}
