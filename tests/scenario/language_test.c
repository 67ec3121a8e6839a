/* What the statements of a .heap file are read as. */
#include "scenario/reading.h"

static void reads_every_operation(void **state) {
    (void)state;
    assert_steps("a = malloc(8)\nb = calloc(3, 4) using best-fit # why\nb = realloc(b, "
                 "20)\ncheck(b + 1)\nfree(a)\nmalloc(1)\nfree(NULL)",
                 "a = malloc(8); b = calloc(3, 4) using best; b = realloc(b, 20); check(b + 1); "
                 "free(a); malloc(1); free(NULL)");
}

static void knows_the_aliases(void **state) {
    (void)state;
    assert_steps("a = alloc(1); memory_alloc(2); my_malloc(3); mem_alloc(4); my_calloc(5, 6)",
                 "a = malloc(1); malloc(2); malloc(3); malloc(4); calloc(5, 6)");
    assert_steps("my_realloc(0, 1); mem_realloc(0, 2); memory_check(0)",
                 "realloc(NULL, 1); realloc(NULL, 2); check(NULL)");
    assert_steps("memory_free(0); my_free(0); mem_free(0)", "free(NULL); free(NULL); free(NULL)");
}

static void skips_comments_and_includes(void **state) {
    (void)state;
    assert_steps(
        "#include <stdlib.h>\n# define nothing\n// b\n/* c\nd */ a = /* e */ malloc(8) // f",
        "a = malloc(8)");
    assert_steps("# nothing yet", "");
}

static void a_comment_may_stand_in_any_gap(void **state) {
    (void)state;
    const char *text = "policy first ; region 1K ; size_t n = 1 ; n ++ ; n *= 3 ; "
                       "k [ 0 ] = 2 ; k [ 0 ] -- ; "
                       "char * a = ( char * ) malloc ( n * sizeof ( char ) ) ; "
                       "p [ k [ 0 ] ] = calloc ( 2 , n ) ; b = c = a ; free ( b ) ; "
                       "q [ 0 .. 1 ] = malloc ( 4 ) using best";
    const char *comments[] = {"/**/", "/* ] = */", "/* [ ; # */"};
    for (const char *gap = text; (gap = strchr(gap + 1, ' '));) {
        for (size_t i = 0; i < COUNT_OF(comments); i++) {
            Text commented = {0};
            text_addf(&commented, "%.*s %s%s", (int)(gap - text), text, comments[i], gap);
            assert_steps(commented.bytes, "a = malloc(6); p[1] = calloc(2, 6); free(b); q[0] = "
                                          "malloc(4) using best; q[1] = malloc(4) using best");
            text_free(&commented);
        }
    }
}

static void a_subscript_ends_at_its_own_bracket(void **state) {
    (void)state;
    assert_refused("n[0] = 2\nn[0 # ] +=\n] * 3", "t:2:2: this '[' is not closed on its line");
    assert_refused("p[#0..5] = malloc(char x[2a);\n", "t:1:2: this '[' is not closed on its line");
    assert_refused("k[0] = 1; p[k[0]] * 3", "t:1:19: expected '=', not '*'");
    assert_steps("say [0, 8) is free\nsay (0, 8] = taken\na = malloc(8)", "a = malloc(8)");
}

static void keywords_take_any_case_and_are_not_reserved(void **state) {
    (void)state;
    assert_steps("TITLE x\nPolicy BEST\na = MALLOC(SizeOf(INT)) USING Edge\nFree(null)",
                 "a = malloc(4) using edge; free(NULL)");
    assert_steps("title = malloc(1); say[0] = malloc(2); long = malloc(3); free = malloc(4); "
                 "free((long)); free(free)",
                 "title = malloc(1); say[0] = malloc(2); long = malloc(3); free = malloc(4); "
                 "free(long); free(free)");
    assert_steps("int by = 2; int k = 3; p[0..by by by] = malloc(k)",
                 "p[0] = malloc(3); p[2] = malloc(3)");
}

static void names_keep_their_case_and_script(void **state) {
    (void)state;
    assert_steps("päť = malloc(5); блок = malloc(6); שם = malloc(7); free(блок)",
                 "päť = malloc(5); блок = malloc(6); שם = malloc(7); free(блок)");
    assert_refused("a = malloc(1); free(A)", "'A' was never assigned");
}

static void reads_c_declarations_and_casts(void **state) {
    (void)state;
    assert_steps("const char *const a = (char *)malloc(1), *b, **c = (void *)(char **)malloc(2);",
                 "a = malloc(1); c = malloc(2)");
    assert_steps("struct node *n = malloc(16); Node *m = (Node *)malloc(24); free((void *)n);",
                 "n = malloc(16); m = malloc(24); free(n)");
    assert_steps("int ok = memory_check(NULL); (void)malloc(2);", "check(NULL); malloc(2)");
    assert_steps("int *p =\n  calloc(2,\n  4);", "p = calloc(2, 4)");
}

static void reads_variables_and_constants(void **state) {
    (void)state;
    assert_steps("#define N 10\n#define GUARD\nunsigned long n = N * 2, m; m = n + 1; malloc(m)",
                 "malloc(21)");
    assert_steps("size_t i = 1; i++; i *= 3; i -= 1; p[i] = malloc(i)", "p[5] = malloc(5)");
    assert_steps("a = b = malloc(4); free(a)", "b = malloc(4); free(a)");
}

static void reads_array_initializers(void **state) {
    (void)state;
    assert_steps("int s[] = {8, 16,}; void *p[3] = {NULL}; p[0..1] = malloc(s[0..1]); free(p[2]); "
                 "malloc(sizeof s)",
                 "p[0] = malloc(8); p[1] = malloc(16); free(p[2]); malloc(8)");
    assert_refused("int s[1] = {1, 2}", "more values than the array has members");
}

static void assert_region(const char *text, uint64_t size) {
    Scenario *scenario = parsed(text);
    assert_int_equal(scenario->settings.region.kind, REGION_FIXED);
    assert_int_equal(scenario->settings.region.size, size);
    scenario_free(scenario);
}

static void sets_the_region_in_every_way(void **state) {
    (void)state;
    assert_region("region 2K # roomy", 2048);
    assert_region("region: 64", 64);
    assert_region("region[90]; int *p = memory_alloc(8)", 90);
    assert_region("static unsigned char region[100] = {0};", 100);
    assert_region("memory_init(region, 50);", 50);
    assert_region("#define N 30\nchar pool[N * 2]; memory_init((void *)pool, sizeof(pool));", 60);
    assert_region("#define N 30\nregion N", 30);
    assert_refused("malloc(1)\nmemory_init(region, 50)", "t:2:1: 'memory_init' must come before");
    assert_refused("malloc(1)\npolicy best", "t:2:1: 'policy' must come before");
}

static void reads_settings(void **state) {
    (void)state;
    Scenario *scenario = parsed("title  It's #1; // really \nregion grow; realloc copy // "
                                "c\npolicy best, edge /* d */\nlane csapp/next\nlane tags");
    assert_string_equal(scenario->title, "It's #1; // really");
    assert_int_equal(scenario->settings.region.kind, REGION_GROWS);
    assert_int_equal(scenario->settings.lists[TRAIT_REALLOC].choices.items[0], REALLOC_COPY);
    assert_int_equal(scenario->settings.lists[TRAIT_POLICY].choices.count, 2);
    assert_int_equal(scenario->settings.lanes.count, 2);
    scenario_free(scenario);
}

static void expands_ranges(void **state) {
    (void)state;
    assert_steps("p[0..2] = malloc(20); free(p[0..2 by 2])",
                 "p[0] = malloc(20); p[1] = malloc(20); p[2] = malloc(20); free(p[0]); free(p[2])");
    assert_steps("p[5..0 by 3] = malloc(1) using next",
                 "p[5] = malloc(1) using next; p[2] = malloc(1) using next");
    assert_steps(
        "p[1..2] = malloc(8..16 by 8); q[1..0 by -1] = realloc(p[1..2], 4)",
        "p[1] = malloc(8); p[2] = malloc(16); q[1] = realloc(p[1], 4); q[0] = realloc(p[2], 4)");
    assert_refused("p[0..3] = malloc(1..2)", "has 2 values, but the one before it has 4");
    assert_refused("p[0..3 by 0] = malloc(1)", "never reaches the end");
    assert_refused("p[0..3 by -1] = malloc(1)", "never reaches the end");
    assert_refused("char *p = malloc(1..3)", "a declaration cannot hold a range");
}

static void assert_caption(const Scenario *scenario, Step step, const char *expected) {
    Text caption = {0};
    scenario_add_caption(scenario, step, &caption);
    assert_string_equal(text_string(&caption), expected);
    text_free(&caption);
}

static void captions_go_with_the_next_step_or_the_last(void **state) {
    (void)state;
    Scenario *scenario = parsed("say It's (one; # two\nsay == 2 ==\na = malloc(1)\nq = "
                                "a\nmalloc(2)\nsay \x1b[2J\nmalloc(3)\nsay end");
    assert_caption(scenario, 0, "");
    assert_caption(scenario, 1, "It's (one; # two\n== 2 ==");
    assert_caption(scenario, 2, "");
    assert_caption(scenario, 3, "^[[2J\nend");
    scenario_free(scenario);

    scenario = parsed("say alone");
    assert_caption(scenario, 0, "alone");
    scenario_free(scenario);
}

static void text_may_start_like_a_comment(void **state) {
    (void)state;
    Scenario *scenario =
        parsed("title /* x */ = y\nSAY /* size */ += 8\nsay /* opens\nsay */ = ends");
    assert_caption(scenario, 0, "/* size */ += 8\n/* opens\n*/ = ends");
    scenario_free(scenario);
}

static void warns_of_what_may_not_be_meant(void **state) {
    (void)state;
    Scenario *scenario = parsed("region = 128\n#define N 2 + 3\n#define M (2 + 3)");
    assert_int_equal(scenario->warnings.count, 2);
    assert_contains(scenario->warnings.items[0], "t:1: warning: this makes a variable");
    assert_contains(scenario->warnings.items[1], "t:2: warning: N is worked out here");
    scenario_free(scenario);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_every_operation),
        cmocka_unit_test(knows_the_aliases),
        cmocka_unit_test(skips_comments_and_includes),
        cmocka_unit_test(a_comment_may_stand_in_any_gap),
        cmocka_unit_test(a_subscript_ends_at_its_own_bracket),
        cmocka_unit_test(keywords_take_any_case_and_are_not_reserved),
        cmocka_unit_test(names_keep_their_case_and_script),
        cmocka_unit_test(reads_c_declarations_and_casts),
        cmocka_unit_test(reads_variables_and_constants),
        cmocka_unit_test(reads_array_initializers),
        cmocka_unit_test(sets_the_region_in_every_way),
        cmocka_unit_test(reads_settings),
        cmocka_unit_test(expands_ranges),
        cmocka_unit_test(captions_go_with_the_next_step_or_the_last),
        cmocka_unit_test(text_may_start_like_a_comment),
        cmocka_unit_test(warns_of_what_may_not_be_meant),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
