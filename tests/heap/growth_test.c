/* A region that grows. */
#include "rig.h"

static void grows_by_a_step_or_by_the_block(void **state) {
    (void)state;
    Rig *rig = rig_named("csapp", GROWING);
    expect_heap(rig, "(4088)");
    rig_take(rig, 4088);
    expect(rig, rig->heap.state.size == 16 + 4096);
    rig_take(rig, 8);
    expect_heap(rig, "4088 8 (4072)");
    rig_take(rig, 5000);
    expect_heap(rig, "4088 8 5000 (4072)");
    expect(rig, rig->heap.state.size == 16 + 4096 + 4096 + 5008);
    rig_free(rig);
}

static void new_space_joins_the_last_hole_under_any_rule(void **state) {
    (void)state;
    Rig *rig = rig_named("lowbit coalesce=none", GROWING);
    rig_take(rig, 3996);
    rig_take(rig, 196);
    expect_heap(rig, "3996 196 (3988)");
    rig_free(rig);
}

static void growing_visits_all_and_leaves_the_rover(void **state) {
    (void)state;
    Rig *rig = rig_named("shadow next", GROWING);
    rig_take(rig, 100);
    rig_take(rig, 100);
    expect(rig, rig_malloc(rig, 4000).visited == 3);
    expect(rig, rig->heap.state.rover == 100);
    rig_free(rig);
}

static void edge_does_not_hug_the_open_end(void **state) {
    (void)state;
    Rig *rig = rig_named("shadow edge", GROWING);
    rig_take(rig, 8);
    rig_take(rig, 4);
    expect_heap(rig, "8 4 (4084)");
    rig_free(rig);
}

static void growth_stops_at_the_layouts_limit(void **state) {
    (void)state;
    Rig *rig = rig_named("lockbyte", GROWING);
    Snapshot before = snapshot_take(&rig->heap);
    expect(rig, rig_malloc(rig, 61440).result == RESULT_FAILED);
    expect(rig, snapshot_matches(&before, &rig->heap));
    rig_take(rig, 61439);
    expect(rig, rig->heap.state.size == 65542);
    expect_heap(rig, "61439 (4093)");
    snapshot_free(&before);
    rig_free(rig);
}

static void a_large_region_needs_no_bytes(void **state) {
    (void)state;
    Rig *rig = rig_new(rules_named("csapp"), GROWING, BY_INDEX);
    rig->heap.storage.keeps_data_up_to = 5000;
    uint32_t address = rig_take(rig, 4000);
    rig_write_pattern(rig, address, 4000, 1);
    assert_int_equal(rig_realloc(rig, address, 4096).address, address + 4008);
    expect(rig, heap_calloc(&rig->heap, 1, (Request){.size = 4000}).address == address);
    expect(rig, rig_holds_pattern(rig, address, 4000, 1));
    assert_int_equal(rig->reserved, 16 + 4096);
    expect_heap(rig, "4000 4096 (80)");
    rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(grows_by_a_step_or_by_the_block),
        cmocka_unit_test(new_space_joins_the_last_hole_under_any_rule),
        cmocka_unit_test(growing_visits_all_and_leaves_the_rover),
        cmocka_unit_test(edge_does_not_hug_the_open_end),
        cmocka_unit_test(growth_stops_at_the_layouts_limit),
        cmocka_unit_test(a_large_region_needs_no_bytes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
