/* Text as slides and word processors leave it. */
#include "scenario/reading.h"

static void spaces_of_every_width_are_spaces(void **state) {
    (void)state;
    assert_steps("\u00a0int\u2003*a\u202f=\tmalloc(4\u2009K)\u3000\nfree(a)\u00a0",
                 "a = malloc(4K); free(a)");
    assert_steps("\u00a0A\u00a00\u2007 16\u00a0\nF\t0", "p0 = malloc(16); free(p0)");
}

static void invisible_characters_are_dropped(void **state) {
    (void)state;
    assert_steps("\u200fa\u200d = mal\u00adloc(1\u200b6)\u2060\n\ufeff\u202afree(a)\u202c",
                 "a = malloc(16); free(a)");
    assert_steps("\u200ba 0 16\u200e", "p0 = malloc(16)");
    assert_steps("ž\u200c\u00a0= malloc(1); free(ž)", "ž = malloc(1); free(ž)");
    assert_steps("\u0647\u200c\u0627 = malloc(1)", "\u0647\u200c\u0627 = malloc(1)");
}

static void signs_are_those_of_c(void **state) {
    (void)state;
    assert_steps("malloc(9 – 1); malloc(9−2); malloc(9—3); malloc(4×8 ÷ 2)",
                 "malloc(8); malloc(7); malloc(6); malloc(16)");
    assert_steps("p[0…1] = malloc(1) using ﬁrst",
                 "p[0] = malloc(1) using first; p[1] = malloc(1) using first");
    assert_steps("#include “a.h”\nchar ∗p＝malloc（８）；", "p = malloc(8)");
    assert_steps("POLICY Best\u2011Fit\nMALLOC(1)", "malloc(1)");
    assert_steps("a 0 1\nf –1", "p0 = malloc(1); free(NULL)");
}

static void numbers_are_never_misread(void **state) {
    (void)state;
    assert_steps("malloc(0×40); malloc(10×40); malloc(0 × 40)",
                 "malloc(64); malloc(400); malloc(0)");
    assert_refused("malloc(45\u00a0000)", "a space splits this number");
    assert_refused("malloc(45\u2009500)", "a space splits this number");
    assert_refused("malloc(45’500)", "a separator splits this number");
    assert_refused("malloc(1，500)", "a comma splits this number");
    assert_refused("malloc(1·5K)", "U+00B7");
    assert_refused("malloc(−8)", "cannot be negative");
}

static void prose_stays_as_written(void **state) {
    (void)state;
    Scenario *scenario = parsed("\u200btitle\u00a0“Fits” – 4\u00a0×\u00a08…\u00a0\n"
                                "say: \u200fשלום — ﬁ\u200f\nsay\u200b\nmalloc(4×8)\nsay ‘end’");
    Text caption = {0};
    scenario_add_caption(scenario, 1, &caption);
    assert_string_equal(scenario->title, "“Fits” – 4\u00a0×\u00a08…");
    assert_string_equal(caption.bytes, "\u200fשלום — ﬁ\u200f\n‘end’");
    text_free(&caption);
    scenario_free(scenario);
}

static void a_fault_is_shown_in_the_line_as_written(void **state) {
    (void)state;
    assert_refused("say …\np[0…1]\u00a0=\u200b maloc(4 × 8)",
                   "t:2:11: unknown function 'maloc'\n  p[0…1]\u00a0=\u200b maloc(4 × 8)\n");
    assert_refused("policy\u00a0ﬁrst, bset", "t:1:14: unknown policy 'bset'");
    assert_refused("malloc(“8”)", "t:1:8: strings and characters are not supported");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spaces_of_every_width_are_spaces),
        cmocka_unit_test(invisible_characters_are_dropped),
        cmocka_unit_test(signs_are_those_of_c),
        cmocka_unit_test(numbers_are_never_misread),
        cmocka_unit_test(prose_stays_as_written),
        cmocka_unit_test(a_fault_is_shown_in_the_line_as_written),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
