/* Where each policy puts a request, and when a hole is split. */
#include "rig.h"

#include <string.h>

/* The holes start at 4, 28, 42 and 76, and the last at 90. */
#define HOLES "4 (20) 4 (10) 4 (30) 4 (10) 4 (30)"

static void each_policy_picks_its_hole(void **state) {
    (void)state;
    static const struct {
        const char *words;
        uint32_t address, visited;
    } CASES[] = {{"shadow first", 4, 2},
                 {"shadow next", 4, 2},
                 {"shadow best", 28, 10},
                 {"shadow worst", 42, 10},
                 {"shadow edge", 28, 10}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Rig *rig = rig_named(CASES[i].words, 120);
        rig_arrange(rig, HOLES);
        Outcome failure = rig_malloc(rig, 31);
        expect(rig, failure.result == RESULT_FAILED && failure.visited == 10);
        expect(rig, heap_foresee(&rig->heap, rig->heap.policy, 31).size == 0);
        expect(rig, heap_foresee(&rig->heap, rig->heap.policy, 8).at == CASES[i].address);
        Outcome outcome = rig_malloc(rig, 8);
        expect(rig, outcome.address == CASES[i].address);
        expect(rig, outcome.visited == CASES[i].visited);
        rig_free(rig);
    }
}

static void next_fit_resumes_and_wraps(void **state) {
    (void)state;
    Rig *rig = rig_named("shadow next", 120);
    rig_arrange(rig, HOLES);
    expect(rig, rig_take(rig, 30) == 42);
    expect(rig, rig_take(rig, 10) == 76);
    expect(rig, rig_take(rig, 30) == 90);
    Outcome wrapped = rig_malloc(rig, 5);
    expect(rig, wrapped.address == 4 && wrapped.visited == 3);
    rig_free(rig);
}

static void the_rover_follows_a_merge(void **state) {
    (void)state;
    Rig *rig = rig_named("shadow first", 120);
    rig_arrange(rig, HOLES);
    rig_take(rig, 30);
    expect(rig, rig->heap.state.rover == 42);
    rig_give_back(rig, 42);
    rig_give_back(rig, 38);
    expect(rig, rig->heap.state.rover == 28);
    rig_free(rig);
}

static void edge_weighs_whole_runs_with_their_metadata(void **state) {
    (void)state;
    /* 8 B of payload lie below the hole and 10 B above, but with their tags 24 B and 18 B. */
    Rig *rig = rig_named("tags edge", 95);
    rig_arrange(rig, "4 4 (40) 10");
    rig_take(rig, 2);
    expect_heap(rig, "4 4 (30) 2 10");
    rig_free(rig);
}

static void edge_takes_the_low_end_on_a_tie(void **state) {
    (void)state;
    Rig *rig = rig_named("shadow edge", 50);
    rig_arrange(rig, "2 3 (40) 5");
    rig_take(rig, 7);
    expect_heap(rig, "2 3 7 (33) 5");
    rig_free(rig);
}

static void a_remainder_must_hold_one_byte(void **state) {
    (void)state;
    Rig *rig = rig_named("tags", 90);
    uint32_t address = rig_take(rig, 68);
    expect_heap(rig, "68 (1)");
    rig_give_back(rig, address);
    rig_take(rig, 69);
    expect_heap(rig, "77");
    rig_free(rig);
}

static void nothing_asked_is_no_failure(void **state) {
    (void)state;
    Rig *rig = rig_named("tags", 90);
    Outcome outcomes[] = {rig_malloc(rig, 0), heap_calloc(&rig->heap, 0, (Request){.size = 8}),
                          heap_calloc(&rig->heap, 8, (Request){.size = 0})};
    for (size_t i = 0; i < COUNT_OF(outcomes); i++) {
        expect(rig, outcomes[i].result == RESULT_OK && outcomes[i].address == NO_ADDRESS);
    }
    expect_heap(rig, "(77)");
    rig_free(rig);
}

static void calloc_zeroes_and_refuses_an_overflow(void **state) {
    (void)state;
    Rig *rig = rig_named("tags", 90);
    Outcome wraps_to_8 = heap_calloc(&rig->heap, (UINT64_C(1) << 61) + 1, (Request){.size = 8});
    expect(rig, wraps_to_8.result == RESULT_FAILED);
    uint32_t address = heap_calloc(&rig->heap, 3, (Request){.size = 4}).address;
    expect_heap(rig, "12 (57)");
    expect(rig, memcmp(rig->heap.storage.bytes + address, (uint8_t[12]){0}, 12) == 0);
    rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_policy_picks_its_hole),
        cmocka_unit_test(next_fit_resumes_and_wraps),
        cmocka_unit_test(the_rover_follows_a_merge),
        cmocka_unit_test(edge_weighs_whole_runs_with_their_metadata),
        cmocka_unit_test(edge_takes_the_low_end_on_a_tie),
        cmocka_unit_test(a_remainder_must_hold_one_byte),
        cmocka_unit_test(nothing_asked_is_no_failure),
        cmocka_unit_test(calloc_zeroes_and_refuses_an_overflow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
