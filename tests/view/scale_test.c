#include "view/map/scale.h"
#include "view/studio.h"
#include "view/window.h"

static LaneGroup all_lanes(const Studio *studio) {
    return (LaneGroup){&studio->replay, 0, replay_lanes(&studio->replay)};
}

static int assert_every_span_has_a_cell(const Lane *lane, const Scale *scale) {
    int spans = 0;
    for (uint32_t at = 0; at < lane_heap(lane)->state.size; spans++) {
        Span span = span_at(lane, at);
        assert_int_equal(span.range.from, at);
        assert_true(scale_cell(scale, span.range.to) > scale_cell(scale, at));
        at = span.range.to;
    }
    return spans;
}

static void four_bytes_in_45000_get_a_cell(void **state) {
    (void)state;
    Studio *studio =
        studio_new(scenario_of("region 45000; malloc(28000); malloc(15000); malloc(1900)"), "");
    replay_seek(&studio->replay, 3);
    Scale scale = scale_new(all_lanes(studio), whole_range(&studio->replay), 76, WISH_NAMES);
    assert_false(scale.is_dense);
    assert_int_equal(assert_every_span_has_a_cell(studio->replay.lanes.items[0], &scale), 13);
    assert_every_span_has_a_cell(studio->replay.lanes.items[1], &scale);
    assert_in_range(scale_cell(&scale, 28009) - scale_cell(&scale, 9), 36, 47);
    scale_free(&scale);
    studio_free(studio);
}

static void with_room_to_spare_the_scale_is_linear(void **state) {
    (void)state;
    Studio *studio = studio_new(scenario_of("region 50; a = malloc(8); b = malloc(10)"), "");
    replay_seek(&studio->replay, 2);
    Scale scale = scale_new(all_lanes(studio), whole_range(&studio->replay), 150, WISH_NAMES);
    for (uint32_t address = 0; address <= 50; address++) {
        assert_int_equal(scale_cell(&scale, address), 3 * address);
    }
    scale_free(&scale);
    studio_free(studio);
}

static void a_scale_is_dense_only_when_cells_run_out(void **state) {
    (void)state;
    Studio *studio = studio_new(scenario_of("region 9000; policy first; p[1..24] = malloc(8)"), "");
    replay_seek(&studio->replay, 24);
    for (int cells = 74; cells <= 78; cells++) {
        Scale scale = scale_new(all_lanes(studio), whole_range(&studio->replay), cells, WISH_NAMES);
        assert_int_equal(scale.is_dense, cells < 1 + 25 * 3);
        scale_free(&scale);
    }
    studio_free(studio);
}

static void random_heaps_keep_every_span_in_every_lane(void **state) {
    (void)state;
    Studio *studio =
        studio_new(random_scenario(5, 120, 300), "region 3000; layout all; policy edge");
    int sparse = 0;
    for (Step step = 0; step <= 120; step++) {
        replay_seek(&studio->replay, step);
        Scale scale = scale_new(all_lanes(studio), whole_range(&studio->replay), 60 + (int)step * 8,
                                WISH_NAMES);
        for (int lane = 0; lane < replay_lanes(&studio->replay) && !scale.is_dense; lane++) {
            assert_every_span_has_a_cell(studio->replay.lanes.items[lane], &scale);
        }
        for (int cell = 0; cell < scale.cells; cell++) {
            assert_true(scale_address(&scale, cell) <= scale_address(&scale, cell + 1));
        }
        sparse += !scale.is_dense;
        scale_free(&scale);
    }
    assert_true(sparse > 60);
    studio_free(studio);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(four_bytes_in_45000_get_a_cell),
        cmocka_unit_test(with_room_to_spare_the_scale_is_linear),
        cmocka_unit_test(a_scale_is_dense_only_when_cells_run_out),
        cmocka_unit_test(random_heaps_keep_every_span_in_every_lane),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
