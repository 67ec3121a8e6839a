#include "replay/history.h"

#include "replay/picture.h"
#include "support/bounds.h"

#include <stdlib.h>

/* Samples count from 0, which is the empty heap. */
static uint32_t last_sample(Step steps) {
    return min_u32(steps, MOST_SAMPLES);
}

static Step step_of_sample(Step steps, size_t sample) {
    return steps ? (Step)((uint64_t)sample * steps / last_sample(steps)) : 0;
}

static size_t sample_of_column(Timeline timeline, int column) {
    size_t samples = last_sample(timeline.steps) + 1;
    return ((size_t)(column + 1) * samples - 1) / (size_t)timeline.columns;
}

Step timeline_step(Timeline timeline, int column) {
    return step_of_sample(timeline.steps, sample_of_column(timeline, column));
}

int timeline_column(Timeline timeline, Step step) {
    int low = 0;
    for (int high = timeline.columns - 1; low < high;) {
        int middle = (low + high) / 2;
        if (timeline_step(timeline, middle) >= step) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

const Sample *history_sample(const History *history, Timeline timeline, int column) {
    size_t sample = sample_of_column(timeline, column);
    return sample < history->samples.count ? &history->samples.items[sample] : NULL;
}

Result history_worst_result(const History *history, Timeline timeline, int column) {
    const Sample *sample = history_sample(history, timeline, column);
    if (!sample) {
        return RESULT_OK;
    }
    Tally before =
        column ? history_sample(history, timeline, column - 1)->figures.tally : (Tally){0};
    if (sample->figures.tally.failed > before.failed) {
        return RESULT_FAILED;
    }
    return sample->figures.tally.invalid > before.invalid ? RESULT_INVALID : RESULT_OK;
}

static uint32_t hole_bytes_before(const Heap *heap, Block block) {
    Index *index = heap->storage.index;
    return block.size ? index_hole_bytes_below(index, block.at) : index_hole_bytes(index);
}

/* Each tract reaches to the block that lies a grain further on, so that the cost of a sample
 * does not depend on how many blocks there are. */
static Sample take_sample(const Runner *runner, Score score) {
    const Heap *heap = &runner->heap;
    Sample sample = {.figures = figures_of(runner), .score = score, .end = heap->state.end};
    sample.grain = sample.figures.blocks > SAMPLE_GRAINS ? heap->state.size / SAMPLE_GRAINS : 0;
    LIST_OF(Tract) tracts = {0};
    uint32_t free_below = 0;
    for (Block block = heap_first(heap); block.size;) {
        Block next = heap_block_at(heap, block.at + max_u32(block.size, sample.grain));
        Tract tract = {.at = block.at, .size = (next.size ? next.at : sample.end) - block.at};
        if (tract.size > block.size) {
            tract.used = tract.size - (hole_bytes_before(heap, next) - free_below);
        } else if (block.used) {
            tract.used = block.size;
            tract.origin = block.tag;
        }
        if (tract.used) {
            LIST_PUSH(tracts, tract);
        }
        free_below += tract.size - tract.used;
        block = next;
    }
    sample.tracts = must_duplicate(tracts.items, tracts.count, sizeof(Tract));
    sample.tract_count = tracts.count;
    free(tracts.items);
    return sample;
}

History *history_new(const Runner *runner) {
    History *history = must_allocate(1, sizeof *history);
    history->ledger = runner->ledger;
    history->prefix = runner->heap.shape.prefix;
    history->header = runner->heap.shape.header;
    history->sizes = must_allocate(scenario_steps(runner->ledger->scenario) + 1, sizeof(uint32_t));
    history->score = score_start(runner);
    LIST_PUSH(history->samples, take_sample(runner, history->score));
    return history;
}

void history_free(History *history) {
    if (history) {
        for (size_t i = 0; i < history->samples.count; i++) {
            free(history->samples.items[i].tracts);
        }
        free(history->samples.items);
        free(history->sizes);
        picture_free(history->picture);
        free(history);
    }
}

void history_consider(History *history, const Runner *runner) {
    Step step = runner->tally.step;
    uint32_t address = ledger_address(history->ledger, step, step);
    if (address != NO_ADDRESS) {
        history->sizes[step] = heap_block_at(&runner->heap, address).size;
    }
    score_consider(&history->score, runner);
    if (step == step_of_sample(scenario_steps(history->ledger->scenario), history->samples.count)) {
        LIST_PUSH(history->samples, take_sample(runner, history->score));
    }
}
