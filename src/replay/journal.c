#include "replay/journal.h"

#include "support/bounds.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_REMEMBERED_STEPS = 16384, MOST_BYTES = 8 << 20 };

void journal_free(Journal *journal) {
    free(journal->steps.items);
    free(journal->moments.items);
    free(journal->writes.items);
    free(journal->overwritten.items);
    free(journal->retiles.items);
    *journal = (Journal){0};
}

void journal_forget(Journal *journal) {
    journal->steps.count = journal->moments.count = 0;
    journal->writes.count = journal->overwritten.count = journal->retiles.count = 0;
}

static Bookmark bookmark_here(const Journal *journal) {
    return (Bookmark){journal->writes.count, journal->retiles.count, journal->runner->heap.state,
                      journal->runner->tally};
}

static void note_event(void *context, const Event *event) {
    Journal *journal = context;
    LIST_PUSH(journal->moments, (Moment){*event, bookmark_here(journal)});
}

static void note_write(void *context, uint32_t at, uint32_t length) {
    Journal *journal = context;
    bool is_kept = heap_keeps_data(&journal->runner->heap);
    LIST_PUSH(journal->writes, (Write){at, length, is_kept});
    if (!is_kept) {
        return;
    }
    LIST_RESERVE(journal->overwritten, journal->overwritten.count + length);
    memcpy(journal->overwritten.items + journal->overwritten.count,
           journal->runner->heap.storage.bytes + at, length);
    journal->overwritten.count += length;
}

static void note_retile(void *context, const Retile *change) {
    Journal *journal = context;
    LIST_PUSH(journal->retiles, (PastRetile){*change, journal->runner->heap.state.size});
}

Report journal_step(Journal *journal) {
    if (journal->steps.count >= MOST_REMEMBERED_STEPS || journal->overwritten.count >= MOST_BYTES) {
        journal_forget(journal);
    }
    journal->moments.count = 0;
    LIST_PUSH(journal->steps, bookmark_here(journal));
    Heap *heap = &journal->runner->heap;
    heap->observer = (Observer){journal, note_event, note_write, note_retile};
    Report report = runner_step(journal->runner);
    heap->observer = (Observer){0};
    return report;
}

static void undo_to(Journal *journal, const Bookmark *bookmark) {
    Runner *runner = journal->runner;
    while (journal->writes.count > bookmark->writes) {
        Write write = journal->writes.items[--journal->writes.count];
        if (write.is_kept) {
            journal->overwritten.count -= write.length;
            memcpy(runner->heap.storage.bytes + write.at,
                   journal->overwritten.items + journal->overwritten.count, write.length);
        }
    }
    while (journal->retiles.count > bookmark->retiles) {
        const PastRetile *past = &journal->retiles.items[--journal->retiles.count];
        runner->heap.state.size = past->region;
        heap_untile(&runner->heap, &past->change);
    }
    runner->heap.state = bookmark->state;
    runner->tally = bookmark->tally;
}

bool journal_return_to_step(Journal *journal, Step step) {
    if (journal->steps.count == 0 || step < journal->steps.items[0].tally.step) {
        return false;
    }
    size_t kept = step - journal->steps.items[0].tally.step;
    if (kept >= journal->steps.count) {
        return false;
    }
    undo_to(journal, &journal->steps.items[kept]);
    journal->steps.count = kept;
    journal->moments.count = 0;
    return true;
}

/* Halfway through a step, a block can be smaller than its request. */
static uint32_t live_bytes_of(const Runner *runner, const Block blocks[2]) {
    uint32_t live = 0;
    for (int i = 0; i < 2; i++) {
        if (blocks[i].used) {
            live += min_u32(runner_request(runner, blocks[i].tag),
                            heap_capacity(&runner->heap, blocks[i]));
        }
    }
    return live;
}

void journal_return_to_moment(Journal *journal, size_t moment) {
    Runner *runner = journal->runner;
    undo_to(journal, &journal->moments.items[moment].bookmark);
    /* A runner counts a step only at its end, but figures must add up at every moment. */
    const Bookmark *start = &journal->steps.items[journal->steps.count - 1];
    for (size_t i = start->retiles; i < journal->retiles.count; i++) {
        const Retile *change = &journal->retiles.items[i].change;
        runner->tally.live +=
            live_bytes_of(runner, change->come) - live_bytes_of(runner, change->gone);
    }
}

const Event *journal_event(const Journal *journal, EventKind kind) {
    for (size_t i = 0; i < journal->moments.count; i++) {
        if (journal->moments.items[i].event.kind == kind) {
            return &journal->moments.items[i].event;
        }
    }
    return NULL;
}
