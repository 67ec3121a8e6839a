/* A heap's bookkeeping on one line, in address order, as its layout's Shape describes it. */
#include "cli/forms/forms.h"
#include "cli/forms/trial.h"
#include "heap/decode.h"
#include "heap/lists/list.h"

#include <inttypes.h>

typedef struct {
    const Heap *heap;
    Output *output;
    const char *separator;
} Dump;

static void add_value(Dump *dump, int64_t value, WordKind kind) {
    Text *out = &dump->output->pending;
    if (kind == WORD_CHARACTER) {
        text_addf(out, "%s%c", dump->separator, (int)value);
    } else {
        text_addf(out, "%s%" PRId64, dump->separator, value);
    }
    dump->separator = " ";
}

/* Adds those of the words that lie in the `length` bytes from `at`. */
static void add_words(Dump *dump, const Word *words, uint32_t at, uint32_t length) {
    for (uint32_t end = at + length; words->width && at < end; at += words->width, words++) {
        add_value(dump, heap_word(dump->heap, at, *words), words->kind);
    }
}

static void print_region_words(Dump *dump) {
    const Heap *heap = dump->heap;
    const Shape *shape = &heap->shape;
    uint32_t heads = shape->lists * shape->link;
    for (uint32_t at = 0; at < heads; at += shape->link) {
        add_words(dump, shape->header_words, at, shape->link);
    }
    add_words(dump, shape->prefix_words, heads, shape->prefix - heads);
    for (Block block = heap_first(heap); block.size && output_drain(dump->output);
         block = heap_after(heap, block)) {
        add_words(dump, shape->header_words, block.at, shape->header);
        if (shape->link && !block.used) {
            add_words(dump, shape->header_words, list_next_link_at(heap, block.at), shape->link);
            add_words(dump, shape->header_words, list_previous_link_at(heap, block.at),
                      shape->link);
        }
        uint32_t footer = heap_footer_of(heap, block);
        add_words(dump, shape->header_words, block_end(block) - footer, footer);
    }
    add_words(dump, shape->header_words, heap->state.end, shape->suffix);
}

static void print_status_entries(Dump *dump) {
    const Heap *heap = dump->heap;
    uint32_t entries = heap->shape.side_width ? heap->state.size : 0;
    for (uint32_t at = 0; at < entries && output_drain(dump->output); at++) {
        add_value(dump, heap_status(heap, at), WORD_UNSIGNED);
    }
}

/* The holes, in list order if there is a list, as in "1000:8 1020:380". */
static void print_table(Dump *dump) {
    const Heap *heap = dump->heap;
    uint32_t base = (uint32_t)heap->rules.choice[TRAIT_BASE];
    for (Block block = heap_search_start(heap, 1, NO_ADDRESS);
         block.size && output_drain(dump->output);
         block = heap->shape.lists ? list_after(heap, block) : heap_after(heap, block)) {
        if (!block.used) {
            add_value(dump, base + block.at, WORD_UNSIGNED);
            text_addf(&dump->output->pending, ":%" PRIu32, block.size);
        }
    }
}

void print_dump(const Job *job, Step last, Output *output) {
    for (size_t lane = 0; lane < job->lanes.count && output_flush(output); lane++) {
        Trial *trial = trial_after(job, lane, last, KEEP_BYTES);
        if (trial) {
            Dump dump = {&trial->runner->heap, output, ""};
            (dump.heap->layout->read ? print_region_words : print_table)(&dump);
            print_status_entries(&dump);
        }
        /* A lane that cannot run leaves its line empty, so that the others keep their places. */
        text_add(&output->pending, "\n");
        trial_free(trial);
    }
}
