/* Scores worked out from their definitions, and how lanes are ranked by them. */
#include "replay/fixtures.h"
#include "study/comparison/comparison.h"

#include <stdlib.h>

static Standings standings_of(const char *text) {
    Scenario *scenario = scenario_of(text);
    RulesList lanes;
    Region region;
    assert_true(lanes_to_compare(&(Settings){0}, scenario, &lanes, &region, &(Diagnostic){0}));
    Standings standings =
        compare_lanes(scenario, &lanes, region, scenario_steps(scenario), (Onlooker){0});
    free(lanes.items);
    scenario_free(scenario);
    return standings;
}

static void figures_are_taken_at_the_right_steps(void **state) {
    (void)state;
    /* Only after free(a) are there two holes, of 10 B and 30 B. */
    Standings standings = standings_of("region 100; lane shadow/first\n"
                                       "a = malloc(10); b = malloc(60); free(a)\n"
                                       "check(b); check(b); malloc(35); free(b)");
    const double *values = standings.lanes.items[0].values;
    assert_true(values[BY_FAILED] == 1 && values[BY_FIRST_FAILURE] == 6);
    assert_int_equal(per_mille(values[BY_UTILIZATION]), 700);
    assert_int_equal(per_mille(values[BY_MEAN_FRAGMENTATION]), (250 + 250) / 5);
    assert_int_equal(per_mille(values[BY_PEAK_FRAGMENTATION]), 250);
    assert_true(values[BY_OVERHEAD] == 100);
    standings_free(&standings);

    standings = standings_of("lane csapp/first\na = malloc(5); b = malloc(8); free(a); free(b)");
    assert_true(standings.lanes.items[0].values[BY_OVERHEAD] == 16 + 3 * 8 + 3);
    standings_free(&standings);
}

static void every_policy_runs_unless_some_are_chosen(void **state) {
    (void)state;
    Standings all = standings_of("malloc(1)");
    Standings chosen = standings_of("policy worst\nmalloc(1)");
    assert_int_equal(all.lanes.count, trait_choice_count(TRAIT_POLICY));
    assert_int_equal(chosen.lanes.count, 1);
    standings_free(&all);
    standings_free(&chosen);
}

static Standings judged(const Score *scores, size_t count) {
    static const char *const SPECS[] = {"tags/first", "tags/next", "tags/best"};
    Standings standings = {.kind = OF_ONE_RUN};
    for (size_t i = 0; i < count; i++) {
        standings_add(&standings, rules_of(SPECS[i]), &scores[i]);
    }
    standings_judge(&standings);
    return standings;
}

static const Score FLATTERED = {.failed = 2,
                                .first_failure = 9,
                                .failures = 1,
                                .grows = true,
                                .region = 100,
                                .peak_live = 99,
                                .visited = 1};
static const Score HONEST = {.failed = 1,
                             .first_failure = 3,
                             .failures = 2,
                             .grows = true,
                             .region = 200,
                             .peak_live = 120,
                             .visited = 50,
                             .overhead = 30};

static void a_lane_that_fails_more_is_best_at_nothing(void **state) {
    (void)state;
    Standings standings = judged((Score[]){FLATTERED, HONEST}, 2);
    const Standing *lanes = standings.lanes.items;
    assert_true(lanes[0].rank == 2 && !lanes[0].is_comparable);
    assert_true(lanes[1].rank == 1 && lanes[1].is_comparable && lanes[1].is_best[BY_REGION]);
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        assert_false(lanes[0].is_best[criterion]);
    }
    standings_free(&standings);
}

static void equally_many_failures_compare_only_if_they_are_the_same(void **state) {
    (void)state;
    Score other = HONEST;
    other.visited = 40;
    Standings same = judged((Score[]){HONEST, other}, 2);
    assert_true(same.lanes.items[0].rank == 1 && same.lanes.items[1].rank == 1);
    assert_true(same.lanes.items[1].is_best[BY_VISITED]);
    assert_false(same.lanes.items[0].is_best[BY_VISITED] || same.lanes.items[0].is_best[BY_REGION]);
    other.failures = 3;
    Standings different = judged((Score[]){HONEST, other}, 2);
    assert_false(different.lanes.items[0].is_comparable || different.lanes.items[1].is_comparable);
    assert_false(different.lanes.items[1].is_best[BY_VISITED]);
    standings_free(&same);
    standings_free(&different);
}

static void totals_rank_by_failures_and_leave_out_absent_lanes(void **state) {
    (void)state;
    Score clean = {.grows = true, .region = 300, .peak_live = 180};
    Standings runs[] = {judged((Score[]){FLATTERED, HONEST, clean}, 3),
                        judged((Score[]){clean, clean}, 2)};
    Standings totals = compare_totals(runs, 2);
    const Standing *lanes = totals.lanes.items;
    assert_true(lanes[0].rank == 2 && !lanes[0].is_comparable);
    assert_true(lanes[1].rank == 1 && lanes[1].values[BY_REGION] == 500);
    assert_int_equal(per_mille(lanes[1].values[BY_UTILIZATION]), 600);
    assert_string_equal(lanes[2].problem.bytes, "it ran in 1 of the 2 scenarios");
    assert_int_equal(lanes[2].rank, 0);
    standings_free(&runs[0]);
    standings_free(&runs[1]);
    standings_free(&totals);
}

static void totals_match_policies_across_layouts(void **state) {
    (void)state;
    Standings runs[] = {standings_of("layout shadow; policy first, best\nmalloc(300)"),
                        standings_of("layout csapp; policy best, first\nmalloc(1)")};
    Standings totals = compare_totals(runs, 2);
    assert_int_equal(totals.lanes.count, 2);
    assert_true(totals.lanes.items[1].score.steps == 2 && totals.lanes.items[1].score.failed == 1);
    standings_free(&runs[0]);
    standings_free(&runs[1]);
    standings_free(&totals);
}

static void expect_as_if_run(const Replay *replay, const RulesList *lanes) {
    Standings shown = compare_replay(replay);
    Step step = (Step)shown.lanes.items[0].score.steps;
    Standings run = compare_lanes(replay->scenario, lanes, replay->region, step, (Onlooker){0});
    assert_true(step <= replay_scouted(replay) && step + 10 > replay_scouted(replay));
    for (size_t i = 0; i < lanes->count; i++) {
        assert_memory_equal(shown.lanes.items[i].values, run.lanes.items[i].values,
                            sizeof run.lanes.items[i].values);
        assert_int_equal(shown.lanes.items[i].rank, run.lanes.items[i].rank);
    }
    standings_free(&shown);
    standings_free(&run);
}

static void a_replay_is_compared_at_one_step_however_far_its_lanes_are(void **state) {
    (void)state;
    Scenario *scenario = random_scenario(1, 3000, 100);
    RulesList lanes = varied_rules();
    Replay replay = replay_new(scenario, &lanes, FIXED(2000));
    expect_as_if_run(&replay, &lanes);
    for (size_t i = 0; i < lanes.count; i++) {
        lane_keep_history(replay.lanes.items[i]);
        lane_scout(replay.lanes.items[i], (Step)(1000 + 37 * i));
    }
    expect_as_if_run(&replay, &lanes);
    while (replay_work(&replay, 1)) {
    }
    expect_as_if_run(&replay, &lanes);
    replay_free(&replay);
    free(lanes.items);
    scenario_free(scenario);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figures_are_taken_at_the_right_steps),
        cmocka_unit_test(every_policy_runs_unless_some_are_chosen),
        cmocka_unit_test(a_lane_that_fails_more_is_best_at_nothing),
        cmocka_unit_test(equally_many_failures_compare_only_if_they_are_the_same),
        cmocka_unit_test(totals_rank_by_failures_and_leave_out_absent_lanes),
        cmocka_unit_test(totals_match_policies_across_layouts),
        cmocka_unit_test(a_replay_is_compared_at_one_step_however_far_its_lanes_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
