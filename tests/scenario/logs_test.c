/* What the readers of logs share, and telling them from other files. */
#include "scenario/bundled.h"
#include "scenario/reading.h"

#include <string.h>

static void unknown_frees_are_counted_in_one_warning(void **state) {
    (void)state;
    assert_log("+ 0xa0 0x8\n"
               "- 0xb0\n"
               "- 0xa0\n"
               "- 0xa0\n",
               "p1 = malloc(8); free(p1)", "t:2: warning: 2 frees skipped");
}

static void realloc_of_an_unknown_address_is_malloc(void **state) {
    (void)state;
    assert_log("realloc(0xb0, 8) = 0xa0\n", "p1 = malloc(8)", NULL);
}

static void an_address_handed_out_again_was_freed(void **state) {
    (void)state;
    assert_log("+ 0xa0 0x8\n"
               "+ 0xa0 0x9\n"
               "- 0xa0\n",
               "p1 = malloc(8); free(p1); p2 = malloc(9); free(p2)", "t:2: warning: 1 free added");
    assert_log("+ 0xa0 0x8\n"
               "+ 0xc0 0x9\n"
               "< 0xc0\n"
               "> 0xa0 0x20\n",
               "p1 = malloc(8); p2 = malloc(9); free(p1); p2 = realloc(p2, 32)", "1 free added");
}

static void a_scenario_can_quote_a_log(void **state) {
    (void)state;
    assert_log("# --7-- malloc(5) = 0xA0\n"
               "malloc(8)\n",
               "malloc(8)", NULL);
    assert_log("// @ a:[0x1] + 0xa0 0x5\n"
               "malloc(8)\n",
               "malloc(8)", NULL);
    assert_log("say ltrace shows malloc(5) = 0xa0\n"
               "malloc(8)\n",
               "malloc(8)", NULL);
    assert_log("title ==7== Command: ./a\n"
               "malloc(8)\n",
               "malloc(8)", NULL);
    assert_log("/*\n"
               "= Start\n"
               "malloc(5) = 0xa0\n"
               "+++ exited (status 0) +++\n"
               "*/\n"
               "malloc(8)\n",
               "malloc(8)", NULL);
}

static void so_can_a_course_trace(void **state) {
    (void)state;
    assert_log("# from malloc(8) = 0xa0\n"
               "a 1 8\n",
               "p1 = malloc(8)", NULL);
}

static void a_faulty_scenario_is_no_log(void **state) {
    (void)state;
    assert_refused("p = malloc(8)\n"
                   "free(p) = 3\n",
                   "t:2:");
}

static void any_amount_of_output_can_come_first(void **state) {
    (void)state;
    static const char *const LOGS[] = {"= Start\n+ 0xa0 0x8\n", "--7-- malloc(8) = 0xA0\n",
                                       "malloc(8) = 0xa0\n"};
    for (size_t i = 0; i < COUNT_OF(LOGS); i++) {
        Text log = repeated("1\nls /*\n", "a 1 2\nx = f(3) - 4\n", 5000, LOGS[i]);
        assert_log(log.bytes, "p1 = malloc(8)", NULL);
        text_free(&log);
    }
}

static void every_free_finds_its_block_among_many(void **state) {
    (void)state;
    enum { BLOCKS = 5000, STRIDE = 2731 }; /* which have no common factor */
    Text log = {0};
    for (unsigned i = 0; i < BLOCKS; i++) {
        text_addf(&log, "+ %#x 0x8\n", (i + 1) * 4096);
    }
    for (unsigned i = 0; i < BLOCKS; i++) {
        text_addf(&log, "- %#x\n", (i * STRIDE % BLOCKS + 1) * 4096);
    }
    text_add(&log, "= End\n");
    Scenario *scenario = parsed(log.bytes);
    assert_int_equal(scenario_steps(scenario), 2 * BLOCKS);
    for (Step i = 0; i < BLOCKS; i++) {
        assert_int_equal(scenario_op(scenario, BLOCKS + 1 + i)->source, i * STRIDE % BLOCKS + 1);
    }
    scenario_free(scenario);
    text_free(&log);
}

static void a_real_log_can_be_cut_anywhere(void **state) {
    (void)state;
    enum { FROM = 500, TO = 900 };
    for (size_t i = bundled_lesson_count(); i < bundled_count(); i++) {
        Step in_whole_lines = 1;
        for (size_t length = FROM; length < TO; length++) {
            Diagnostic diagnostic = {0};
            Scenario *scenario = scenario_parse(bundled_at(i)->bytes, length, "t", &diagnostic);
            assert_non_null(scenario);
            assert_true(scenario_steps(scenario) >= in_whole_lines);
            if (bundled_at(i)->bytes[length - 1] == '\n') {
                in_whole_lines = scenario_steps(scenario);
            }
            for (size_t warning = 0; warning < scenario->warnings.count; warning++) {
                assert_contains(scenario->warnings.items[warning], "cut off");
            }
            scenario_free(scenario);
        }
    }
}

static void bundled_traces_are_small_clean_and_described(void **state) {
    (void)state;
    assert_int_equal(bundled_count() - bundled_lesson_count(), 3);
    for (size_t i = bundled_lesson_count(); i < bundled_count(); i++) {
        const Bundled *trace = bundled_at(i);
        assert_ptr_equal(bundled_find(trace->name), trace);
        assert_true(*trace->title && *trace->summary);
        assert_null(strchr(trace->bytes, '/'));
        assert_in_range(trace->length, 1, 120000);
        Scenario *scenario = parsed(trace->bytes);
        assert_in_range(scenario_steps(scenario), 1500, 5000);
        assert_int_equal(scenario->warnings.count, 0);
        assert_int_equal(scenario->defaults.region.kind, REGION_GROWS);
        scenario_free(scenario);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unknown_frees_are_counted_in_one_warning),
        cmocka_unit_test(realloc_of_an_unknown_address_is_malloc),
        cmocka_unit_test(an_address_handed_out_again_was_freed),
        cmocka_unit_test(a_scenario_can_quote_a_log),
        cmocka_unit_test(so_can_a_course_trace),
        cmocka_unit_test(a_faulty_scenario_is_no_log),
        cmocka_unit_test(any_amount_of_output_can_come_first),
        cmocka_unit_test(every_free_finds_its_block_among_many),
        cmocka_unit_test(a_real_log_can_be_cut_anywhere),
        cmocka_unit_test(bundled_traces_are_small_clean_and_described),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
