/* How many bytes does compaction move? */
#include "study/quiz/topics/topics.h"

static Block first_hole(const Heap *heap) {
    return index_hole_from(heap->storage.index, 0, 1);
}

static void add_sum(const Heap *heap, Text *out) {
    const char *separator = "";
    for (Block block = first_hole(heap); block.size; block = heap_after(heap, block)) {
        if (block.used) {
            text_addf(out, "%s%s", separator, grouped(block.size).text);
            separator = " + ";
        }
    }
}

bool pose_compaction(const Puzzle *puzzle, Poser *poser) {
    const Heap *heap = puzzle_heap(puzzle);
    const Event *gather = &puzzle->facts.gather;
    if (!gather->block.size) {
        return false;
    }
    poser->right = gather->amount;
    text_add(&poser->prompt, "How many bytes does it move, counting whole blocks?");
    uint32_t in_use = heap->state.end - heap->shape.prefix - index_hole_bytes(heap->storage.index);
    uint32_t settled = first_hole(heap).at - heap->shape.prefix;
    if (heap_is_crowded(heap)) {
        text_addf(&poser->given,
                  "The blocks in use take %s B in all. They start at %s, and the first hole is "
                  "at %s.",
                  grouped(in_use).text, start_of(puzzle, heap_first(heap)).text,
                  start_of(puzzle, first_hole(heap)).text);
    } else {
        primer_add_sizing(heap, &poser->given);
    }
    text_add(&poser->working, "Each block to the right of the first hole moves: ");
    if (heap_is_crowded(heap)) {
        text_addf(&poser->working, "%s - %s = ", grouped(in_use).text, grouped(settled).text);
    } else if (gather->visited > 1) {
        add_sum(heap, &poser->working);
        text_add(&poser->working, " = ");
    }
    text_addf(&poser->working, "%s B.", grouped(gather->amount).text);
    return true;
}

static uint64_t moved_with(const void *context, Mistakes made) {
    const Puzzle *puzzle = context;
    const Heap *heap = puzzle_heap(puzzle);
    uint64_t moved = 0;
    Block block =
        mistakes_have(made, MISTAKE_COUNTED_SETTLED) ? heap_first(heap) : first_hole(heap);
    for (; block.size; block = heap_after(heap, block)) {
        uint32_t capacity = heap_capacity(heap, block);
        if (block.used || mistakes_have(made, MISTAKE_COUNTED_HOLES)) {
            moved += mistakes_have(made, MISTAKE_PAYLOADS_ONLY) ? capacity : block.size;
        }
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
