/* What names hold in a lane, and which pointers are refused. */
#include "fixtures.h"

/* Expects a word for each step, then the live bytes and the steps whose blocks have leaked. */
static void expect(const char *text, const char *expected) {
    static const char *const RESULTS[] = {"ok", "failed", "invalid"};
    Lane *lane = lane_after("tags/first", FIXED(100), text);
    Step steps = lane->step;
    Text got = {0};
    for (Step step = 1; step <= steps; step++) {
        lane_seek(lane, step);
        if (scenario_op(lane_scenario(lane), step)->kind == OP_CHECK) {
            text_add(&got, lane->report.is_valid ? "yes " : "no ");
        } else {
            text_addf(&got, "%s ", RESULTS[lane->report.outcome.result]);
        }
    }
    text_addf(&got, "| live %u", lane->viewer->tally.live);
    for (Step origin = 1; origin <= steps; origin++) {
        if (ledger_is_leaked(&lane->ledger, origin, steps)) {
            text_addf(&got, ", leaked %u", origin);
        }
    }
    assert_string_equal(text_string(&got), expected);
    text_free(&got);
    lane_and_scenario_free(lane);
}

static void a_name_is_null_after_a_failure(void **state) {
    (void)state;
    expect("a = malloc(500); check(a); free(a); free(a)", "failed no ok ok | live 0");
    expect("a = malloc(500); a = realloc(a, 8); check(a)", "failed ok yes | live 8");
    expect("a = malloc(0); check(a); free(a)", "ok no ok | live 0");
}

static void a_block_leaks_with_its_last_name(void **state) {
    (void)state;
    expect("a = malloc(8); a = malloc(4); free(a)", "ok ok ok | live 8, leaked 1");
    expect("a = malloc(8); a = malloc(500)", "ok failed | live 8, leaked 1");
    expect("a = malloc(8); a = NULL; free(a)", "ok ok | live 8, leaked 1");
    expect("a = malloc(8); b = a; a = NULL; free(b)", "ok ok | live 0");
    expect("a = malloc(8); free(a); a = malloc(4)", "ok ok ok | live 4");
}

static void a_leak_is_not_known_before_it_happens(void **state) {
    (void)state;
    Lane *lane = lane_after("tags/first", FIXED(100), "a = malloc(8); check(a); a = malloc(4)");
    assert_false(ledger_is_leaked(&lane->ledger, 1, 2));
    assert_true(ledger_is_leaked(&lane->ledger, 1, 3));
    lane_and_scenario_free(lane);
}

static void a_failed_realloc_leaves_its_pointer_as_it_was(void **state) {
    (void)state;
    expect("p = malloc(8); p = realloc(p, 500); check(p); free(p)", "ok failed yes ok | live 0");
    expect("p = malloc(8); q = realloc(p, 500); check(q); check(p)", "ok failed no yes | live 8");
    expect("p = malloc(8); p = realloc(p, 500); p = malloc(4)", "ok failed ok | live 12, leaked 1");
    expect("p = malloc(8); q = p; p = realloc(p, 500); free(q); free(p)",
           "ok failed ok invalid | live 0");
}

static void realloc_ends_the_old_pointer_even_in_place(void **state) {
    (void)state;
    expect("p = malloc(8); q = realloc(p, 12); free(p); check(p)", "ok ok invalid yes | live 12");
    expect("p = malloc(8); q = realloc(p, 0); free(p); free(q)", "ok ok invalid ok | live 0");
}

static void a_double_free_is_refused_after_the_address_is_reused(void **state) {
    (void)state;
    expect("a = malloc(8); free(a); b = malloc(8); free(a); realloc(a, 4); check(a); check(b)",
           "ok ok ok invalid invalid yes yes | live 8");
}

static void a_pointer_with_an_offset_is_refused(void **state) {
    (void)state;
    expect("a = malloc(8); free(a + 3); check(a + 3); b = realloc(a + 3, 4); free(a)",
           "ok invalid no invalid ok | live 0");
    expect("a = malloc(8); b = malloc(8); free(a + 16); check(a + 16)",
           "ok ok invalid yes | live 16");
    expect("a = malloc(8); free(a - 50); check(a + 5000000000)", "ok invalid no | live 8");
    expect("a = malloc(8); b = a + 3; free(b); free(b - 3)", "ok invalid ok | live 0");
}

static void data_survives_a_move(void **state) {
    (void)state;
    Lane *lane =
        lane_after("tags/first", FIXED(100), "a = malloc(4); b = malloc(4); c = realloc(a, 6)");
    assert_int_equal(lane->report.outcome.address, 33);
    assert_memory_equal(lane_heap(lane)->storage.bytes + 33, "aaaacc", 6);
    lane_and_scenario_free(lane);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_name_is_null_after_a_failure),
        cmocka_unit_test(a_block_leaks_with_its_last_name),
        cmocka_unit_test(a_leak_is_not_known_before_it_happens),
        cmocka_unit_test(a_failed_realloc_leaves_its_pointer_as_it_was),
        cmocka_unit_test(realloc_ends_the_old_pointer_even_in_place),
        cmocka_unit_test(a_double_free_is_refused_after_the_address_is_reused),
        cmocka_unit_test(a_pointer_with_an_offset_is_refused),
        cmocka_unit_test(data_survives_a_move),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
