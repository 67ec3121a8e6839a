/* The comparison view. */
#include "view/studio.h"

static Studio *comparing(const char *settings) {
    Studio *studio = studio_new(random_scenario(1, 300, 60), settings);
    studio->scene.view = VIEW_COMPARISON;
    return studio;
}

static void it_shows_the_whole_run_from_any_step(void **state) {
    (void)state;
    Studio *studio = studio_of_lesson("edges");
    studio->scene.view = VIEW_COMPARISON;
    studio_draw(studio, 80, 24);
    assert_shows(studio, "the whole run  9 steps, shadow, fixed region");
    assert_shows(studio, "96.9%*");
    assert_shows(studio, "(81.3%)");
    assert_shows(studio, "▶first");
    assert_shows(studio, "failed requests");
    assert_int_equal(studio_find(studio, "edge ")->spot.kind, SPOT_LANE);
    assert_int_equal(studio_find(studio, "edge ")->spot.lane, 1);
    studio_free(studio);
}

static void it_waits_for_a_new_lane(void **state) {
    (void)state;
    Studio *studio = comparing("");
    replay_insert_lane(&studio->replay, 0, rules_of("tags/worst"));
    lane_keep_history(studio->replay.lanes.items[0]);
    lane_scout(studio->replay.lanes.items[0], 120);
    studio_draw(studio, 80, 24);
    assert_shows(studio, "so far  120 steps");
    studio_free(studio);
}

static void many_lanes_scroll_and_fit_any_screen(void **state) {
    (void)state;
    Studio *studio = comparing("layout all\npolicy all\nregion 70000");
    studio_draw(studio, 80, 24);
    assert_shows(studio, "▼ more");
    studio->scene.scroll = 1000;
    studio_draw(studio, 80, 24);
    assert_shows(studio, "Ranked by fewest failures");
    assert_shows(studio, "lockbyte/edge cannot run");
    assert_lacks(studio, "▼ more");
    for (int size = 1; size < 60; size += 3) {
        studio->scene.presents = size % 2;
        studio_draw(studio, size * 2, size);
    }
    studio_free(studio);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_shows_the_whole_run_from_any_step),
        cmocka_unit_test(it_waits_for_a_new_lane),
        cmocka_unit_test(many_lanes_scroll_and_fit_any_screen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
