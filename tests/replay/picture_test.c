/* Samples and pictures of a run, held against the heap as it really was at each step. */
#include "fixtures.h"
#include "replay/picture.h"
#include "support/bounds.h"

#include <stdlib.h>

static Lane *scouted_lane(const Scenario *scenario, Rules rules, Region region) {
    Lane *lane = lane_new(scenario, rules, region);
    assert_true(lane_runs(lane));
    lane_keep_history(lane);
    lane_scout(lane, scenario_steps(scenario));
    return lane;
}

/* What a walk of the heap finds between two addresses. */
typedef struct {
    uint32_t size, used;
    uint32_t own;   /* bytes of the block asked about */
    bool has_other; /* another block in use has its middle here */
} Found;

static Found walk(const Heap *heap, uint32_t from, uint32_t to, Step origin) {
    Found found = {0};
    for (Block block = heap_block_at(heap, max_u32(from, heap->shape.prefix));
         block.size && block.at < to; block = heap_block_at(heap, block_end(block))) {
        uint32_t bytes = min_u32(block_end(block), to) - max_u32(block.at, from);
        found.size += bytes;
        found.used += block.used ? bytes : 0;
        found.own += block.used && block.tag == origin ? bytes : 0;
        uint32_t middle = block.at + block.size / 2;
        found.has_other |= block.used && block.tag != origin && middle >= from && middle < to;
    }
    return found;
}

static void check_patch(const Heap *heap, Patch patch, uint32_t from, uint32_t to, uint32_t slack) {
    Found found = walk(heap, from, to, patch.origin);
    assert_int_equal(patch.size, found.size);
    assert_in_range(patch.used, found.used - min_u32(found.used, slack),
                    min_u32(found.used + slack, found.size));
    assert_int_equal(patch.kind == PATCH_NONE, from >= heap->state.size);
    assert_int_equal(patch.kind == PATCH_FRAME, from < heap->state.size && found.size == 0);
    assert_int_equal(patch.kind == PATCH_BLOCK, found.own > 0);
    assert_true(!found.has_other || patch.kind == PATCH_MIXED || slack > 0);
    if (slack == 0 && found.size > 0) {
        assert_true(found.used > 0 || patch.kind == PATCH_HOLE);
        assert_true(found.used < found.size || patch.kind != PATCH_HOLE);
        assert_true(patch.kind != PATCH_BLOCK || found.own > found.size - found.used);
        assert_true(to - from > 1 || patch.kind != PATCH_MIXED);
    }
}

static void check_figures(const Sample *sample, const Lane *lane) {
    Figures figures = figures_of(lane->viewer);
    assert_int_equal(sample->figures.tally.step, lane->step);
    assert_int_equal(sample->figures.tally.live, figures.tally.live);
    assert_int_equal(sample->figures.region, figures.region);
    assert_int_equal(sample->figures.free, figures.free);
    assert_int_equal(sample->figures.largest_free, figures.largest_free);
}

/* A band may be off by `grains` grains: the crowds at its two edges are spread evenly. */
static void check_picture(Lane *lane, Framing framing, uint32_t grains) {
    Timeline timeline = {scenario_steps(lane_scenario(lane)), framing.columns};
    const Patch *patch = history_picture(lane->history, framing);
    for (int column = 0; column < framing.columns; column++) {
        const Sample *sample = history_sample(lane->history, timeline, column);
        lane_seek(lane, timeline_step(timeline, column));
        check_figures(sample, lane);
        for (int band = 0; band < framing.bands; band++) {
            uint32_t from = framing_address(framing, band);
            uint32_t to = max_u32(framing_address(framing, band + 1), from + 1);
            check_patch(lane_heap(lane), *patch++, from, to, grains * sample->grain);
        }
    }
}

static void pictures_are_true_under_all_rules(void **state) {
    (void)state;
    RulesList all = varied_rules();
    for (size_t i = 0; i < all.count; i++) {
        Scenario *scenario = random_scenario(i, i % 4 ? 60 : 2000, 60);
        Lane *lane = scouted_lane(scenario, all.items[i], i % 3 ? FIXED(600) : GROWING);
        check_picture(lane, (Framing){0, 700, 700, 23}, 0);
        check_picture(lane, (Framing){0, 5000, 37, 90}, 0);
        check_picture(lane, (Framing){0, 600, 12, 40}, 0);
        check_picture(lane, (Framing){100, 108, 30, 7}, 0);
        lane_free(lane);
        scenario_free(scenario);
    }
    free(all.items);
}

static Scenario *crowded_scenario(void) {
    enum { BLOCKS = 5000, TURNS = 4000 };
    Random random = {1};
    Text text = {0};
    for (int i = 0; i < BLOCKS; i++) {
        text_addf(&text, "p%d = malloc(%u)\n", i, i % 500 ? 1 + random_below(&random, 40) : 9000);
    }
    for (int i = 0; i < TURNS; i++) {
        int slot = i * 7 % BLOCKS;
        if (i % 3) {
            text_addf(&text, "free(p%d)\n", slot);
        } else {
            text_addf(&text, "p%d = realloc(p%d, %u)\n", slot, slot, 1 + random_below(&random, 80));
        }
    }
    Scenario *scenario = scenario_of(text_string(&text));
    text_free(&text);
    return scenario;
}

static void a_crowded_heap_takes_bounded_room_and_is_exact_when_zoomed(void **state) {
    (void)state;
    Scenario *scenario = crowded_scenario();
    for (int layout = 0; layout < trait_choice_count(TRAIT_LAYOUT); layout++) {
        Rules rules = rules_of(trait_choice(TRAIT_LAYOUT, layout)->name);
        Lane *lane = scouted_lane(scenario, rules, GROWING);
        const History *history = lane->history;
        assert_int_equal(history->samples.count, MOST_SAMPLES + 1);
        for (size_t i = 0; i < history->samples.count; i++) {
            assert_in_range(history->samples.items[i].tract_count, 0, 2 * SAMPLE_GRAINS);
        }
        const Sample *last = &history->samples.items[MOST_SAMPLES];
        assert_true(last->grain > 0);
        check_picture(lane, (Framing){0, last->figures.region, 60, 30}, 1);
        check_picture(lane, (Framing){20000, 20600, 60, 30}, 0);
        lane_free(lane);
    }
    scenario_free(scenario);
}

static void a_picture_grows_as_the_scout_goes(void **state) {
    (void)state;
    Scenario *scenario = crowded_scenario();
    Lane *lane = lane_new(scenario, rules_of("best"), GROWING);
    lane_keep_history(lane);
    Framing framing = {20000, 20600, 60, 30};
    Timeline timeline = {scenario_steps(scenario), framing.columns};
    while (!lane_is_scouted(lane)) {
        lane_scout(lane, 777);
        const Patch *patches = history_picture(lane->history, framing);
        for (int column = 0; column < framing.columns; column++) {
            bool is_ahead = timeline_step(timeline, column) > lane->scouted;
            assert_int_equal(history_sample(lane->history, timeline, column) == NULL, is_ahead);
            assert_true(!is_ahead || patches[(size_t)column * 60].kind == PATCH_NONE);
        }
    }
    check_picture(lane, framing, 0);
    lane_free(lane);
    scenario_free(scenario);
}

static void a_timeline_ends_at_the_last_step_and_skips_none_that_fit(void **state) {
    (void)state;
    static const Step LENGTHS[] = {0, 1, 9, 79, 800, 801, 1000000};
    for (size_t i = 0; i < COUNT_OF(LENGTHS); i++) {
        for (int columns = 1; columns < 1000; columns += 37) {
            Timeline timeline = {LENGTHS[i], columns};
            bool all_fit = LENGTHS[i] < (Step)columns && LENGTHS[i] <= MOST_SAMPLES;
            assert_int_equal(timeline_step(timeline, columns - 1), LENGTHS[i]);
            for (int column = 1; column < columns; column++) {
                Step step = timeline_step(timeline, column);
                Step before = timeline_step(timeline, column - 1);
                assert_in_range(step, before, all_fit ? before + 1 : LENGTHS[i]);
                assert_int_equal(timeline_column(timeline, step) == column, step > before);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pictures_are_true_under_all_rules),
        cmocka_unit_test(a_crowded_heap_takes_bounded_room_and_is_exact_when_zoomed),
        cmocka_unit_test(a_picture_grows_as_the_scout_goes),
        cmocka_unit_test(a_timeline_ends_at_the_last_step_and_skips_none_that_fit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
