/* The names of choices, their defaults and their conflicts. */
#include "rig.h"

#include <string.h>

static int find(Trait trait, const char *word) {
    return trait_find(trait, word, strlen(word));
}

static void every_choice_answers_to_its_name_and_title(void **state) {
    (void)state;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        for (int choice = 0; choice < trait_choice_count(trait); choice++) {
            assert_int_equal(find(trait, trait_choice(trait, choice)->name), choice);
            assert_int_equal(find(trait, trait_choice(trait, choice)->title), choice);
        }
    }
}

static void case_and_separators_do_not_count(void **state) {
    (void)state;
    assert_int_equal(find(TRAIT_POLICY, "Best_Fit"), find(TRAIT_POLICY, "best"));
    assert_int_equal(find(TRAIT_POLICY, "smallest subheap"), find(TRAIT_POLICY, "edge"));
    assert_int_equal(find(TRAIT_POLICY, "bes"), UNSET);
    assert_int_equal(find(TRAIT_POLICY, "bests"), UNSET);
    assert_int_equal(find(TRAIT_POLICY, ""), UNSET);
}

static void layouts_bring_their_own_rules(void **state) {
    (void)state;
    static const char *const SAME[][2] = {
        {"", "tags first coalesce=both realloc=inplace"},
        {"lockbyte", "lockbyte first coalesce=both realloc=inplace"},
        {"lowbit", "lowbit first coalesce=next realloc=inplace"},
        {"prevsize", "prevsize first coalesce=both realloc=merge"},
        {"shadow", "shadow first coalesce=both realloc=inplace"},
        {"csapp", "csapp first coalesce=both realloc=copy header=4 footer=4 align=8"},
        {"csapp header=8", "csapp first coalesce=both realloc=copy header=8 footer=8 align=8"},
        {"table",
         "table first coalesce=both realloc=inplace order=address header=0 align=1 base=0"},
        {"explicit",
         "explicit first coalesce=both realloc=copy order=lifo header=4 footer=4 align=8"},
        {"buddy", "buddy coalesce=both realloc=inplace header=0 align=8 base=0"},
    };
    for (size_t i = 0; i < COUNT_OF(SAME); i++) {
        Rules resolved = rules_resolved(rules_named(SAME[i][0]));
        Rules spelled_out = rules_named(SAME[i][1]);
        assert_memory_equal(&resolved, &spelled_out, sizeof resolved);
    }
}

static void only_shadow_insists_on_merging(void **state) {
    (void)state;
    assert_non_null(rules_conflict(rules_named("shadow coalesce=none")));
    assert_non_null(rules_conflict(rules_named("shadow coalesce=next")));
    assert_null(rules_conflict(rules_named("shadow realloc=copy")));
    assert_null(rules_conflict(rules_named("csapp coalesce=none")));
}

static void a_conflict_is_pinned_on_its_trait(void **state) {
    (void)state;
    assert_true(rules_refuse(rules_named("csapp footer=8"), TRAIT_FOOTER));
    assert_false(rules_refuse(rules_named("csapp header=8 footer=8"), TRAIT_FOOTER));
    assert_true(rules_refuse(rules_named("table header=2000 align=4"), TRAIT_HEADER));
    assert_false(rules_refuse(rules_named("table header=2000 align=4"), TRAIT_ALIGN));
    assert_true(rules_refuse(rules_named("buddy align=12"), TRAIT_ALIGN));
    assert_true(rules_refuse(rules_named("buddy align=8192"), TRAIT_ALIGN));
    Rules buddy = rules_named("buddy");
    buddy.holes = (Holes){1, {8}};
    assert_non_null(strstr(rules_conflict(buddy), "halving"));
}

static void gaps_are_filled_only_where_the_layout_has_the_trait(void **state) {
    (void)state;
    Rules lane = rules_named("buddy align=16");
    rules_fill_gaps(&lane, rules_named("table best order=lifo align=4 header=8"));
    Rules expected = rules_named("buddy align=16 header=8");
    assert_memory_equal(&lane, &expected, sizeof lane);
}

static void every_trait_is_described(void **state) {
    (void)state;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        assert_in_range(strlen(trait_summary(trait)), 10, 55);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_choice_answers_to_its_name_and_title),
        cmocka_unit_test(case_and_separators_do_not_count),
        cmocka_unit_test(layouts_bring_their_own_rules),
        cmocka_unit_test(only_shadow_insists_on_merging),
        cmocka_unit_test(a_conflict_is_pinned_on_its_trait),
        cmocka_unit_test(gaps_are_filled_only_where_the_layout_has_the_trait),
        cmocka_unit_test(every_trait_is_described),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
