/* Merging, and the exact check of pointers. */
#include "rig.h"

#include <string.h>

static void each_rule_merges_its_cases(void **state) {
    (void)state;
    static const char *const RULES[] = {"tags", "tags coalesce=next", "tags coalesce=none"};
    static const struct {
        const char *before, *after[3];
    } CASES[] = {
        {"1 2 3", {"1 (2) 3", "1 (2) 3", "1 (2) 3"}},
        {"(1) 2 3", {"(11) 3", "(1) (2) 3", "(1) (2) 3"}},
        {"1 2 (3)", {"1 (13)", "1 (13)", "1 (2) (3)"}},
        {"(1) 2 (3)", {"(22)", "(1) (13)", "(1) (2) (3)"}},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        for (size_t rule = 0; rule < COUNT_OF(RULES); rule++) {
            Rig *rig = rig_named(RULES[rule], 35);
            rig_arrange(rig, CASES[i].before);
            rig_give_back(rig, 18);
            expect_heap(rig, CASES[i].after[rule]);
            rig_free(rig);
        }
    }
}

static void forward_merging_takes_one_hole_only(void **state) {
    (void)state;
    Rig *rig = rig_named("lowbit", 36);
    rig_arrange(rig, "8 (8) (8)");
    rig_give_back(rig, 4);
    expect_heap(rig, "(20) (8)");
    rig_free(rig);
}

static void freeing_null_does_nothing(void **state) {
    (void)state;
    Rig *rig = rig_named("tags", 35);
    rig_arrange(rig, "1 2 3");
    rig_give_back(rig, NO_ADDRESS);
    expect_heap(rig, "1 2 3");
    rig_free(rig);
}

static void expect_all_refused_but(Rig *rig, uint32_t valid, uint32_t also_valid) {
    Snapshot before = snapshot_take(&rig->heap);
    for (uint32_t address = 0; address < rig->heap.state.size + 16; address++) {
        if (address != valid && address != also_valid) {
            expect(rig, heap_free(&rig->heap, address).result == RESULT_INVALID);
            expect(rig, rig_realloc(rig, address, 8).result == RESULT_INVALID);
        }
    }
    expect(rig, snapshot_matches(&before, &rig->heap));
    snapshot_free(&before);
}

/* One payload holds a perfect copy of real blocks, and a hole holds stale headers. */
static void try_forgeries(Rules rules, Search search) {
    Rig *rig = rig_new(rules, 400, search);
    uint32_t real = rig_take(rig, 8);
    uint32_t freed[] = {rig_take(rig, 8), rig_take(rig, 8)};
    uint32_t forged = rig_take(rig, 128);
    memmove(rig->heap.storage.bytes + forged + 8, rig->heap.storage.bytes, 100);
    rig_give_back(rig, freed[1]);
    rig_give_back(rig, freed[0]);
    expect_all_refused_but(rig, real, forged);
    rig_give_back(rig, real);
    rig_give_back(rig, forged);
    expect_all_refused_but(rig, NO_ADDRESS, NO_ADDRESS);
    rig_free(rig);
}

static void only_live_payload_addresses_pass(void **state) {
    (void)state;
    Rules rules = rules_unset();
    for (int layout = 0; layout < trait_choice_count(TRAIT_LAYOUT); layout++) {
        rules.choice[TRAIT_LAYOUT] = layout;
        try_forgeries(rules, BY_WALK);
        try_forgeries(rules, BY_INDEX);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rule_merges_its_cases),
        cmocka_unit_test(forward_merging_takes_one_hole_only),
        cmocka_unit_test(freeing_null_does_nothing),
        cmocka_unit_test(only_live_payload_addresses_pass),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
