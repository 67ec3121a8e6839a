/* How many bytes does compaction move? */
#include "study/quiz/topics/topics.h"

static Block first_hole(const Heap *heap) {
    return index_hole_from(heap->storage.index, 0, 1);
}

/* Too many blocks to add up are given as a total. */
static void word_by_totals(const Puzzle *puzzle, Poser *poser) {
    const Heap *heap = puzzle_heap(puzzle);
    uint32_t in_use = heap->state.end - heap->shape.prefix - index_hole_bytes(heap->storage.index);
    text_addf(&poser->given,
              " They take %s in all. The first block is at %s, and the first hole at %s.",
              size_in(puzzle, in_use).text, start_of(puzzle, heap_first(heap)).text,
              start_of(puzzle, first_hole(heap)).text);
    text_addf(&poser->working, "All that lies beyond the first hole moves: %s - %s = %s.",
              amount_in(puzzle, in_use).text,
              amount_in(puzzle, first_hole(heap).at - heap->shape.prefix).text,
              size_in(puzzle, poser->right).text);
}

static void word_by_blocks(const Puzzle *puzzle, Poser *poser) {
    const Heap *heap = puzzle_heap(puzzle);
    const Facts *facts = &puzzle->facts;
    const char *separator = " From the left, they take ";
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        if (block.used) {
            text_addf(&poser->given, "%s%s", separator, size_in(puzzle, block.size).text);
            separator = ", ";
        }
    }
    text_add(&poser->given, heap_reserved_blocks(heap) ? ". Reserved blocks slide too." : ".");
    for (uint32_t i = 0; i < facts->blocks_moved; i++) {
        text_addf(&poser->working, "%s%s", i ? " + " : "The blocks that move take ",
                  size_in(puzzle, facts->moved[i].size).text);
    }
    text_add(&poser->working, facts->blocks_moved ? "." : "Every block is in its place already.");
}

bool pose_compaction(const Puzzle *puzzle, Poser *poser) {
    const Heap *heap = puzzle_heap(puzzle);
    const Index *index = heap->storage.index;
    /* Buddies move one by one, so no totals can stand in for a crowd of them. */
    if (!puzzle->facts.compacts || !index->holes || index->holes == index_blocks(index) ||
        (heap_halves(heap) && heap_is_crowded(heap))) {
        return false;
    }
    poser->right = puzzle->facts.bytes_moved;
    text_add(&poser->prompt, "How many bytes does it move, counting whole blocks?");
    primer_add_compacting(heap, &poser->given);
    if (heap_is_crowded(heap)) {
        word_by_totals(puzzle, poser);
    } else {
        word_by_blocks(puzzle, poser);
    }
    return true;
}

static bool moves(const Puzzle *puzzle, Block block) {
    const Facts *facts = &puzzle->facts;
    if (!heap_halves(puzzle_heap(puzzle))) {
        return facts->blocks_moved && block.at >= facts->moved[0].at;
    }
    for (uint32_t i = 0; i < facts->blocks_moved; i++) {
        if (same_block(facts->moved[i], block)) {
            return true;
        }
    }
    return false;
}

static uint64_t moved_with(const void *context, Mistakes made) {
    const Puzzle *puzzle = context;
    const Heap *heap = puzzle_heap(puzzle);
    uint64_t moved = 0;
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        Mistake counts_it = block.used ? MISTAKE_COUNTED_SETTLED : MISTAKE_COUNTED_HOLES;
        if (!(block.used && moves(puzzle, block)) && !mistakes_have(made, counts_it)) {
            continue;
        }
        uint32_t capacity = heap_capacity(heap, block);
        moved += mistakes_have(made, MISTAKE_PAYLOADS_ONLY) ? capacity : block.size;
        if (block.used && !block_is_reserved(block) && mistakes_have(made, MISTAKE_NO_PADDING)) {
            moved -= capacity - runner_request(puzzle->lane->viewer, block.tag);
        }
    }
    return moved;
}

void diagnose_compaction(const Puzzle *puzzle, const Poser *poser, uint64_t answer,
                         Diagnosis *out) {
    (void)poser;
    Mistakes suspects = MISTAKE_BIT(MISTAKE_COUNTED_SETTLED) | MISTAKE_BIT(MISTAKE_PAYLOADS_ONLY) |
                        MISTAKE_BIT(MISTAKE_NO_PADDING) | MISTAKE_BIT(MISTAKE_COUNTED_HOLES);
    diagnosis_trace(out, answer, suspects, moved_with, puzzle);
}
