/* The three realloc rules, case by case. */
#include "rig.h"

enum { PATTERN = 7 };

/* The block that is resized is always the second. */
typedef struct {
    const char *before;
    uint32_t size;
    const char *after; /* NULL when the request must fail */
    uint32_t visited;
} Case;

static void try_case(const char *words, uint32_t region, Case change) {
    Rig *rig = rig_named(words, region);
    rig_arrange(rig, change.before);
    Block old = heap_after(&rig->heap, heap_first(&rig->heap));
    uint32_t address = heap_payload(&rig->heap, old);
    uint32_t length = heap_capacity(&rig->heap, old);
    rig_write_pattern(rig, address, length, PATTERN);
    rig->heap.state.rover = old.at;
    Snapshot before = snapshot_take(&rig->heap);

    Outcome outcome = rig_realloc(rig, address, change.size);
    expect(rig, outcome.visited == change.visited);
    if (change.after) {
        uint32_t kept = length < change.size ? length : change.size;
        expect_heap(rig, change.after);
        expect(rig, rig_holds_pattern(rig, outcome.address, kept, PATTERN));
    } else {
        expect(rig, outcome.result == RESULT_FAILED && snapshot_matches(&before, &rig->heap));
    }
    snapshot_free(&before);
    rig_free(rig);
}

static void inplace_shrinks_and_frees_the_remainder(void **state) {
    (void)state;
    try_case("tags", 109, (Case){"20 40 20", 10, "20 10 (22) 20", 0});
    try_case("tags", 109, (Case){"20 40 (20)", 10, "20 10 (50)", 0});
    try_case("tags", 109, (Case){"20 40 (20)", 32, "20 40 (20)", 0});
}

static void inplace_grows_into_the_next_hole(void **state) {
    (void)state;
    try_case("tags", 109, (Case){"20 40 (20)", 50, "20 50 (10)", 0});
    try_case("tags", 109, (Case){"20 40 (20)", 60, "20 68", 0});
}

static void inplace_moves_when_it_cannot_stay(void **state) {
    (void)state;
    try_case("tags", 109, (Case){"(50) 10 (20)", 39, "39 (49)", 1});
    try_case("tags", 109, (Case){"(20) 40 (20)", 69, NULL, 3});
}

static void merge_can_use_both_neighbours(void **state) {
    (void)state;
    try_case("prevsize", 88, (Case){"(16) 32 (16)", 80, "80", 1});
}

static void merge_saves_data_from_the_header_of_a_split(void **state) {
    (void)state;
    /* The new hole's header lands at 32, inside the old payload at 24 to 71. */
    try_case("prevsize", 88, (Case){"(8) 48 8", 24, "24 (32) 8", 1});
    /* Against the high edge, it is the block's own header that lands there. */
    try_case("prevsize edge", 88, (Case){"16 40 8", 24, "16 (8) 24 8", 3});
}

static void a_failed_merge_restores_every_byte(void **state) {
    (void)state;
    try_case("prevsize", 88, (Case){"(16) 32 (16)", 81, NULL, 1});
    try_case("tags realloc=merge", 109, (Case){"(20) 40 (20)", 97, NULL, 1});
    try_case("shadow realloc=merge", 80, (Case){"(20) 40 (20)", 81, NULL, 1});
}

static void copy_moves_even_to_shrink(void **state) {
    (void)state;
    try_case("csapp", 104, (Case){"8 16 (40)", 8, "8 (16) 8 (24)", 3});
    try_case("csapp", 104, (Case){"8 48 8", 8, NULL, 3});
}

static void null_allocates_and_zero_frees(void **state) {
    (void)state;
    Rig *rig = rig_named("tags", 90);
    uint32_t address = rig_realloc(rig, NO_ADDRESS, 5).address;
    expect_heap(rig, "5 (64)");
    Outcome freed = rig_realloc(rig, address, 0);
    expect(rig, freed.result == RESULT_OK && freed.address == NO_ADDRESS);
    expect_heap(rig, "(77)");
    rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(inplace_shrinks_and_frees_the_remainder),
        cmocka_unit_test(inplace_grows_into_the_next_hole),
        cmocka_unit_test(inplace_moves_when_it_cannot_stay),
        cmocka_unit_test(merge_can_use_both_neighbours),
        cmocka_unit_test(merge_saves_data_from_the_header_of_a_split),
        cmocka_unit_test(a_failed_merge_restores_every_byte),
        cmocka_unit_test(copy_moves_even_to_shrink),
        cmocka_unit_test(null_allocates_and_zero_frees),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
