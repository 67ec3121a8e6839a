/* However a lane reaches a step, it shows what a plain run forward showed there. */
#include "fingerprint.h"
#include "fixtures.h"
#include "support/bounds.h"

#include <stdlib.h>

enum { JUMPS = 6, STEPS_AFTER_JUMP = 10 };

typedef LIST_OF(Step) Route;

/* Jumps, each followed by a few steps back and then forward; last of all, back to the start. */
static Route random_route(uint64_t seed, Step steps) {
    Random random = {seed};
    Route route = {0};
    for (int jump = 0; jump < JUMPS; jump++) {
        Step step = jump == 0 ? steps : random_below(&random, steps + 1);
        for (int i = 0; i < STEPS_AFTER_JUMP; i++) {
            LIST_PUSH(route, step);
            step = i < STEPS_AFTER_JUMP * 2 / 3 ? step - (step > 0) : min_u32(step + 1, steps);
        }
    }
    LIST_PUSH(route, 1);
    LIST_PUSH(route, 0);
    return route;
}

static Route route_backward(Step steps) {
    Route route = {0};
    for (Step back = 0; back <= steps; back++) {
        LIST_PUSH(route, steps - back);
    }
    return route;
}

/* Indexed by step; only the route's steps are filled in. */
static Fingerprint *plain_run(const Lane *lane, const Route *route) {
    Step steps = scenario_steps(lane_scenario(lane));
    Fingerprint *prints = must_allocate(steps + 1, sizeof *prints);
    bool *wanted = must_allocate(steps + 1, sizeof *wanted);
    for (size_t i = 0; i < route->count; i++) {
        wanted[route->items[i]] = true;
    }
    Ledger ledger = ledger_new(lane_scenario(lane));
    Runner *runner = runner_new(&ledger, lane->rules, lane->region, KEEP_BYTES);
    for (Step step = 0; step <= steps; step++) {
        if (step > 0) {
            runner_step(runner);
        }
        if (wanted[step]) {
            prints[step] = fingerprint_of(runner);
        }
    }
    runner_free(runner);
    ledger_free(&ledger);
    free(wanted);
    return prints;
}

/* Frees the route. */
static void follow(Lane *lane, Route route) {
    Fingerprint *expected = plain_run(lane, &route);
    for (size_t i = 0; i < route.count; i++) {
        lane_seek(lane, route.items[i]);
        assert_lane_shows(lane, expected[route.items[i]]);
    }
    free(expected);
    free(route.items);
}

static void jump_about_in_every_lane(Region region, Step steps, uint32_t largest_request) {
    RulesList lanes = varied_rules();
    for (size_t seed = 0; seed < lanes.count; seed++) {
        Scenario *scenario = random_scenario(seed, steps, largest_request);
        Lane *lane = lane_new(scenario, lanes.items[seed], region);
        lane_scout(lane, steps);
        assert_true(lane->checkpoints.taken.count > 1);
        follow(lane, random_route(seed, steps));
        lane_and_scenario_free(lane);
    }
    free(lanes.items);
}

static void step_back_in_every_lane(Region region, uint32_t largest_request) {
    enum { STEPS = 250 };
    RulesList lanes = varied_rules();
    for (size_t seed = 0; seed < lanes.count; seed++) {
        Lane *lane =
            lane_new(random_scenario(seed, STEPS, largest_request), lanes.items[seed], region);
        follow(lane, route_backward(STEPS));
        lane_and_scenario_free(lane);
    }
    free(lanes.items);
}

static void stepping_back_is_exact_in_a_fixed_region(void **state) {
    (void)state;
    step_back_in_every_lane(FIXED(501), 60);
}

static void stepping_back_is_exact_in_a_growing_region(void **state) {
    (void)state;
    step_back_in_every_lane(GROWING, 1500);
}

static void jumping_is_exact_in_a_fixed_region(void **state) {
    (void)state;
    jump_about_in_every_lane(FIXED(1203), 6000, 90);
}

static void jumping_is_exact_in_a_growing_region(void **state) {
    (void)state;
    jump_about_in_every_lane(GROWING, 6000, 700);
}

static void jumping_is_exact_once_the_region_is_too_large_to_keep_data(void **state) {
    (void)state;
    enum { STEPS = 5000 };
    static const char *const SPECS[] = {"csapp/next", "prevsize/edge", "lowbit/best",
                                        "shadow/first"};
    for (size_t seed = 0; seed < COUNT_OF(SPECS); seed++) {
        Lane *lane = lane_new(random_scenario(seed, STEPS, 70000), rules_of(SPECS[seed]), GROWING);
        lane_scout(lane, STEPS);
        lane_seek(lane, STEPS);
        assert_false(heap_keeps_data(lane_heap(lane)));
        follow(lane, random_route(seed, STEPS));
        lane_and_scenario_free(lane);
    }
}

static void stepping_back_brings_the_bytes_back_as_the_region_shrinks(void **state) {
    (void)state;
    static const char TEXT[] = "a = malloc(9); b = malloc(700K); free(a); c = malloc(700K)\n"
                               "free(b); a = malloc(5); c = realloc(c, 900K)";
    for (int layout = 0; layout < trait_choice_count(TRAIT_LAYOUT); layout++) {
        Lane *lane = lane_after(trait_choice(TRAIT_LAYOUT, layout)->name, GROWING, TEXT);
        follow(lane, route_backward(7));
        assert_true(heap_keeps_data(lane_heap(lane)));
        lane_and_scenario_free(lane);
    }
}

static void stepping_back_goes_on_past_the_start_of_the_journal(void **state) {
    (void)state;
    enum { STEPS = 20000 };
    Lane *lane = lane_new(random_scenario(7, STEPS, 200), rules_of("tags/next"), FIXED(5000));
    lane_scout(lane, STEPS);
    follow(lane, route_backward(STEPS));
    lane_and_scenario_free(lane);
}

static void a_lane_can_be_shown_ahead_of_its_scout(void **state) {
    (void)state;
    enum { STEPS = 6000 };
    Lane *lane = lane_new(random_scenario(3, STEPS, 300), rules_of("csapp/edge"), GROWING);
    lane_scout(lane, 100);
    follow(lane, random_route(1, STEPS));
    lane_scout(lane, STEPS);
    follow(lane, random_route(2, STEPS));
    lane_and_scenario_free(lane);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stepping_back_is_exact_in_a_fixed_region),
        cmocka_unit_test(stepping_back_is_exact_in_a_growing_region),
        cmocka_unit_test(jumping_is_exact_in_a_fixed_region),
        cmocka_unit_test(jumping_is_exact_in_a_growing_region),
        cmocka_unit_test(jumping_is_exact_once_the_region_is_too_large_to_keep_data),
        cmocka_unit_test(stepping_back_brings_the_bytes_back_as_the_region_shrinks),
        cmocka_unit_test(stepping_back_goes_on_past_the_start_of_the_journal),
        cmocka_unit_test(a_lane_can_be_shown_ahead_of_its_scout),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
