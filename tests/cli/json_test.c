#include "program.h"

#define LANES_OF "| jq -r '\"\\(.lane) \\(.summary.layout)/\\(.summary.policy)\"'"

static void steps_and_summaries_have_their_published_form(void **state) {
    (void)state;
    expect_output(
        "heapstep run --json -p first -", "region 90\na = malloc(8)\nfree(a)",
        "{\"lane\":0,\"step\":1,\"op\":\"malloc\",\"name\":\"a\",\"size\":8,\"result\":\"ok\","
        "\"addr\":9,\"visited\":1}\n"
        "{\"lane\":0,\"step\":2,\"op\":\"free\",\"name\":\"a\",\"result\":\"ok\"}\n"
        "{\"lane\":0,\"summary\":{\"layout\":\"tags\",\"policy\":\"first\",\"coalesce\":\"both\","
        "\"realloc\":\"inplace\",\"steps\":2,\"failed\":0,\"invalid\":0,\"region\":90,"
        "\"peak_live\":8,\"live\":0,\"padding\":0,\"metadata\":13,\"free\":77,"
        "\"largest_free\":77,\"visited\":1}}\n");
}

static void each_kind_of_step_carries_its_own_keys(void **state) {
    (void)state;
    expect_output("heapstep run --json -p first - | jq -c 'select(.step) | del(.lane, .step)[]'"
                  " | tr -d '\"' | paste -s -d ' ' -",
                  "a = calloc(3, 4); b = realloc(a, 999); check(a); free(a + 1); malloc(0)\n"
                  "c = calloc(0x100000000, 0x100000000)",
                  "calloc a 12 ok 9 1 realloc b 999 failed null 2 check a ok true free a invalid "
                  "malloc null 0 ok null 0 calloc c null failed null 0\n");
}

static void lanes_take_turns_and_summaries_come_last(void **state) {
    (void)state;
    expect_output("heapstep run --json - | jq -c '[.lane, .step]'", "a = malloc(8); free(a)",
                  "[0,1]\n[1,1]\n[0,2]\n[1,2]\n[0,null]\n[1,null]\n");
}

static void blocks_give_the_heap_after_each_step(void **state) {
    (void)state;
    expect_output("heapstep run --blocks -p first -r 90 - | jq -c '.blocks // empty'",
                  "a = malloc(8)",
                  "[{\"at\":5,\"size\":16,\"used\":true,\"header\":\"f8ffffff\"},"
                  "{\"at\":21,\"size\":69,\"used\":false,\"header\":\"3d000000\"}]\n");
    expect_output("heapstep run --json --blocks --lane shadow/edge - | jq -c "
                  "'.blocks[0].header // .summary.side_metadata'",
                  "a = malloc(8)", "\"\"\n512\n");
}

static void each_combination_of_the_lists_is_a_lane(void **state) {
    (void)state;
    expect_output("heapstep run --json --summary -l csapp,tags -p best,edge-hugging - " LANES_OF,
                  "policy worst\na = malloc(8)",
                  "0 csapp/best\n1 csapp/edge\n2 tags/best\n3 tags/edge\n");
    expect_output("heapstep run --json --summary --lane tags/next --lane lowbit/best - " LANES_OF,
                  "a = malloc(8)", "0 tags/next\n1 lowbit/best\n");
    expect_output("heapstep run --json --summary -p first --coalesce none --realloc copy - |"
                  "jq -r '.summary | .coalesce, .realloc'",
                  "a = malloc(8)", "none\ncopy\n");
}

static void step_stops_the_run_early(void **state) {
    (void)state;
    const char *input = "p[0..4] = malloc(8)";
    expect_output("heapstep run --json --step 2 -p first - | jq '.step // .summary.live'", input,
                  "1\n2\n16\n");
    expect_output("heapstep run --json --step 0 -p first - | jq .summary.steps", input, "0\n");
    expect_output("heapstep run --json --summary --step 99999999999999999999999 -p first - |"
                  "jq .summary.steps",
                  input, "5\n");
}

static void a_lane_that_cannot_run_keeps_its_number(void **state) {
    (void)state;
    Ran ran = run_shell("heapstep run --json -l lockbyte,tags -p first -r 1M - > lines &&"
                        "jq .lane lines",
                        "a = malloc(8)");
    assert_int_equal(ran.status, 0);
    assert_string_equal(text_string(&ran.out), "1\n1\n");
    assert_printed(&ran.err, "lane 0 (lockbyte/first) cannot run");
    assert_printed(&ran.err, "65,542 B");
    ran_free(&ran);
    expect_refusal("heapstep run --json -r 4 -", "a = malloc(8)", "too small");
}

static void names_in_any_script_survive(void **state) {
    (void)state;
    expect_output("heapstep run --json -p first - | jq -r '.name // empty'",
                  "veľký = malloc(8); блок[2] = malloc(8)", "veľký\nблок[2]\n");
}

static void a_long_output_parses_throughout(void **state) {
    (void)state;
    expect_output("heapstep run --json -r grow -l all -p all - | jq -s length",
                  "p[1..300] = malloc(24); free(p[1..300 by 2])", "20746\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_and_summaries_have_their_published_form),
        cmocka_unit_test(each_kind_of_step_carries_its_own_keys),
        cmocka_unit_test(lanes_take_turns_and_summaries_come_last),
        cmocka_unit_test(blocks_give_the_heap_after_each_step),
        cmocka_unit_test(each_combination_of_the_lists_is_a_lane),
        cmocka_unit_test(step_stops_the_run_early),
        cmocka_unit_test(a_lane_that_cannot_run_keeps_its_number),
        cmocka_unit_test(names_in_any_script_survive),
        cmocka_unit_test(a_long_output_parses_throughout),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
