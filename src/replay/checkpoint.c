#include "replay/checkpoint.h"

#include <stdlib.h>
#include <string.h>

#define IN_USE 0x80000000U

enum {
    BYTES_PER_STEP = 32,    /* the memory that saving one step of replay is worth */
    BYTES_PER_EFFORT = 512, /* filling this many takes about as long as a plain step */
    LEAST_EFFORT = 1024,
    MOST_BYTES = 64 << 20
};

static void checkpoint_free(Checkpoint *checkpoint) {
    free(checkpoint->blocks);
    free(checkpoint->bytes);
}

void checkpoints_free(Checkpoints *checkpoints) {
    for (size_t i = 0; i < checkpoints->taken.count; i++) {
        checkpoint_free(&checkpoints->taken.items[i]);
    }
    free(checkpoints->taken.items);
    *checkpoints = (Checkpoints){0};
}

static size_t words_for(const Index *index) {
    return 2 * (size_t)index_blocks(index) - index->holes + 2 * (size_t)index_listed(index);
}

static size_t cost_of(const Runner *runner) {
    return words_for(&runner->index) * sizeof(uint32_t) +
           (heap_keeps_data(&runner->heap) ? runner->heap.state.size : 0);
}

static Checkpoint take(const Runner *runner) {
    const Heap *heap = &runner->heap;
    Checkpoint checkpoint = {heap->state, runner->tally, .cost = cost_of(runner)};
    uint32_t *word = checkpoint.blocks = must_allocate(words_for(&runner->index), sizeof *word);
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        *word++ = block.size | (block.used ? IN_USE : 0);
        if (block.used || heap->shape.lists) {
            *word++ = block.tag;
        }
        if (!block.used && heap->shape.lists) {
            *word++ = block.shelf;
        }
    }
    if (heap_keeps_data(heap)) {
        checkpoint.bytes = must_allocate(heap->state.size, 1);
        memcpy(checkpoint.bytes, heap->storage.bytes, heap->state.size);
    }
    return checkpoint;
}

static void drop_every_other(Checkpoints *checkpoints) {
    size_t kept = 0;
    for (size_t i = 0; i < checkpoints->taken.count; i++) {
        Checkpoint *checkpoint = &checkpoints->taken.items[i];
        if (i % 2) {
            checkpoints->cost -= checkpoint->cost;
            checkpoint_free(checkpoint);
        } else {
            checkpoints->taken.items[kept++] = *checkpoint;
        }
    }
    checkpoints->taken.count = kept;
    checkpoints->thinnings++;
}

static uint64_t effort_of_last_step(const Runner *runner) {
    Step step = runner->tally.step;
    if (step && scenario_op(runner->ledger->scenario, step)->kind == OP_COMPACT) {
        return index_blocks(&runner->index);
    }
    if (runner->ledger->records[step].address == NO_ADDRESS) {
        return 1;
    }
    uint64_t passes = heap_keeps_data(&runner->heap) ? runner->heap.shape.side_width + 1 : 0;
    return 1 + passes * runner_request(runner, step) / BYTES_PER_EFFORT;
}

void checkpoints_consider(Checkpoints *checkpoints, const Runner *runner) {
    checkpoints->effort += effort_of_last_step(runner);
    uint64_t due = (LEAST_EFFORT + cost_of(runner) / BYTES_PER_STEP) << checkpoints->thinnings;
    if (checkpoints->taken.count && checkpoints->effort < due) {
        return;
    }
    if (checkpoints->cost > MOST_BYTES && checkpoints->taken.count > 2) {
        drop_every_other(checkpoints);
    }
    LIST_PUSH(checkpoints->taken, take(runner));
    checkpoints->cost += cost_of(runner);
    checkpoints->effort = 0;
}

const Checkpoint *checkpoints_before(const Checkpoints *checkpoints, Step step) {
    size_t count = checkpoints->taken.count;
    while (checkpoints->taken.items[count - 1].tally.step > step) {
        count--;
    }
    return &checkpoints->taken.items[count - 1];
}

void checkpoint_restore(const Checkpoint *checkpoint, Runner *runner) {
    Heap *heap = &runner->heap;
    runner_reserve_region(runner, checkpoint->state.size);
    heap_restart(heap, checkpoint->state);
    const uint32_t *word = checkpoint->blocks;
    for (uint32_t at = heap->shape.prefix; at < heap->state.end;) {
        Block block = {.at = at, .size = *word & ~IN_USE, .used = *word & IN_USE};
        word++;
        block.tag = block.used || heap->shape.lists ? *word++ : 0;
        block.shelf = (!block.used && heap->shape.lists ? *word++ : 0) & LAST_SHELF;

        heap_lay(heap, block);
        at = block_end(block);
    }
    if (checkpoint->bytes) {
        memcpy(heap->storage.bytes, checkpoint->bytes, heap->state.size);
    }
    runner->tally = checkpoint->tally;
}
