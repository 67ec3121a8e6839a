/* What an observer hears: the events in order, and enough to undo any operation exactly. */
#include "rig.h"
#include "support/random.h"

#include <string.h>

enum { MOST_NOTES = 128, MOST_SAVED = 1 << 14, POINTERS = 12, STEPS = 60 };

typedef struct {
    Heap *heap;
    EventKind events[MOST_NOTES];
    Retile retiles[MOST_NOTES];
    struct {
        uint32_t at, length;
    } writes[MOST_NOTES];
    uint8_t saved[MOST_SAVED];
    size_t event_count, retile_count, write_count, saved_length;
} Record;

static void note_event(void *context, const Event *event) {
    Record *record = context;
    assert_true(record->event_count < MOST_NOTES);
    record->events[record->event_count++] = event->kind;
}

static void note_write(void *context, uint32_t at, uint32_t length) {
    Record *record = context;
    assert_true(record->write_count < MOST_NOTES && record->saved_length + length <= MOST_SAVED);
    record->writes[record->write_count].at = at;
    record->writes[record->write_count++].length = length;
    memcpy(record->saved + record->saved_length, record->heap->storage.bytes + at, length);
    record->saved_length += length;
}

static void note_retile(void *context, const Retile *change) {
    Record *record = context;
    assert_true(record->retile_count < MOST_NOTES);
    record->retiles[record->retile_count++] = *change;
}

static void watch(Record *record, Rig *rig) {
    record->heap = &rig->heap;
    record->event_count = record->retile_count = record->write_count = record->saved_length = 0;
    rig->heap.observer = (Observer){record, note_event, note_write, note_retile};
}

static void undo(Record *record, Rig *rig, HeapState state) {
    rig->heap.observer = (Observer){0};
    while (record->write_count-- > 0) {
        uint32_t length = record->writes[record->write_count].length;
        record->saved_length -= length;
        memcpy(rig->heap.storage.bytes + record->writes[record->write_count].at,
               record->saved + record->saved_length, length);
    }
    while (record->retile_count-- > 0) {
        heap_untile(rig_ready(rig), &record->retiles[record->retile_count]);
    }
    rig->heap.state = state;
}

static void expect_events(Record *record, Rig *rig, const EventKind *kinds, size_t size) {
    expect(rig, record->event_count * sizeof *kinds == size);
    expect(rig, memcmp(record->events, kinds, size) == 0);
    watch(record, rig);
}

#define expect_told(record, rig, ...)                                                              \
    expect_events(record, rig, (EventKind[]){__VA_ARGS__}, sizeof((EventKind[]){__VA_ARGS__}))

static void hears_each_decision_in_order(void **state) {
    (void)state;
    Record record;
    Rig *rig = rig_named("shadow edge", 40);
    rig_arrange(rig, "(10) 10 (20)");
    watch(&record, rig);
    rig_malloc(rig, 21);
    expect_told(&record, rig, EVENT_MEASURE, EVENT_SEARCH);
    rig_realloc(rig, 10, 12);
    expect_told(&record, rig, EVENT_CHECK, EVENT_MEASURE, EVENT_WEIGH, EVENT_RESIZE,
                EVENT_NEIGHBOURS);
    rig_give_back(rig, 10);
    expect_told(&record, rig, EVENT_CHECK, EVENT_RELEASE, EVENT_NEIGHBOURS, EVENT_MERGE,
                EVENT_MERGE);
    rig_take(rig, 8);
    expect_told(&record, rig, EVENT_MEASURE, EVENT_SEARCH, EVENT_EDGE, EVENT_SPLIT, EVENT_CLAIM);
    heap_foresee(&rig->heap, rig->heap.policy, 8);
    heap_calloc(&rig->heap, 4, (Request){.size = 8});
    expect_told(&record, rig, EVENT_MEASURE, EVENT_SEARCH, EVENT_WHOLE, EVENT_CLAIM, EVENT_ZERO);
    rig_free(rig);
}

/* Does an operation, undoes it, and does it again for good. */
static uint32_t realloc_twice(Rig *rig, uint32_t address, uint32_t size) {
    Record record;
    Snapshot before = snapshot_take(&rig->heap);
    watch(&record, rig);
    Outcome undone = rig_realloc(rig, address, size);
    undo(&record, rig, before.state);
    uint32_t where;
    expect(rig, snapshot_matches(&before, &rig->heap));
    expect(rig, heap_verify(&rig->heap, &where) == NULL);
    snapshot_free(&before);

    Outcome redone = rig_realloc(rig, address, size);
    expect(rig, redone.address == undone.address && redone.visited == undone.visited);
    if (redone.address != NO_ADDRESS) {
        rig_write_pattern(rig, redone.address, size, size);
    }
    return redone.result == RESULT_OK ? redone.address : address;
}

static void undo_every_step(Rules rules, Random *random, uint32_t region,
                            uint32_t largest_request) {
    Rig *rig = rig_new(rules, region, BY_SORTED_INDEX);
    uint32_t pointers[POINTERS];
    memset(pointers, 0xff, sizeof pointers);
    for (int step = 0; step < STEPS; step++) {
        uint32_t *pointer = &pointers[random_below(random, POINTERS)];
        uint32_t size = random_below(random, 3) ? 1 + random_below(random, largest_request) : 0;
        *pointer = realloc_twice(rig, *pointer, size);
    }
    rig_free(rig);
}

static void can_undo_any_operation(void **state) {
    (void)state;
    Random random = {1};
    Rules rules;
    for (uint32_t turn = 0; next_rules(&turn, &rules);) {
        undo_every_step(rules, &random, 300, 80);
        undo_every_step(rules, &random, GROWING, 1200);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hears_each_decision_in_order),
        cmocka_unit_test(can_undo_any_operation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
