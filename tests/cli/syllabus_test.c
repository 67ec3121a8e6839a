/* The textbooks' worked exercises, through the real program. */
#include "cli/program.h"
#include "support/alloc.h"

#define ADDRESSES " --json | jq -c -s '[.[] | select(.step and .size) | .addr]'"

static void the_partition_exercise_comes_out_as_in_the_book(void **state) {
    (void)state;
    static const char EXERCISE[] = "layout table; holes 100K 500K 200K 300K 600K\n"
                                   "malloc(212K); malloc(417K); malloc(112K); malloc(426K)";
    /* The size of the hole that each request went into, in K. */
    static const char *const CASES[][2] = {{"first", "[500,600,288,null]\n"},
                                           {"best", "[300,500,200,600]\n"},
                                           {"worst", "[600,500,388,null]\n"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Text command = {0};
        text_addf(&command,
                  "heapstep run - -p %s --blocks | jq -c -s '[.[] | select(.step) | . as $step |"
                  "if .addr then (.size + ([.blocks[] | select(.at == $step.addr + $step.size and"
                  " (.used | not)) | .size] | add)) / 1024 else null end]'",
                  CASES[i][0]);
        expect_output(command.bytes, EXERCISE, CASES[i][1]);
        text_free(&command);
    }
}

static void holes_have_their_capacity_in_every_layout(void **state) {
    (void)state;
    expect_output("heapstep run - -l all -p first --holes 104,40,200 --step 0 --json --summary |"
                  "jq -c '.summary | [.free, .largest_free, .live, .padding, .free + .metadata == "
                  ".region]' | uniq -c |"
                  "tr -s ' '",
                  "malloc(1)", " 9 [344,200,0,0,true]\n");
    expect_output("heapstep run - --lane tags/holes=10:20 --lane table/holes=10:20 --json "
                  "--summary | jq .summary.region",
                  "malloc(1)", "60\n31\n");
}

static void only_holes_have_footers_with_footer_0(void **state) {
    (void)state;
    expect_output("heapstep run - -l csapp -p first --header 4 --footer 0 --align 8 --blocks |"
                  "jq -c 'select(.step == 4) | [.blocks[] | select(.used) | .size]'",
                  "malloc(1); malloc(5); malloc(12); malloc(13)", "[8,16,16,24]\n");
    expect_output("heapstep run - --lane csapp/first/footer=0 -r 64 --dump",
                  "a = malloc(12); b = malloc(4); free(a)", "0 9 9 18 16 9 26 24 1\n");
    expect_output("heapstep run - --lane csapp/first/header=8/align=16 -r 96 --dump", "malloc(1)",
                  "0 17 17 33 33 32 32 1\n");
}

static void buddies_land_as_in_the_book_and_merge_back(void **state) {
    (void)state;
    static const char EXERCISE[] =
        "layout buddy; region 1M\n"
        "a = malloc(100K); b = malloc(240K); c = malloc(64K); d = malloc(256K)\n"
        "free(b); free(a); free(d); free(c)";
    expect_output("heapstep run -" ADDRESSES, EXERCISE, "[0,262144,131072,524288]\n");
    expect_output("heapstep run - --dump", EXERCISE, "0:1048576\n");
    expect_output("heapstep run - -l buddy -r 200 --dump --step 0", "malloc(1)",
                  "0:128 128:64 192:8\n");
}

static void a_list_is_searched_in_its_own_order(void **state) {
    (void)state;
    static const char FREES[] =
        "p[0..5] = malloc(8); free(p[2]); free(p[0]); free(p[4]); malloc(8)";
    expect_output("heapstep run - -l explicit -p first -r 112 --order all --json |"
                  "jq -c 'select(.step == 10) | .addr'",
                  FREES, "16\n80\n48\n");
    expect_output("heapstep run - -l explicit -p first -r 112 --step 8 --dump", FREES,
                  "12 9 9 16 44 0 16 17 17 16 0 12 16 17 17 17 17 17 17 1\n");
    expect_output("heapstep run - -l table -p first --order lifo --base 1000 -r 50 --step 9 --dump",
                  FREES, "1032:8 1000:8 1016:8 1048:2\n");
}

static void a_search_starts_at_its_own_size_class(void **state) {
    (void)state;
    expect_output("heapstep run - -l explicit,segregated -p first --json |"
                  "jq -c 'select(.step == 7) | .visited'",
                  "p[0..3] = malloc(8); free(p[0]); free(p[2]); malloc(40)", "3\n1\n");
}

static void compaction_keeps_names_and_counts_bytes(void **state) {
    (void)state;
    static const char TEXT[] =
        "layout table; region 60; policy first\n"
        "a = malloc(10); b = malloc(20); c = malloc(10); d = malloc(15)\n"
        "free(a); free(c); e = malloc(25); compact(); e = malloc(25); check(d); free(b)";
    expect_output(
        "heapstep run - --json | jq -c 'select(.step > 6) | [.result, .moved // .addr // .valid]'",
        TEXT, "[\"failed\",null]\n[\"ok\",35]\n[\"ok\",35]\n[\"ok\",true]\n[\"ok\",null]\n");
    expect_output("heapstep run - --dump", TEXT, "0:20\n");
    expect_output_with("heapstep run -", TEXT, "Moved 35 B in 2 blocks.");
}

static void nonsense_gets_its_reason(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"-l buddy -p best", "takes no policy"},
        {"-l buddy --coalesce none", "merges a hole with its buddy"},
        {"-l buddy --holes 8", "by halving"},
        {"-l buddy --align 12", "a power of two"},
        {"-l tags --order lifo", "takes no order"},
        {"-l explicit --order size", "lifo, fifo or address"},
        {"-l tags --header 8", "header cannot be changed"},
        {"-l csapp --header 2", "4 or 8"},
        {"-l csapp --align 32", "4, 8 or 16"},
        {"-l csapp --footer 8", "the header's size, or 0"},
        {"-l csapp --base 64", "count from 0"},
        {"-l table --align 0", "least alignment is 1"},
        {"-l table --header 2K", "at most 1,024"},
        {"-l table --base 16,384", "within a number or between two"},
        {"-l table --base 4096M", "at most 2,147,483,647"},
        {"--header all", "expected a number"},
        {"--holes 1,500", "within a size or between two"},
        {"--holes '45 000'", "the rest of the number"},
        {"--holes 0", "from 1 to"},
        {"--holes ''", "size of each hole"},
        {"--holes \"$(seq -s ' ' 33)\"", "the limit is 32"},
        {"--holes 8 -r 64", "cannot go together"},
        {"-l lockbyte --holes 70K", "16 bits"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Text command = {0};
        text_addf(&command, "heapstep run - %s", CASES[i][0]);
        expect_refusal(command.bytes, "malloc(1)", CASES[i][1]);
        text_free(&command);
    }
    expect_refusal("heapstep run -", "compact(1)", "too many arguments");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_partition_exercise_comes_out_as_in_the_book),
        cmocka_unit_test(holes_have_their_capacity_in_every_layout),
        cmocka_unit_test(only_holes_have_footers_with_footer_0),
        cmocka_unit_test(buddies_land_as_in_the_book_and_merge_back),
        cmocka_unit_test(a_list_is_searched_in_its_own_order),
        cmocka_unit_test(a_search_starts_at_its_own_size_class),
        cmocka_unit_test(compaction_keeps_names_and_counts_bytes),
        cmocka_unit_test(nonsense_gets_its_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
