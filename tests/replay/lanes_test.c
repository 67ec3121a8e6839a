/* Lanes in lockstep: adding, removing and changing them at the current step. */
#include "fingerprint.h"
#include "fixtures.h"

#include <stdlib.h>

static Replay replay_of(const Scenario *scenario, Region region, const char *top,
                        const char *bottom) {
    Rules rules[] = {rules_of(top), rules_of(bottom)};
    return replay_new(scenario, &(RulesList){rules, COUNT_OF(rules), COUNT_OF(rules)}, region);
}

static void finish_work(Replay *replay) {
    while (replay_work(replay, 1)) {
    }
}

static void assert_like_a_fresh_lane(const Replay *replay, int position, Rules rules) {
    Lane *fresh = lane_new(replay->scenario, rules, replay->region);
    lane_seek(fresh, replay->step);
    assert_true(replay_lane_is_ready(replay, replay->lanes.items[position]));
    assert_lane_shows(replay->lanes.items[position], fingerprint_of(fresh->viewer));
    lane_free(fresh);
}

static void a_lane_changed_at_a_step_equals_a_fresh_one(void **state) {
    (void)state;
    enum { STEPS = 3500 };
    Random random = {11};
    Scenario *scenario = random_scenario(11, STEPS, 80);
    Replay replay = replay_of(scenario, FIXED(1500), "tags/first", "tags/edge");
    RulesList changes = varied_rules();
    for (size_t i = 0; i < changes.count; i++) {
        Step step = random_below(&random, STEPS + 1);
        replay_seek(&replay, step);
        replay_change_lane(&replay, 1, changes.items[i]);
        finish_work(&replay);
        assert_int_equal(replay.step, step);
        assert_like_a_fresh_lane(&replay, 0, rules_of("tags/first"));
        assert_like_a_fresh_lane(&replay, 1, changes.items[i]);
    }
    free(changes.items);
    replay_free(&replay);
    scenario_free(scenario);
}

static void lanes_come_and_go_without_moving_the_others(void **state) {
    (void)state;
    Scenario *scenario = random_scenario(5, 200, 40);
    Replay replay = replay_of(scenario, FIXED(600), "tags/first", "shadow/edge");
    replay_seek(&replay, 120);
    replay_insert_lane(&replay, 1, rules_of("csapp/next"));
    finish_work(&replay);
    assert_int_equal(replay_lanes(&replay), 3);
    assert_like_a_fresh_lane(&replay, 2, rules_of("shadow/edge"));
    replay_remove_lane(&replay, 0);
    assert_int_equal(replay_lanes(&replay), 2);
    assert_like_a_fresh_lane(&replay, 0, rules_of("csapp/next"));
    assert_like_a_fresh_lane(&replay, 1, rules_of("shadow/edge"));
    replay_free(&replay);
    scenario_free(scenario);
}

static void a_lane_that_cannot_run_leaves_the_others_running(void **state) {
    (void)state;
    Scenario *scenario = scenario_of("a = malloc(8); b = malloc(8)");
    Replay replay = replay_of(scenario, FIXED(70000), "lockbyte/first", "tags/first");
    replay_seek(&replay, 99);
    finish_work(&replay);
    assert_int_equal(replay.step, 2);
    assert_int_equal(replay_scouted(&replay), 2);
    assert_false(replay_lane_is_ready(&replay, replay.lanes.items[0]));
    assert_string_equal(text_string(&replay.lanes.items[0]->problem),
                        "a region of 70,000 B is too large: lockbyte allows at most 65,542 B, "
                        "because its size field has 16 bits");
    assert_like_a_fresh_lane(&replay, 1, rules_of("tags/first"));
    replay_free(&replay);
    scenario_free(scenario);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lane_changed_at_a_step_equals_a_fresh_one),
        cmocka_unit_test(lanes_come_and_go_without_moving_the_others),
        cmocka_unit_test(a_lane_that_cannot_run_leaves_the_others_running),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
