#include "program.h"

#define FAILURES " | heapstep run --json --summary - | jq -j '.summary.failed'"
#define LANES " | grep -e ^lane -e ^region"

static const char LONG_DUEL[] = "region 96\nlayout shadow\n"
                                "t[0..9] = malloc(4); free(t[0..9])\n"
                                "x = malloc(32); y = malloc(32); free(x); z = malloc(64); free(y)";

static void expect_no_duel(const char *command, const char *input, const char *part) {
    Ran ran = run_shell(command, input);
    assert_int_equal(ran.status, 1);
    assert_string_equal(text_string(&ran.out), "");
    assert_printed(&ran.err, part);
    ran_free(&ran);
}

static void a_duel_is_a_whole_scenario_file(void **state) {
    (void)state;
    expect_output(
        "heapstep duel first edge", "",
        "# A shortest duel among the scenarios of malloc and free whose blocks are whole\n"
        "# units, in a region of 2 to 16 equal units.\n"
        "title Where first fit loses to edge-hugging\n"
        "region 96\nlane shadow/first\nlane shadow/edge\n\n"
        "say Two heaps of 96 B get the same 4 steps. First fit will fail the last; edge-hugging "
        "will not.\n"
        "a = malloc(32)\n"
        "say Here they part. First fit puts b at the low end of the 64 B hole; edge-hugging puts "
        "it at the high end.\n"
        "b = malloc(32)\n"
        "say First fit now has holes of 32 and 32 B; edge-hugging has one hole of 64 B.\n"
        "free(a)\n"
        "say c needs 64 B. First fit fails: it has 64 B free, but in holes of 32 and 32 B. "
        "Edge-hugging finds 64 B in one piece.\n"
        "c = malloc(64)\n");
    expect_output("heapstep duel edge-hugging next-fit" FAILURES, "", "10");
}

static void lane_options_fill_in_what_the_sides_leave_out(void **state) {
    (void)state;
    expect_output("heapstep duel first csapp/best -l tags -r 1K --realloc copy" LANES, "",
                  "region 1024\nlane tags/first/realloc=copy\nlane csapp/best/realloc=copy\n");
    expect_output("heapstep duel --lane coalesce=none --lane tags -l tags -p best -r 64" LANES, "",
                  "region 64\nlane tags/best/coalesce=none\nlane tags/best\n");
    expect_output("heapstep duel worst best -r 64M" FAILURES, "", "10");
}

static void nonsense_is_refused(void **state) {
    (void)state;
    expect_refusal("heapstep duel first", "", "duel needs two lanes");
    expect_refusal("heapstep duel first --lane best", "", "give both with --lane, or neither");
    expect_refusal("heapstep duel first best edges", "", "goes after --from");
    expect_refusal("heapstep duel first shadow/first/coalesce=both", "", "cannot lose to itself");
    expect_refusal("heapstep duel first,next best", "", "LOSER 'first,next': each side");
    expect_refusal("heapstep duel first all", "", "not a list");
    expect_refusal("heapstep duel first bset", "", "did you mean 'best'?");
    expect_refusal("heapstep duel first best -l tags,csapp", "", "--layout takes one value");
    expect_refusal("heapstep duel first best -r grow", "", "needs a fixed region");
    expect_refusal("heapstep duel first best --from bc", "", "needs a fixed region");
    expect_refusal("heapstep duel first best -l tags -r 8", "", "tags/first cannot run");
    expect_refusal("heapstep duel first best --coalesce none", "", "--layout tags");
    expect_refusal("heapstep duel first best --step 3", "", "needs --from");
    expect_refusal("heapstep duel first best --from -", "a = maloc(8)", "<stdin>:1:");
    expect_refusal("heapstep run edges --from edges", "", "'run' does not take");
}

static void a_search_that_finds_none_says_what_it_covered(void **state) {
    (void)state;
    expect_no_duel("heapstep duel best first -r 3", "",
                   "covered: up to 10 steps of malloc and free whose blocks are whole units, in "
                   "3 B cut into 1 to 16 equal units");
}

static void a_long_duel_is_shrunk_on_its_own_lanes(void **state) {
    (void)state;
    expect_output("heapstep duel first edge --from - | grep -v -e ^say -e ^title", LONG_DUEL,
                  "# From <stdin>, with 4 of 25 steps kept. Without any one, this is no duel.\n"
                  "region 96\nlane shadow/first\nlane shadow/edge\n\n"
                  "a = malloc(32)                  # was step 21\n"
                  "b = malloc(32)                  # was step 22\n"
                  "free(a)                         # was step 23\n"
                  "c = malloc(64)                  # was step 24\n");
    expect_output(
        "heapstep duel csapp/first lowbit/best -r 100 | heapstep duel first best --from -" LANES,
        "", "region 100\nlane csapp/first\nlane lowbit/best\n");
}

static void a_trace_is_shrunk_in_a_fixed_region(void **state) {
    (void)state;
    expect_output("heapstep duel first edge -l shadow -r 96 --from -" FAILURES,
                  "0\n3\n4\n1\na 0 32\na 1 32\nf 0\na 2 64\n", "10");
}

static void a_scenario_that_is_no_duel_is_told_apart(void **state) {
    (void)state;
    expect_no_duel("heapstep duel edge first --from -", LONG_DUEL, "swap LOSER and WINNER");
    expect_no_duel("heapstep duel first edge -r 1K --from -", LONG_DUEL,
                   "first fit fails no request in 1,024 B");
    expect_no_duel("heapstep duel first best --from -", LONG_DUEL,
                   "best fit fails too, at step 24");
    expect_no_duel("(cat; echo '; malloc(999)') | heapstep duel first edge --from -", LONG_DUEL,
                   "add --step 24");
    expect_output(
        "(cat; echo '; malloc(999)') | heapstep duel first edge --from - --step 24" FAILURES,
        LONG_DUEL, "10");
}

static void a_files_name_stays_in_its_comment(void **state) {
    (void)state;
    expect_output("name='x\nmalloc(999)'; cat >\"$name\"; heapstep duel first edge --from "
                  "\"$name\"" FAILURES,
                  LONG_DUEL, "10");
}

static void it_can_be_written_to_a_file(void **state) {
    (void)state;
    expect_output(
        "heapstep duel first edge -o d.heap && heapstep duel first edge -o - | cmp - d.heap", "",
        "");
    expect_no_duel("heapstep duel first edge -o none/d.heap", "",
                   "cannot write none/d.heap: No such");
}

static void the_scenario_that_is_shrunk_is_never_overwritten(void **state) {
    (void)state;
    expect_refusal("cat >long.heap; heapstep duel first edge --from long.heap -o ./long.heap",
                   LONG_DUEL, "./long.heap is the scenario itself");
    expect_output(
        "cat >a.heap; cp a.heap b.heap; "
        "heapstep duel first edge --from - -o a.heap <a.heap 2>/dev/null; cmp a.heap b.heap",
        LONG_DUEL, "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_duel_is_a_whole_scenario_file),
        cmocka_unit_test(lane_options_fill_in_what_the_sides_leave_out),
        cmocka_unit_test(nonsense_is_refused),
        cmocka_unit_test(a_search_that_finds_none_says_what_it_covered),
        cmocka_unit_test(a_long_duel_is_shrunk_on_its_own_lanes),
        cmocka_unit_test(a_trace_is_shrunk_in_a_fixed_region),
        cmocka_unit_test(a_scenario_that_is_no_duel_is_told_apart),
        cmocka_unit_test(a_files_name_stays_in_its_comment),
        cmocka_unit_test(it_can_be_written_to_a_file),
        cmocka_unit_test(the_scenario_that_is_shrunk_is_never_overwritten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
