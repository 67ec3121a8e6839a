/* Logs of glibc's mtrace. */
#include "scenario/reading.h"

#include <stdlib.h>

static void reads_each_event(void **state) {
    (void)state;
    assert_log("= Start\n"
               "@ ./a:[0x11] + 0xa0 0x10\n"
               "@ ./a:[0x12] < 0xa0\n"
               "@ ./a:[0x12] > 0xc0 0x20\n"
               "@ ./a:[0x13] - 0xc0\n"
               "= End\n",
               "p1 = malloc(16); p1 = realloc(p1, 32); free(p1)", NULL);
}

static void needs_no_caller_start_or_end(void **state) {
    (void)state;
    assert_log("+ 0xa0 0x8\n"
               "- 0xa0",
               "p1 = malloc(8); free(p1)", NULL);
    assert_log("@ [0x11] + 0xa0 0x8\n", "p1 = malloc(8)", NULL);
}

static void zero_is_bare(void **state) {
    (void)state;
    assert_log("= Start\n"
               "+ 0xa0 0\n",
               "p1 = malloc(0)", NULL);
}

static void a_caller_can_hold_anything(void **state) {
    (void)state;
    assert_log("= Start\n"
               "@ ./x + 0x1 0x2/a - b:(main+1c)[0x11] + 0xa0 0x8\n",
               "p1 = malloc(8)", NULL);
}

static void failed_calls_are_skipped(void **state) {
    (void)state;
    assert_log("= Start\n"
               "+ (nil) 0x7000000000\n"
               "+ 0xa0 0x8\n"
               "! 0xa0 0x7000000000\n"
               "- 0xa0\n",
               "p1 = malloc(8); free(p1)", NULL);
}

static void output_shares_the_file(void **state) {
    (void)state;
    assert_log("12\n"
               "= Start\n"
               "sum + 0x1 0x2\n"
               "- 5\n"
               "wait@ a:[0x1] + 0xa0 0x8\n"
               "bye\n",
               "p1 = malloc(8)", NULL);
}

static void a_second_start_is_a_fork(void **state) {
    (void)state;
    assert_log("= Start\n"
               "+ 0xa0 0x8\n"
               "= Start\n"
               "+ 0xa0 0x8\n"
               "- 0xa0\n",
               "p1 = malloc(8)", "t:3: warning: the program forked");
}

static void so_is_a_buffer_that_is_written_twice(void **state) {
    (void)state;
    enum { BUFFER_SIZE = 512, PAIRS = 12 };
    Text log = repeated("= Start\n", "@ a:[0x1] + 0x5000a0 0x8\n@ a:[0x2] - 0x5000a0\n", PAIRS, "");
    char *unwritten = must_copy(log.bytes + BUFFER_SIZE, log.length - BUFFER_SIZE);
    text_addf(&log, "@ a:[0x3] + 0x5000c0 0x1\n%s@ a:[0x4] + 0x5000e0 0x2\n", unwritten);
    Scenario *scenario = parsed(log.bytes);
    assert_int_equal(scenario_steps(scenario), 2 * PAIRS + 1);
    assert_int_equal(scenario->warnings.count, 1);
    assert_contains(scenario->warnings.items[0], "forked");
    scenario_free(scenario);
    free(unwritten);
    text_free(&log);
}

static void a_cut_line_is_left_out(void **state) {
    (void)state;
    assert_log("= Start\n"
               "+ 0x5000a0 0x8\n"
               "@ ./a:[0x",
               "p1 = malloc(8)", "cut off");
    assert_log("= Start\n"
               "+ 0x5000a0 0x8\n"
               "@ a:[0x1] + 0x5000c0",
               "p1 = malloc(8)", "cut off");
    assert_log("= Start\n"
               "+ 0x5000a0 0x8\n"
               "- 0x500",
               "p1 = malloc(8)", "cut off");
    assert_log("= Start\n"
               "+ 0x5000a0 0x8\n"
               "< 0x5000a0\n",
               "p1 = malloc(8)", "cut off");
    assert_log("= Start\n"
               "+ 0x5000a0 0x8\n"
               "< 0x5000a0\n"
               "> 0x5000c0 0x",
               "p1 = malloc(8)", "cut off");
}

static void an_empty_log_says_how_to_record(void **state) {
    (void)state;
    assert_refused("= Start\n"
                   "= End\n",
                   "LD_PRELOAD=libc_malloc_debug.so.0");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_each_event),
        cmocka_unit_test(needs_no_caller_start_or_end),
        cmocka_unit_test(zero_is_bare),
        cmocka_unit_test(a_caller_can_hold_anything),
        cmocka_unit_test(failed_calls_are_skipped),
        cmocka_unit_test(output_shares_the_file),
        cmocka_unit_test(a_second_start_is_a_fork),
        cmocka_unit_test(so_is_a_buffer_that_is_written_twice),
        cmocka_unit_test(a_cut_line_is_left_out),
        cmocka_unit_test(an_empty_log_says_how_to_record),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
