/* Reading settings, and the lanes that they add up to. */
#include "scenario/reading.h"
#include "scenario/settings/spec.h"

#include <stdlib.h>

/* The lanes' SPECs, joined by spaces. Options are written as a scenario's settings are. */
static void assert_lanes(const char *options, const char *file, const char *expected) {
    Scenario *strong = parsed(options);
    Scenario *weak = parsed(file);
    RulesList lanes;
    Region region;
    Diagnostic diagnostic = {0};
    assert_true(settings_lanes(&strong->settings, &weak->settings, &weak->defaults, &lanes, &region,
                               &diagnostic));
    Text specs = {0};
    for (size_t i = 0; i < lanes.count; i++) {
        text_add(&specs, i ? " " : "");
        spec_add(lanes.items[i], &specs);
    }
    assert_string_equal(text_string(&specs), expected);
    text_free(&specs);
    free(lanes.items);
    scenario_free(strong);
    scenario_free(weak);
}

static void an_option_beats_the_file_which_beats_the_default(void **state) {
    (void)state;
    assert_lanes("#", "#", "tags/first tags/edge");
    assert_lanes("#", "policy best; layout csapp", "csapp/best");
    assert_lanes("policy next", "policy best; layout csapp", "csapp/next");
}

static void lists_multiply_in_order(void **state) {
    (void)state;
    assert_lanes("policy Worst Fit, smallest-subheap, worst; layout csapp, tags", "#",
                 "csapp/worst csapp/edge tags/worst tags/edge");
    assert_lanes("realloc copy, merge", "policy best",
                 "tags/best/realloc=copy tags/best/realloc=merge");
}

static void a_spec_is_one_lane(void **state) {
    (void)state;
    assert_lanes("lane csapp/best/coalesce=none; lane next", "#",
                 "csapp/best/coalesce=none tags/next");
    assert_lanes("lane csapp", "policy worst, best; realloc copy", "csapp/worst/realloc=copy");
    assert_lanes("lane best / layout = csapp", "lane tags/first", "csapp/best");
    assert_lanes("lane csapp; lane tags/next; policy best, edge", "#",
                 "csapp/best csapp/edge tags/next");
}

static void an_option_overrides_the_files_specs(void **state) {
    (void)state;
    assert_lanes("policy best", "lane tags/first; lane tags/edge; lane csapp/next",
                 "tags/best csapp/best");
}

static void all_leaves_out_only_the_conflicts_that_it_causes(void **state) {
    (void)state;
    assert_lanes("layout shadow; coalesce all", "policy first", "shadow/first/coalesce=both");
    assert_lanes("layout shadow; coalesce none", "policy first", "shadow/first/coalesce=none");
    assert_lanes(
        "lane shadow/first/coalesce=none; realloc all", "#",
        "shadow/first/coalesce=none/realloc=inplace shadow/first/coalesce=none/realloc=merge "
        "shadow/first/coalesce=none/realloc=copy");
}

static void a_choice_meant_for_other_layouts_is_dropped(void **state) {
    (void)state;
    assert_lanes("layout buddy", "policy best, worst", "buddy");
    assert_lanes("layout buddy; policy all", "#", "buddy");
    assert_lanes("layout csapp", "layout table; header 0; order lifo; policy best", "csapp/best");
    assert_lanes("layout csapp, buddy; policy best", "#", "csapp/best buddy");
    assert_lanes("lane table; lane tags; order fifo", "policy best",
                 "table/best/order=fifo tags/best");
    assert_lanes("layout all; order lifo; policy next", "#",
                 "table/next/order=lifo explicit/next/order=lifo segregated/next/order=lifo");
    assert_lanes("layout buddy; policy best", "#", "buddy/best");
    assert_lanes("layout tags, csapp; order lifo", "policy best",
                 "tags/best/order=lifo csapp/best/order=lifo");
}

static void numbers_and_holes_are_settings_like_any_other(void **state) {
    (void)state;
    assert_lanes("layout csapp; header 4, 8; align 0x10", "policy best",
                 "csapp/best/header=4/align=16 csapp/best/header=8/align=16");
    assert_lanes("#", "lane table/best/base=4K/holes=1K:2 K",
                 "table/best/base=4096/holes=1024:2048");
    assert_lanes("#", "holes 100 KB, 5 0x10; policy best", "tags/best/holes=102400:5:16");
    assert_lanes("holes 100,500,200", "region 90; policy best", "tags/best/holes=100:500:200");
    assert_lanes("region 90", "holes 8 8; policy best", "tags/best");
    assert_lanes("#", "policy best; header *h = malloc(8); base = malloc(8)", "tags/best");
}

static void the_strongest_region_wins(void **state) {
    (void)state;
    Settings options = {0};
    Scenario *scenario = parsed("region 100");
    RulesList lanes;
    Region region;
    Diagnostic diagnostic = {0};
    assert_true(settings_apply(&options, "REGION", " 2 * 1K ", &diagnostic));
    assert_true(settings_lanes(&options, &scenario->settings, &scenario->defaults, &lanes, &region,
                               &diagnostic));
    assert_int_equal(region.size, 2048);
    free(lanes.items);
    scenario_free(scenario);
}

static void refuses_too_many_lanes(void **state) {
    (void)state;
    Text text = repeated("policy all\n", "lane tags\n", MOST_LANES, "");
    Scenario *scenario = parsed(text.bytes);
    RulesList lanes;
    Region region;
    Diagnostic diagnostic = {0};
    assert_false(settings_lanes(&(Settings){0}, &scenario->settings, &scenario->defaults, &lanes,
                                &region, &diagnostic));
    assert_reported(&diagnostic, "too many lanes: the limit is 1,024");
    scenario_free(scenario);
    text_free(&text);
}

static void assert_not_applied(const char *name, const char *value, size_t column,
                               const char *report) {
    Settings settings = {0};
    Settings untouched = {0};
    Diagnostic diagnostic = {0};
    assert_false(settings_apply(&settings, name, value, &diagnostic));
    assert_int_equal(settings.region.kind, untouched.region.kind);
    assert_memory_equal(settings.lists, untouched.lists, sizeof settings.lists);
    assert_int_equal(settings.lanes.count, 0);
    assert_int_equal(diagnostic.column, column);
    assert_reported(&diagnostic, report);
}

static void a_bad_value_changes_nothing(void **state) {
    (void)state;
    assert_not_applied("policy", "first, bset", 8, "t: unknown policy 'bset'");
    assert_not_applied("policy", "first,", 7, "expected a choice of policy");
    assert_not_applied("policy", "first edge", 1, "a list needs commas");
    assert_not_applied("layout", "best", 1, "that belongs to 'policy'");
    assert_not_applied("lane", "bset", 1, "did you mean 'best'?");
    assert_not_applied("lane", "tags/first/best", 12, "already has a policy");
    assert_not_applied("lane", "tags/first/none", 12, "write coalesce=none");
    assert_not_applied("lane", "tags/colesce=none", 6, "did you mean 'coalesce'?");
    assert_not_applied("region", "big", 1, "expected a size or 'grow'");
    assert_not_applied("region", "", 1, "expected a size or 'grow'");
    assert_not_applied("region", "1,000", 2, "t: a comma splits this number");
    assert_not_applied("region", "-5", 1, "cannot be negative");
    assert_not_applied("colour", "red", 0, "unknown setting 'colour'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_option_beats_the_file_which_beats_the_default),
        cmocka_unit_test(lists_multiply_in_order),
        cmocka_unit_test(a_spec_is_one_lane),
        cmocka_unit_test(an_option_overrides_the_files_specs),
        cmocka_unit_test(all_leaves_out_only_the_conflicts_that_it_causes),
        cmocka_unit_test(the_strongest_region_wins),
        cmocka_unit_test(refuses_too_many_lanes),
        cmocka_unit_test(a_bad_value_changes_nothing),
        cmocka_unit_test(a_choice_meant_for_other_layouts_is_dropped),
        cmocka_unit_test(numbers_and_holes_are_settings_like_any_other),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
