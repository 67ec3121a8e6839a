/* The output for people, and what becomes of output that cannot be written. */
#include "program.h"

#include <unistd.h>

#define LESSON                                                                                     \
    "title Two blocks\nregion 128\nlayout shadow\n"                                                \
    "say Here they come.\na = malloc(8)\nb = malloc(4)\nfree(a)\nc = malloc(120)\nsay The end."

static void a_run_tells_each_step_and_ends_with_the_figures(void **state) {
    (void)state;
    Ran ran = run_shell("heapstep run -", LESSON);
    assert_int_equal(ran.status, 0);
    assert_printed(&ran.out, "Two blocks\n");
    assert_printed(&ran.out, "Step 1: a = malloc(8)\n  Here they come.\n");
    assert_printed(&ran.out, "Step 4: c = malloc(120)\n  The end.\n");
    assert_printed(&ran.out, "NULL  124 B are free");
    assert_printed(&ran.out, "\nlargest hole ");
    ran_free(&ran);
}

static void each_lane_has_a_sentence_and_a_map_for_each_step(void **state) {
    (void)state;
    expect_output("heapstep run --step 2 - | grep -c '^  shadow/edge '", LESSON, "6\n");
}

static void captions_are_marked_when_options_change_the_lanes(void **state) {
    (void)state;
    expect_output_with("heapstep run -l csapp -", LESSON, "As written, for other lanes: The end.");
    expect_output_with("heapstep run -r 64 -", LESSON, "As written, for other lanes: The end.");
    expect_output_with("heapstep run -l shadow -r 128 -", LESSON, "\n  The end.");
}

static void settings_that_all_lanes_share_are_said_once(void **state) {
    (void)state;
    const char *run = "heapstep run -l csapp --align 16 --header 4,8 -p first -";
    expect_output_with(run, LESSON, "Two blocks\nWith align=16\n");
    expect_output_with(run, LESSON, "\n  csapp/first/header=8  ");
}

static void a_summary_is_a_table_of_the_figures(void **state) {
    (void)state;
    expect_output("heapstep run --summary -", LESSON,
                  "layout            shadow   shadow\n"
                  "policy             first     edge\n"
                  "coalesce            both     both\n"
                  "realloc          inplace  inplace\n"
                  "steps                  4        4\n"
                  "  failed               1        0\n"
                  "  invalid              0        0\n"
                  "region             128 B    128 B\n"
                  "  live               4 B    124 B\n"
                  "  padding            0 B      0 B\n"
                  "  metadata           0 B      0 B\n"
                  "  free             124 B      4 B\n"
                  "status array       128 B    128 B\n"
                  "largest hole       116 B      4 B\n"
                  "fragmentation         6%       0%\n"
                  "peak live           12 B    124 B\n"
                  "utilization           9%      97%\n"
                  "blocks visited         6        5\n");
}

static void many_lanes_stay_within_the_width(void **state) {
    (void)state;
    expect_output("heapstep run -l all -p all - | awk 'length > 80'", LESSON, "");
    expect_output("heapstep run --summary -l all -p all - |"
                  "awk '/^layout/ { lanes += NF - 1 } END { print lanes }'",
                  LESSON, "46\n");
}

static void a_pipe_gets_no_colour_and_ascii_when_it_must(void **state) {
    (void)state;
    expect_output("heapstep run - | tr -d ' -~\\n'", LESSON, "");
    expect_output("(export LC_ALL=C.UTF-8; heapstep run --ascii -) | tr -d ' -~\\n'", LESSON, "");
    expect_output_with("export LC_ALL=C.UTF-8; heapstep run -", LESSON, "✓");
}

static void control_characters_in_a_file_name_are_spelled_out(void **state) {
    (void)state;
    Ran ran = run_shell("cat > 'a\033[2J'; heapstep run a*", "a = malloc(8)");
    assert_printed(&ran.out, "a^[[2J");
    assert_not_printed(&ran.out, "\033");
    ran_free(&ran);
}

static void control_characters_in_a_file_never_come_out(void **state) {
    (void)state;
    Ran ran = run_shell("heapstep run -", "title \033]0;x\a\nsay \033[2J\na = malloc(8)");
    assert_int_equal(ran.status, 0);
    assert_printed(&ran.out, "^[]0;x^G");
    assert_not_printed(&ran.out, "\033");
    assert_not_printed(&ran.err, "\033");
    ran_free(&ran);
}

static void a_closed_pipe_is_a_quiet_exit(void **state) {
    (void)state;
    expect_output(
        "cat > s; for form in --ascii --json --dump; do"
        "  { heapstep run $form -l shadow -r 1M s; echo $? >> status; } | head -c 1 > one;"
        "done; cat status",
        "p[1..20000] = malloc(8)", "0\n0\n0\n");
}

static void a_failed_write_is_reported(void **state) {
    (void)state;
    Ran ran = run_shell("heapstep run --summary - >&-", LESSON);
    assert_int_equal(ran.status, 1);
    assert_printed(&ran.err, "cannot write the output");
    ran_free(&ran);
    if (access("/dev/full", W_OK) == 0) {
        ran = run_shell("heapstep run --json - > /dev/full", LESSON);
        assert_int_equal(ran.status, 1);
        assert_printed(&ran.err, "No space left");
        ran_free(&ran);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(captions_are_marked_when_options_change_the_lanes),
        cmocka_unit_test(settings_that_all_lanes_share_are_said_once),
        cmocka_unit_test(a_run_tells_each_step_and_ends_with_the_figures),
        cmocka_unit_test(each_lane_has_a_sentence_and_a_map_for_each_step),
        cmocka_unit_test(a_summary_is_a_table_of_the_figures),
        cmocka_unit_test(many_lanes_stay_within_the_width),
        cmocka_unit_test(a_pipe_gets_no_colour_and_ascii_when_it_must),
        cmocka_unit_test(control_characters_in_a_file_name_are_spelled_out),
        cmocka_unit_test(control_characters_in_a_file_never_come_out),
        cmocka_unit_test(a_closed_pipe_is_a_quiet_exit),
        cmocka_unit_test(a_failed_write_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
