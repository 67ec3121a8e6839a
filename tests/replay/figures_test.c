#include "fixtures.h"
#include "support/bounds.h"

#include <stdlib.h>

static Figures figures_by_walking(const Runner *runner) {
    const Heap *heap = &runner->heap;
    Figures sum = {.metadata = heap->shape.prefix + heap->state.size - heap->state.end};
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        uint32_t capacity = heap_capacity(heap, block);
        sum.blocks++;
        sum.metadata += block.size - capacity;
        if (block.used) {
            assert_false(ledger_is_freed(runner->ledger, block.tag, runner->tally.step));
            sum.tally.live += runner_request(runner, block.tag);
            sum.padding += capacity - runner_request(runner, block.tag);
        } else {
            sum.holes++;
            sum.free += capacity;
            sum.largest_free = max_u32(sum.largest_free, capacity);
        }
    }
    return sum;
}

static void assert_figures_match_blocks(const Runner *runner) {
    Figures figures = figures_of(runner);
    Figures walked = figures_by_walking(runner);
    uint32_t where;
    assert_null(heap_verify(&runner->heap, &where));
    assert_int_equal(figures.tally.live, walked.tally.live);
    assert_int_equal(figures.padding, walked.padding);
    assert_int_equal(figures.metadata, walked.metadata);
    assert_int_equal(figures.free, walked.free);
    assert_int_equal(figures.largest_free, walked.largest_free);
    assert_int_equal(figures.blocks, walked.blocks);
    assert_int_equal(figures.holes, walked.holes);
    assert_int_equal(walked.tally.live + walked.padding + walked.metadata + walked.free,
                     figures.region);
}

static void check_every_step(Region region, uint32_t largest_request) {
    enum { STEPS = 400 };
    RulesList lanes = varied_rules();
    for (size_t seed = 0; seed < lanes.count; seed++) {
        Lane *lane =
            lane_new(random_scenario(seed, STEPS, largest_request), lanes.items[seed], region);
        uint32_t peak = 0;
        for (Step step = 0; step <= STEPS; step++) {
            lane_seek(lane, step);
            assert_figures_match_blocks(lane->viewer);
            peak = max_u32(peak, lane->viewer->tally.live);
            assert_int_equal(lane->viewer->tally.peak_live, peak);
        }
        lane_and_scenario_free(lane);
    }
    free(lanes.items);
}

static void figures_add_up_to_a_fixed_region(void **state) {
    (void)state;
    check_every_step(FIXED(619), 70);
}

static void figures_add_up_to_a_growing_region(void **state) {
    (void)state;
    check_every_step(GROWING, 900);
}

static void shares_follow_from_the_figures(void **state) {
    (void)state;
    Lane *lane = lane_after("shadow/first", FIXED(100), "a = malloc(20); b = malloc(20); free(a)");
    Figures figures = figures_of(lane->viewer);
    assert_int_equal(whole_percent(figures_fragmentation(&figures)), 25);
    assert_int_equal(whole_percent(figures_utilization(&figures)), 40);
    assert_int_equal(figures.side, 100);
    lane_and_scenario_free(lane);
}

static void a_percentage_is_0_or_100_only_when_exactly_so(void **state) {
    (void)state;
    assert_int_equal(whole_percent(0), 0);
    assert_int_equal(whole_percent(0.001), 1);
    assert_int_equal(whole_percent(0.999), 99);
    assert_int_equal(whole_percent(1), 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figures_add_up_to_a_fixed_region),
        cmocka_unit_test(figures_add_up_to_a_growing_region),
        cmocka_unit_test(shares_follow_from_the_figures),
        cmocka_unit_test(a_percentage_is_0_or_100_only_when_exactly_so),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
