#include "replay/stage.h"

/* A search is stepped from hole to hole only while it is this short; otherwise it is summed up. */
enum { MOST_LOOKS = 6, MOST_BLOCKS_STEPPED = 48, MOST_SLIDES = 12 };

static void add_stage(StageList *stages, StageKind kind, size_t moment) {
    LIST_PUSH(*stages, (Stage){.kind = kind, .moment = moment});
}

static void add_looks(Journal *journal, size_t moment, StageList *stages) {
    const Event *search = &journal->moments.items[moment].event;
    if (search->visited > MOST_BLOCKS_STEPPED || heap_halves(&journal->runner->heap)) {
        return;
    }
    journal_return_to_moment(journal, moment);
    const Heap *heap = &journal->runner->heap;
    size_t first = stages->count;
    Block block = {0};
    for (uint32_t reached = 1; reached < search->visited; reached++) {
        block = heap_examined_after(heap, search, block);
        if (!block.used) {
            LIST_PUSH(*stages, (Stage){STAGE_LOOK, moment, reached});
        }
    }
    stages->count = stages->count - first > MOST_LOOKS ? first : stages->count;
}

/* The comparison comes once the place is settled: after the search, or after its choice of edge. */
static void add_comparison(const Journal *journal, size_t moment, StageList *stages) {
    const Moment *moments = journal->moments.items;
    bool is_edge = moments[moment].event.kind == EVENT_EDGE;
    bool edge_follows =
        moment + 1 < journal->moments.count && moments[moment + 1].event.kind == EVENT_EDGE;
    const Event *search = &moments[moment - is_edge].event;
    if (search->kind == EVENT_SEARCH && search->block.size && !edge_follows &&
        !journal->runner->heap.layout->policy) {
        add_stage(stages, STAGE_OTHERS, moment - is_edge);
    }
}

void stages_list(Journal *journal, StageList *stages) {
    stages->count = 0;
    for (size_t moment = 0; moment < journal->moments.count; moment++) {
        EventKind kind = journal->moments.items[moment].event.kind;
        if (kind == EVENT_SLIDE && moment >= MOST_SLIDES) {
            continue;
        }
        if (kind == EVENT_SEARCH) {
            add_looks(journal, moment, stages);
        } else if (kind == EVENT_NEIGHBOURS) {
            add_stage(stages, STAGE_LOW_NEIGHBOUR, moment);
            add_stage(stages, STAGE_HIGH_NEIGHBOUR, moment);
        }
        add_stage(stages, STAGE_EVENT, moment);
        add_comparison(journal, moment, stages);
    }
}
