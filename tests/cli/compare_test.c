/* `compare` and `gen`, as a user runs them. */
#include "program.h"

static void the_table_ranks_and_marks_without_colour(void **state) {
    (void)state;
    expect_output("heapstep compare edges | sed -n 4,5p | tr -s ' '", "",
                  "edge 0* none* 96.9%* 128 0.0%* 0.0%* 128 30*\n"
                  "first 1 9 (81.3%) 128 (13.4%) (33.3%) (128) (36)\n");
    expect_output("heapstep compare edges --step 8 --json | jq .failed", "", "0\n0\n");
}

static void tables_fit_80_columns(void **state) {
    (void)state;
    expect_output("{ heapstep compare bc perl -l all --realloc copy; heapstep compare --help;"
                  "heapstep gen --help; heapstep compare --gen wide --seeds 3 -l all; } |"
                  "grep -v ' | heapstep - ' | awk 'length > 80'",
                  "", "");
}

static void the_figures_are_those_of_run(void **state) {
    (void)state;
    expect_output("f='[.layout, .policy, .steps, .failed, .region, .visited]';"
                  "heapstep run perl -p all -l all --summary --json | jq -c \".summary | $f\" > a;"
                  "heapstep compare perl -l all --json | jq -c \"$f\" > b; test -s a && cmp a b",
                  "", "");
}

static void several_scenarios_get_totals(void **state) {
    (void)state;
    expect_output("heapstep compare bc - -p first --json | jq -c '[.record, .scenario, .steps]'",
                  "malloc(1)",
                  "[\"run\",\"bc\",1954]\n[\"run\",\"<stdin>\",1]\n[\"total\",null,1955]\n");
    expect_output_with("heapstep compare bc sqlite", "", "Total of 2 scenarios");
}

static void a_lane_that_cannot_run_is_not_ranked(void **state) {
    (void)state;
    expect_output("heapstep compare - -l lockbyte,tags -p first -r 1M --json 2> e |"
                  "jq -c '[.lane, .rank, .failed, .problem != null]'",
                  "malloc(1)", "[0,null,null,true]\n[1,1,0,false]\n");
    expect_output_with("heapstep compare --gen wide --seeds 2 -l lockbyte,tags -r 1M", "",
                       "! lockbyte/first cannot run");
    expect_refusal("heapstep compare edges -l tags -r 3", "", "no lane can run edges");
}

static void expect_csv_name(const char *name, const char *field) {
    Text command = {0};
    Text expected = {0};
    text_addf(&command, "cat > './%s'; heapstep compare --csv -p first -- '%s'", name, name);
    text_addf(&expected, "\n\"run\",%s,0,", field);
    expect_output_with(command.bytes, "malloc(1)", expected.bytes);
    text_free(&command);
    text_free(&expected);
}

static void a_name_stays_text_in_every_form(void **state) {
    (void)state;
    expect_csv_name("a,\"b\"\nc", "\"a,\"\"b\"\"\nc\"");
    expect_csv_name("=1+1", "\"'=1+1\"");
    expect_csv_name("+1", "\"'+1\"");
    expect_csv_name("-1", "\"'-1\"");
    expect_csv_name("@a", "\"'@a\"");
    expect_csv_name("\ta", "\"'\ta\"");
    expect_csv_name("\ra", "\"'\ra\"");
    expect_csv_name(" =1", "\"' =1\"");
    expect_csv_name("é\033[2J", "\"é^[[2J\"");
    expect_output_with("cat > '\033[2J'; heapstep compare '\033[2J'", "malloc(1)", "^[[2J: 1 step");
    expect_output("cat > '=\"\\'; heapstep compare '=\"\\' -p first --json | jq -r .scenario",
                  "malloc(1)", "=\"\\\n");
}

static void every_row_of_csv_has_every_column(void **state) {
    (void)state;
    expect_output("heapstep compare --gen large --seeds 2 --csv | awk -F, '{print NF}' | uniq |"
                  "grep -c .",
                  "", "1\n");
}

/* Each seed is generated and run by itself, and jq does the counting. */
static void many_seeds_add_up_to_the_single_runs(void **state) {
    (void)state;
    expect_output("for s in 5 6 7 8 9 10 11 12; do heapstep gen large --seed $s |"
                  "heapstep run - --summary --json | jq -s '.[0].summary.failed - "
                  ".[1].summary.failed'; done |"
                  "jq -sc '[map(select(. < 0)), map(select(. == 0)), map(select(. > 0)) | length] +"
                  "[add / 8, 5 + index(max)]' > a;"
                  "heapstep compare --gen large --seed 5 --seeds 8 -p first,edge --json | jq -sc '"
                  "[(.[2] | .wins, .ties, .losses, .failed_difference), .[0].worst_seed]' > b;"
                  "test -s a && diff a b",
                  "", "");
    expect_output("heapstep compare --gen wide --seeds 1 --json | jq .failed_margin | uniq", "",
                  "null\n");
}

static void a_worst_defeat_can_be_watched(void **state) {
    (void)state;
    expect_output("watch=$(heapstep compare --gen wide --seeds 20 --ops 90 --sizes 9-999 -r grow "
                  "-l csapp --coalesce none --json | jq -rs '.[3].watch');"
                  "eval \"$watch --summary --json\" | jq -sc 'map(.summary) |"
                  "[.[0].policy, .[1].coalesce, .[0].steps, .[0].region > .[1].region]'",
                  "", "[\"worst\",\"none\",90,true]\n");
}

static void a_generated_file_names_the_command_that_makes_it(void **state) {
    (void)state;
    expect_output("heapstep gen peaks --ops 40 --sizes 1K..2K -l lowbit --lane best --seed 0 > a;"
                  "eval \"$(sed -n '1s/^# //p' a)\" | cmp - a && heapstep a --summary --json |"
                  "jq -c '.summary | [.layout, .policy, .steps]'",
                  "", "[\"lowbit\",\"best\",40]\n");
    expect_output("for k in $(heapstep list | sed -n '/^Kinds/,/^$/s/^  \\([^ ]*\\).*/\\1/p'); do "
                  "heapstep gen --help | grep -q $k && heapstep gen $k | heapstep - > shown &&"
                  "echo; done | grep -c ''",
                  "", "8\n");
}

static void mistakes_get_their_cause(void **state) {
    (void)state;
    expect_refusal("heapstep gen", "", "needs a kind");
    expect_refusal("heapstep gen wdie", "", "did you mean 'wide'");
    expect_refusal("heapstep gen wide --ops 0", "", "from 1 to");
    expect_refusal("heapstep gen wide --seed 99999999999999999999999", "", "from 0 to");
    expect_refusal("heapstep gen wide --sizes 9..3", "", "smaller size comes first");
    expect_refusal("heapstep gen wide --sizes 0", "", "a size is from 1");
    expect_refusal("heapstep gen large -r 100", "", "larger --region");
    expect_refusal("heapstep gen wide -l lockbyte -r 1M", "", "too large");
    expect_refusal("heapstep compare", "", "needs a scenario, or --gen");
    expect_refusal("heapstep compare bc missing", "", "missing: no such file");
    expect_refusal("heapstep compare - -", "", "only once");
    expect_refusal("heapstep compare bc --seeds 3", "", "--seeds goes with --gen");
    expect_refusal("heapstep compare bc --gen wide", "", "cannot go with 'bc'");
    expect_refusal("heapstep compare --gen wide --step 3", "", "--ops sets");
    expect_refusal("heapstep compare bc --csv --json", "", "cannot go with");
    expect_refusal("heapstep compare bc --dump", "", "'compare' does not take");
}

static void a_failed_write_is_reported(void **state) {
    (void)state;
    expect_output("for c in 'gen wide --ops 9000' 'compare bc --csv'; do heapstep $c 2>&1 >&- |"
                  "grep -c 'cannot write'; done",
                  "", "1\n1\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_table_ranks_and_marks_without_colour),
        cmocka_unit_test(tables_fit_80_columns),
        cmocka_unit_test(the_figures_are_those_of_run),
        cmocka_unit_test(several_scenarios_get_totals),
        cmocka_unit_test(a_lane_that_cannot_run_is_not_ranked),
        cmocka_unit_test(a_name_stays_text_in_every_form),
        cmocka_unit_test(every_row_of_csv_has_every_column),
        cmocka_unit_test(many_seeds_add_up_to_the_single_runs),
        cmocka_unit_test(a_worst_defeat_can_be_watched),
        cmocka_unit_test(a_generated_file_names_the_command_that_makes_it),
        cmocka_unit_test(mistakes_get_their_cause),
        cmocka_unit_test(a_failed_write_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
