/* Generated scenarios: the same everywhere, sound, and made to fit their lanes. */
#include "options.h"
#include "support/bounds.h"

#include <stdlib.h>
#include <string.h>

static Scenario *generated(Recipe recipe, const char *lines) {
    Diagnostic diagnostic = {0};
    Settings options = options_of(lines);
    Scenario *scenario = recipe_scenario(&recipe, &options, &diagnostic);
    if (!scenario) {
        fail_msg("%s with '%s': %s", recipe.workload->name, lines, diagnostic.message.bytes);
    }
    settings_free(&options);
    return scenario;
}

/* FNV-1a, over the files of the first twenty seeds. */
static uint32_t checksum(const char *kind) {
    uint32_t sum = 2166136261U;
    Text text = {0};
    for (uint64_t seed = 0; seed < 20; seed++) {
        Recipe recipe = recipe_of(kind, seed);
        assert_true(recipe_write(&recipe, &(Settings){0}, &text, (Outlet){0}, &(Diagnostic){0}));
    }
    for (size_t i = 0; i < text.length; i++) {
        sum = (sum ^ (uint8_t)text.bytes[i]) * 16777619U;
    }
    text_free(&text);
    return sum;
}

static void a_seed_gives_the_same_text_for_ever(void **state) {
    (void)state;
    assert_int_equal(checksum("equal-small"), 0x146acf0b);
    assert_int_equal(checksum("mixed-small"), 0xe97ca7dc);
    assert_int_equal(checksum("large"), 0x67336c56);
    assert_int_equal(checksum("wide"), 0xb5fb8ec2);
    assert_int_equal(checksum("ramp"), 0xeb34a36b);
    assert_int_equal(checksum("peaks"), 0x060b919d);
    assert_int_equal(checksum("plateau"), 0x5641770b);
    assert_int_equal(checksum("sawtooth"), 0x536bdaae);
}

static Bounds sizes_in(const Scenario *scenario) {
    Bounds sizes = {UINT32_MAX, 0};
    for (Step step = 1; step <= scenario_steps(scenario); step++) {
        const Op *op = scenario_op(scenario, step);
        if (op->kind == OP_MALLOC) {
            sizes.least = min_u32(sizes.least, (uint32_t)op->size);
            sizes.most = max_u32(sizes.most, (uint32_t)op->size);
        }
    }
    return sizes;
}

static void expect_ranges(const char *kind, Bounds sizes, Bounds regions) {
    Bounds seen = {UINT32_MAX, 0};
    for (uint64_t seed = 0; seed < 100; seed++) {
        Scenario *scenario = generated(recipe_of(kind, seed), "");
        Bounds own = sizes_in(scenario);
        assert_in_range(scenario->settings.region.size, regions.least, regions.most);
        assert_true(strcmp(kind, "equal-small") != 0 || own.least == own.most);
        seen = (Bounds){min_u32(seen.least, own.least), max_u32(seen.most, own.most)};
        scenario_free(scenario);
    }
    assert_in_range(seen.least, sizes.least, sizes.least + sizes.least / 20);
    assert_in_range(seen.most, sizes.most - sizes.most / 20, sizes.most);
}

static void the_classic_kinds_have_the_classic_sizes(void **state) {
    (void)state;
    expect_ranges("equal-small", (Bounds){8, 24}, (Bounds){50, 200});
    expect_ranges("mixed-small", (Bounds){8, 24}, (Bounds){50, 200});
    expect_ranges("large", (Bounds){500, 5000}, (Bounds){1000, LARGEST_REGION});
    expect_ranges("wide", (Bounds){8, 50000}, (Bounds){1000, LARGEST_REGION});
}

/* With every request granted, the blocks never outweigh the region, and nothing is misused. */
static void expect_fit(const Scenario *scenario, Rules rules, Region region) {
    Text problem = {0};
    assert_true(runner_can_start(rules, region, &problem));
    Ledger ledger = ledger_new(scenario);
    Runner *runner = runner_new(&ledger, rules, region, KEEP_NO_BYTES);
    const Heap *heap = &runner->heap;
    uint64_t load = 0;
    for (Step step = 1; step <= scenario_steps(scenario); step++) {
        const Op *op = scenario_op(scenario, step);
        load += op->kind == OP_MALLOC ? heap_need(heap, op->size)
                                      : -heap_need(heap, scenario_op(scenario, op->source)->size);
        assert_true(load <= heap->state.end - heap->shape.prefix);
        assert_int_not_equal(runner_step(runner).outcome.result, RESULT_INVALID);
    }
    runner_free(runner);
    ledger_free(&ledger);
}

static void expect_fit_in_every_lane(Recipe recipe, const char *lines) {
    Scenario *scenario = generated(recipe, lines);
    assert_int_equal(scenario_steps(scenario), recipe_ops(&recipe));
    RulesList lanes;
    Region region;
    assert_true(settings_lanes(&(Settings){0}, &scenario->settings, &scenario->defaults, &lanes,
                               &region, &(Diagnostic){0}));
    for (size_t i = 0; i < lanes.count; i++) {
        expect_fit(scenario, lanes.items[i], region);
    }
    free(lanes.items);
    scenario_free(scenario);
}

static void every_kind_fits_every_layout(void **state) {
    (void)state;
    static const uint32_t LENGTHS[] = {1, 2, 7, 30, 200, 3000};
    static const Bounds SIZES[] = {{0, 0}, {1, 1}, {1, 3}, {100, 900}, {4096, 4096}};
    for (size_t kind = 0; kind < workload_count(); kind++) {
        for (uint64_t seed = 0; seed < COUNT_OF(LENGTHS) * COUNT_OF(SIZES); seed++) {
            Recipe recipe = {workload_at(kind), seed, true, LENGTHS[seed % COUNT_OF(LENGTHS)],
                             SIZES[seed / COUNT_OF(LENGTHS)]};
            expect_fit_in_every_lane(recipe, "");
            expect_fit_in_every_lane(recipe, "layout all\npolicy first");
            expect_fit_in_every_lane(recipe, "layout shadow\nregion 5000");
        }
    }
}

static void sizes_are_cut_to_a_small_region_or_refused(void **state) {
    (void)state;
    expect_fit_in_every_lane(recipe_of("wide", 1), "region 1000");
    expect_fit_in_every_lane(recipe_of("large", 1), "region 1000");
    Diagnostic diagnostic = {0};
    Recipe recipe = recipe_of("large", 1);
    assert_null(recipe_scenario(&recipe, &(Settings){.region = {REGION_FIXED, 100}}, &diagnostic));
    assert_string_equal(diagnostic.message.bytes,
                        "requests start at 500 B, but the region can serve at most 87 B");
    diagnostic_free(&diagnostic);
}

static void policies_and_growth_leave_the_operations_alone(void **state) {
    (void)state;
    Scenario *plain = generated(recipe_of("peaks", 3), "");
    Scenario *other = generated(recipe_of("peaks", 3), "policy worst\nregion grow");
    assert_int_equal(other->settings.region.kind, REGION_GROWS);
    for (Step step = 1; step <= USUAL_OPS; step++) {
        assert_int_equal(scenario_op(plain, step)->size, scenario_op(other, step)->size);
        assert_int_equal(scenario_op(plain, step)->source, scenario_op(other, step)->source);
    }
    scenario_free(plain);
    scenario_free(other);
}

/* The bytes that are live after each tenth of a run, as percentages of the most at any of them. */
static void take_profile(const char *kind, uint64_t percents[10]) {
    Recipe recipe = recipe_of(kind, 1);
    recipe.ops = 10000;
    Scenario *scenario = generated(recipe, "");
    uint64_t live = 0;
    uint64_t most = 1;
    for (Step step = 1; step <= recipe.ops; step++) {
        const Op *op = scenario_op(scenario, step);
        live += op->kind == OP_MALLOC ? op->size : -scenario_op(scenario, op->source)->size;
        percents[(step - 1) / 1000] = live;
        most = step % 1000 == 0 && live > most ? live : most;
    }
    for (int i = 0; i < 10; i++) {
        percents[i] = percents[i] * 100 / most;
    }
    scenario_free(scenario);
}

static void the_program_shapes_have_their_shapes(void **state) {
    (void)state;
    uint64_t ramp[10], plateau[10], peaks[10];
    take_profile("ramp", ramp);
    take_profile("plateau", plateau);
    take_profile("peaks", peaks);
    int deep_falls = 0;
    for (int i = 1; i < 10; i++) {
        assert_true(ramp[i] > ramp[i - 1]);
        assert_true(i < 4 || plateau[i] >= 95);
        deep_falls += peaks[i] + 25 < peaks[i - 1];
    }
    assert_true(deep_falls >= 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_seed_gives_the_same_text_for_ever),
        cmocka_unit_test(the_classic_kinds_have_the_classic_sizes),
        cmocka_unit_test(every_kind_fits_every_layout),
        cmocka_unit_test(sizes_are_cut_to_a_small_region_or_refused),
        cmocka_unit_test(policies_and_growth_leave_the_operations_alone),
        cmocka_unit_test(the_program_shapes_have_their_shapes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
