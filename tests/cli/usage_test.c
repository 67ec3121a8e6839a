/* Commands, options, help and what is said of mistakes in them. */
#include "program.h"

#define ONE_STEP "region 90\npolicy first\na = malloc(5)"
#define ITS_DUMP "+ 90 -5 -5 64 64\n"

static void options_may_stand_anywhere(void **state) {
    (void)state;
    expect_output("heapstep run - --dump", ONE_STEP, ITS_DUMP);
    expect_output("heapstep --dump run -", ONE_STEP, ITS_DUMP);
    expect_output("export POSIXLY_CORRECT=1; heapstep run - --dump", ONE_STEP, ITS_DUMP);
    expect_output("heapstep run -r50 - --layout=lowbit --dump", ONE_STEP, "7 36\n");
}

static void a_file_may_be_named_like_a_command_or_an_option(void **state) {
    (void)state;
    expect_output("cat > list; heapstep --dump -- list", ONE_STEP, ITS_DUMP);
    expect_output("cat > list; heapstep run --dump list", ONE_STEP, ITS_DUMP);
    expect_output("cat > ./--json; heapstep run --dump -- --json", ONE_STEP, ITS_DUMP);
}

static void a_command_behind_two_dashes_is_told_from_a_file(void **state) {
    (void)state;
    expect_refusal(
        "heapstep -- gen", "",
        "'gen' is no file or bundled scenario\n  for the command 'gen', leave out the --");
    expect_refusal("heapstep -- run edges", "", "for the command 'run', leave out the --");
}

static void without_a_terminal_the_screen_is_run(void **state) {
    (void)state;
    expect_output("cat > s; heapstep s > a; heapstep run s > b; test -s a && cmp a b", ONE_STEP,
                  "");
    expect_refusal("heapstep", "", "not a terminal");
}

#define EVERY_HELP                                                                                 \
    "for c in '' $(heapstep --help | sed -n '/^Examples/q; s/^  heapstep \\([a-z]*\\) "            \
    ".*/\\1/p'); "                                                                                 \
    "do heapstep $c --help; done"

static void each_command_has_help_with_examples(void **state) {
    (void)state;
    expect_output_with("heapstep --help", "", "heapstep list");
    expect_output_with("heapstep -h", "", "first, next, best, worst, edge");
    expect_output_with("heapstep run --help", "", "--blocks");
    expect_output_with("heapstep list --help", "", "Examples");
    expect_output("heapstep help run > a; heapstep run --help > b; cmp a b", "", "");
    expect_output(EVERY_HELP " | awk 'length > 80'", "", "");
    expect_output("heapstep --version | grep -c '^heapstep [0-9.]*$'", "", "1\n");
}

static void the_examples_in_help_work(void **state) {
    (void)state;
    expect_output(EVERY_HELP
                  " | sed -n '/^Examples/,/^Usage/s/^  heapstep /heapstep /p' > examples;"
                  "grep -q duel examples && while read -r example; do"
                  "  eval \"$example\" > shown || exit; done < examples; xmllint --noout *.svg",
                  "", "");
}

static void list_names_scenarios_layouts_and_policies(void **state) {
    (void)state;
    expect_output("heapstep list | grep -c -E '^  (edges|lockbyte|worst|inplace) '", "", "4\n");
}

static void a_near_miss_gets_a_hint(void **state) {
    (void)state;
    expect_refusal("heapstep run --polciy best -", "", "--policy");
    expect_refusal("heapstep run -json -", "", "--json");
    expect_refusal("heapstep run --s -", "", "--step or --summary");
    expect_refusal("heapstep run -p bset -", "", "best");
    expect_refusal("heapstep rnu file", "", "'run'");
    expect_refusal("heapstep lsit", "", "'list'");
    expect_refusal("heapstep file run", "", "before the scenario");
}

static void bad_usage_gets_its_cause(void **state) {
    (void)state;
    expect_refusal("heapstep run", "", "needs a scenario");
    expect_refusal("heapstep run a b", "", "unexpected argument 'b'");
    expect_refusal("heapstep run - -x", "", "unknown option '-x'");
    expect_refusal("heapstep run - -p", "", "--policy needs a value");
    expect_refusal("heapstep run - --json=yes", "", "--json takes no value");
    expect_refusal("heapstep run - --step -1", "", "--step '-1'");
    expect_refusal("heapstep run - --region lots", "", "--region 'lots'");
    expect_refusal("heapstep run - --dump --json", "", "cannot go with");
    expect_refusal("heapstep list --json", "", "'list' does not take");
}

static void bad_input_gets_its_place(void **state) {
    (void)state;
    expect_refusal("cat > s.heap; heapstep run s.heap", "a = malloc(8)\nfree(b)", "s.heap:2:6: ");
    expect_refusal("heapstep run missing.heap", "", "missing.heap: ");
}

static void arguments_are_never_echoed_raw(void **state) {
    (void)state;
    expect_refusal("heapstep run '--\033[2J'", "", "^[[2J");
    expect_refusal("heapstep run -p '\033[2J' -", "", "^[[2J");
    expect_refusal("heapstep run a '\033[2J'", "", "^[[2J");
    expect_refusal("heapstep run '\033[2J'", "", "^[[2J");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(options_may_stand_anywhere),
        cmocka_unit_test(a_file_may_be_named_like_a_command_or_an_option),
        cmocka_unit_test(a_command_behind_two_dashes_is_told_from_a_file),
        cmocka_unit_test(without_a_terminal_the_screen_is_run),
        cmocka_unit_test(each_command_has_help_with_examples),
        cmocka_unit_test(the_examples_in_help_work),
        cmocka_unit_test(list_names_scenarios_layouts_and_policies),
        cmocka_unit_test(a_near_miss_gets_a_hint),
        cmocka_unit_test(bad_usage_gets_its_cause),
        cmocka_unit_test(bad_input_gets_its_place),
        cmocka_unit_test(arguments_are_never_echoed_raw),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
