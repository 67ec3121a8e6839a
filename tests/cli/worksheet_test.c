/* The worksheet command: its sheets and keys, and what it refuses. */
#include "program.h"

static const char TEXTBOOK[] = "holes 100 500 200 300 600\nlayout table\npolicy best\n"
                               "a = malloc(212); b = malloc(417)";

static void each_question_has_its_heap_and_the_key_its_working(void **state) {
    (void)state;
    expect_output_with("heapstep worksheet -", TEXTBOOK, "Under best fit, a request takes the");
    expect_output_with("heapstep worksheet - | tr -s ' '", TEXTBOOK, "| `a` | **hole D** |");
    expect_output("heapstep worksheet - --answers | grep '^1'", TEXTBOOK,
                  "1. **Hole D.** It holds 300 B, and is the smallest hole that fits.\n"
                  "1. **Hole B.** It holds 500 B, and is the smallest hole that fits.\n");
    expect_output_with("heapstep worksheet - --answers --lane csapp/first", "malloc(13)",
                       "**24 B.** It needs 13 + 4 header + 4 footer = 21, rounded up to 24 B.");
    expect_output_with("heapstep worksheet - --lane table/first/order=lifo/base=1000",
                       "p[0..3] = malloc(9); free(p[0]); free(p[2]); malloc(5)",
                       "The free list's order: B, A, C.");
}

static void a_failure_looks_like_any_other_question(void **state) {
    (void)state;
    expect_output("for size in 60 99; do echo \"malloc($size)\" |"
                  "heapstep worksheet - --lane tags/edge -r 100 | sed s/$size/N/ > $size; done;"
                  "cmp 60 99",
                  "", "");
}

static void a_long_scenario_gets_a_selection_that_its_key_shares(void **state) {
    (void)state;
    expect_output("heapstep worksheet sqlite -p best | grep -c '^### '", "", "10\n");
    expect_output("heapstep worksheet sqlite -p best,next --questions 3 | grep -c '^### '", "",
                  "6\n");
    expect_output("sheet() { heapstep worksheet --gen wide -l all -p edge -r 8K \"$@\" |"
                  "grep '^[#|][#|: ][^AW]'; }; sheet --seed 7 > a; sheet --seed 7 --answers > b;"
                  "sheet --seed 8 > c; cmp a b && ! cmp -s a c",
                  "", "");
}

static void a_title_stays_text(void **state) {
    (void)state;
    expect_output("heapstep worksheet - | head -n 1", "title *a* <b> [c](d) `e` | &f;\nmalloc(1)",
                  "# Worksheet: \\*a\\* \\<b\\> \\[c\\](d) \\`e\\` \\| \\&f;\n");
}

static void it_writes_a_file_but_never_over_the_scenario(void **state) {
    (void)state;
    expect_output("heapstep worksheet merging -o a.md; heapstep worksheet merging | cmp - a.md", "",
                  "");
    expect_refusal("cat > s; heapstep worksheet s -o ./s", "malloc(1)", "the scenario itself");
    expect_refusal("heapstep worksheet merging -o a.pdf", "", "cannot be a .pdf file");
}

static void mistakes_in_usage_are_named(void **state) {
    (void)state;
    expect_refusal("heapstep worksheet", "", "needs a scenario, or --gen");
    expect_refusal("heapstep worksheet edges --gen wide", "", "cannot go with 'edges'");
    expect_refusal("heapstep worksheet edges --seed 3", "", "--seed goes with --gen");
    expect_refusal("heapstep worksheet --gen wide --seeds 3", "", "--seeds");
    expect_refusal("heapstep worksheet edges --questions 0", "", "from 1 to 1,000");
    expect_refusal("heapstep worksheet - --lane shadow/first", "malloc(1)", "nothing to ask");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_question_has_its_heap_and_the_key_its_working),
        cmocka_unit_test(a_failure_looks_like_any_other_question),
        cmocka_unit_test(a_long_scenario_gets_a_selection_that_its_key_shares),
        cmocka_unit_test(a_title_stays_text),
        cmocka_unit_test(it_writes_a_file_but_never_over_the_scenario),
        cmocka_unit_test(mistakes_in_usage_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
