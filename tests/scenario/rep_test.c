/* Malloc lab and CS107 traces. */
#include "scenario/reading.h"

static void reads_with_or_without_a_header(void **state) {
    (void)state;
    const char *steps = "p17 = malloc(8); p17 = realloc(p17, 20); free(p17)";
    assert_steps("a 17 8\nr 17 20\nf 17\n", steps);
    assert_steps("20000\n1\n3\n1\na 17 8\nr 17 20\nf 17\n", steps);
    assert_steps("# note\r\n0 -1 3 0\r\n\r\n A\t17  8 # why\r\nr 17 20 \r\nf 17", steps);
}

static void a_trace_has_its_own_defaults(void **state) {
    (void)state;
    Scenario *scenario = parsed("a 0 1");
    int layout = scenario->defaults.lists[TRAIT_LAYOUT].choices.items[0];
    assert_string_equal(trait_choice(TRAIT_LAYOUT, layout)->name, "csapp");
    assert_int_equal(scenario->defaults.region.kind, REGION_GROWS);
    assert_int_equal(scenario->warnings.count, 0);
    scenario_free(scenario);
}

static void a_name_like_a_letter_of_a_trace_is_still_a_scenario(void **state) {
    (void)state;
    assert_steps("a = malloc(1)", "a = malloc(1)");
}

static void an_id_without_a_block_is_null(void **state) {
    (void)state;
    assert_steps("f -1\nf 9\nr 4 6\nf 4\nf 4",
                 "free(NULL); free(NULL); p4 = malloc(6); free(p4); free(NULL)");
    assert_steps("a 1 5\nr 1 0\nr 1 7", "p1 = malloc(5); p1 = realloc(p1, 0); p1 = malloc(7)");
}

static void allocating_over_a_block_drops_it(void **state) {
    (void)state;
    Scenario *scenario =
        parsed("a 9000000000 1\na 9000000000 80000000000000000\nf 9000000000\na 9000000000 2");
    assert_int_equal(scenario_op(scenario, 2)->drops, 1);
    assert_int_equal(scenario_op(scenario, 2)->size, 80000000000000000);
    assert_int_equal(scenario_op(scenario, 3)->source, 2);
    assert_int_equal(scenario_op(scenario, 4)->drops, 0);
    scenario_free(scenario);
}

static void a_missing_size_repeats_with_one_warning(void **state) {
    (void)state;
    Scenario *scenario = parsed("a 1 30\nf 1\na 2\na 3 \n");
    assert_int_equal(scenario_op(scenario, 4)->size, 30);
    assert_int_equal(scenario->warnings.count, 1);
    assert_contains(scenario->warnings.items[0], "t:3: warning: no size");
    scenario_free(scenario);
    assert_refused("a 1\n", "t:1:4: expected a size");
}

static void a_wrong_count_is_a_warning(void **state) {
    (void)state;
    Scenario *scenario = parsed("0\n2\n1\n0\na 0 1\na 1 1\n");
    assert_int_equal(scenario_steps(scenario), 2);
    assert_contains(scenario->warnings.items[0], "t:3: warning: the header says 1 operation,");
    scenario_free(scenario);
}

static void refuses_broken_lines(void **state) {
    (void)state;
    assert_refused("a 0 1\nx 0 1", "t:2:1: expected a, r or f, not 'x'");
    assert_refused("a 0 1\nf", "t:2:2: expected an id");
    assert_refused("a -1 1", "expected an id, not '-1'");
    assert_refused("a 0 1,000", "t:1:5: a comma splits this number");
    assert_refused("a 0 1.500", "t:1:5: a separator splits this number");
    assert_refused("a 0 1.5K", "expected a size, not '1.5K'");
    assert_refused("a 0 45 000", "t:1:8: a space splits this number");
    assert_refused("a 0 45\u202f500", "t:1:8: a space splits this number");
    assert_refused("a 0 45 6", "expected the end of the line, not '6'");
    assert_refused("20 000\n1\n1\n1\na 0 1", "t:1:4: a space splits this number");
    assert_refused("0\n1\n1 200\n1\na 0 1", "more than four numbers");
    assert_refused("a 0 18446744073709551616", "does not fit in 64 bits");
    assert_refused("1\n2\na 0 1", "this header has 2 numbers, not four");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_with_or_without_a_header),
        cmocka_unit_test(a_trace_has_its_own_defaults),
        cmocka_unit_test(a_name_like_a_letter_of_a_trace_is_still_a_scenario),
        cmocka_unit_test(an_id_without_a_block_is_null),
        cmocka_unit_test(allocating_over_a_block_drops_it),
        cmocka_unit_test(a_missing_size_repeats_with_one_warning),
        cmocka_unit_test(a_wrong_count_is_a_warning),
        cmocka_unit_test(refuses_broken_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
