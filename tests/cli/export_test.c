/* The export command: its files, and what it refuses to write. */
#include "program.h"

#define TITLE_OF "xmllint --xpath 'string(/*/*[local-name()=\"title\"])' "

static void every_lesson_is_well_formed_in_every_view(void **state) {
    (void)state;
    expect_output("for lesson in '" HEAPSTEP_SOURCE
                  "'/scenarios/*.heap; do for view in map history;"
                  "do heapstep export \"$lesson\" --view $view | xmllint --noout - || exit;"
                  "done; done",
                  "", "");
    expect_output(
        "for theme in dark light mono; do heapstep export bc --theme $theme -l tags,shadow"
        " | xmllint --noout - || exit; done",
        "", "");
    expect_output("heapstep export - --view history | xmllint --noout -", "region 64", "");
}

static void a_file_and_a_pipe_get_the_same_picture_in_any_locale(void **state) {
    (void)state;
    expect_output("cat > s; heapstep export s -o a.svg; heapstep export s -o - | cmp - a.svg &&"
                  "LC_ALL=C.UTF-8 NO_COLOR=1 heapstep export s | cmp - a.svg",
                  "title 堆\n数据 = malloc(80)", "");
}

static void the_blocks_between_prepared_holes_are_drawn_as_reserved(void **state) {
    (void)state;
    expect_output("heapstep export - -p first | grep -c 'class=\"reserved\"'", "holes 40 40 40",
                  "2\n");
}

static void the_step_is_the_last_unless_one_is_named(void **state) {
    (void)state;
    expect_output_with("heapstep export edges | " TITLE_OF "-", "", "matter, step 9 of 9");
    expect_output_with("heapstep export edges --step 3 | " TITLE_OF "-", "", "step 3 of 9");
    expect_output_with("heapstep export edges --step 99 | " TITLE_OF "-", "", "step 9 of 9");
}

static void lane_options_apply_and_outdate_the_caption(void **state) {
    (void)state;
    expect_output("heapstep export edges -p first,best,worst | grep -c -e '<g id' -e 'As written'",
                  "", "4\n");
    expect_output("heapstep export edges | grep -c -e '<g id' -e 'As written'", "", "2\n");
    expect_output("heapstep export edges -l lockbyte,tags -p first -r 1M 2> e |"
                  "grep -c '>! cannot run<'",
                  "", "1\n");
}

static void users_text_comes_back_as_it_was_written(void **state) {
    (void)state;
    expect_output_with("heapstep export - | " TITLE_OF "-",
                       "title </title><i a=\"b\">&lt; ]]> \xef\xbf\xbf\nsay <b>&\na = malloc(8)",
                       "</title><i a=\"b\">&lt; ]]> \\uffff, step 1");
    expect_output_with("cat > '<\033\xff'; heapstep export '<\033\xff' | " TITLE_OF "-",
                       "a = malloc(8)", "<^[\\xff, step 1");
}

static void all_steps_are_numbered_and_nothing_jumps(void **state) {
    (void)state;
    expect_output("heapstep export edges --all -o s.svg; xmllint --noout s-*; echo s-00.* s-09.*;"
                  "ls | wc -l | tr -d ' '; grep -h -e '<svg' -e '>edge-hugging<' s-* | sort -u |"
                  "wc -l | tr -d ' '",
                  "", "s-00.svg s-09.svg\n10\n2\n");
    expect_output("heapstep export bc --all --step 2 -o s; echo *", "",
                  "s-00.svg s-01.svg s-02.svg\n");
    expect_output("heapstep export - --all -o s.svg; echo s-*00.svg; grep -h -m 1 '\"payload\"' s-*"
                  " | sort -u | wc -l | tr -d ' '",
                  "region grow; lane shadow/first; a = malloc(30000); p[1..9] = malloc(40000)\n"
                  "q[1..90] = malloc(0)",
                  "s-000.svg s-100.svg\n1\n");
}

static void what_cannot_work_is_refused(void **state) {
    (void)state;
    expect_refusal("heapstep export bc --all -o s.svg || { s=$?; ls; exit $s; }", "",
                   "1,955 files");
    expect_refusal("heapstep export edges --all", "", "needs a name to number");
    expect_refusal("heapstep export edges --all -o ./", "", "needs a name to number");
    expect_refusal("heapstep export edges --view bytes", "", "map or history");
    expect_refusal("heapstep export edges -o ''", "", "expected a file's name");
    expect_refusal("heapstep export edges -o a.PNG", "", "the picture is SVG");
    expect_refusal("heapstep export edges --json", "", "'export' does not take");
}

static void the_scenario_is_never_overwritten(void **state) {
    (void)state;
    expect_refusal("cat > s; heapstep export s -o ./s", "malloc(8)", "the scenario itself");
    expect_refusal("cat > s; heapstep export - -o s < s", "malloc(8)", "the scenario itself");
    expect_output("cat > s; ln -s s a-01.svg; heapstep export s --all -o a 2> e; echo $? *; cat s",
                  "malloc(8)", "2 a-01.svg e s\nmalloc(8)");
}

static void a_failed_write_names_its_cause_and_leaves_no_trace(void **state) {
    (void)state;
    expect_output("heapstep export edges -o no/a.svg 2>&1; echo $?", "",
                  "heapstep: cannot write no/a.svg: No such file or directory\n1\n");
    expect_output("echo old > a.svg; (ulimit -f 2; heapstep export edges -o a.svg 2>&1; echo $?);"
                  "ls -A; cat a.svg",
                  "", "heapstep: cannot write a.svg: File too large\n1\na.svg\nold\n");
    expect_output(
        "mkdir s-02.svg; heapstep export edges --all -o s 2> e; echo $? s-*; head -n 1 e", "",
        "1 s-00.svg s-01.svg s-02.svg\nheapstep: cannot write s-02.svg: Is a directory\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_lesson_is_well_formed_in_every_view),
        cmocka_unit_test(a_file_and_a_pipe_get_the_same_picture_in_any_locale),
        cmocka_unit_test(the_blocks_between_prepared_holes_are_drawn_as_reserved),
        cmocka_unit_test(the_step_is_the_last_unless_one_is_named),
        cmocka_unit_test(lane_options_apply_and_outdate_the_caption),
        cmocka_unit_test(users_text_comes_back_as_it_was_written),
        cmocka_unit_test(all_steps_are_numbered_and_nothing_jumps),
        cmocka_unit_test(what_cannot_work_is_refused),
        cmocka_unit_test(the_scenario_is_never_overwritten),
        cmocka_unit_test(a_failed_write_names_its_cause_and_leaves_no_trace),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
