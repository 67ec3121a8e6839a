#include "replay/fixtures.h"
#include "study/duel/script.h"
#include "study/duel/shrink.h"

#include <stdlib.h>
#include <string.h>

static Step first_failure(const Scenario *scenario, const Duel *duel, Side side) {
    Ledger ledger = ledger_new(scenario);
    Runner *runner = runner_new(&ledger, duel->lanes[side], duel->region, KEEP_BYTES);
    runner_run_to(runner, scenario_steps(scenario));
    Step failure = runner->tally.first_failure;
    runner_free(runner);
    ledger_free(&ledger);
    return failure;
}

static bool is_duel(const char *text, const Duel *duel) {
    Scenario *scenario = scenario_of(text);
    bool is = first_failure(scenario, duel, LOSER) && !first_failure(scenario, duel, WINNER);
    scenario_free(scenario);
    return is;
}

/* As a user would delete a line, with every name NULL until it is assigned. */
static void expect_every_line_is_needed(const Text *file, const Duel *duel) {
    Scenario *scenario = scenario_of(text_string(file));
    Step steps = scenario_steps(scenario);
    for (Step dropped = 0; dropped <= steps; dropped++) {
        Text text = {0};
        for (Step step = 1; step <= steps; step++) {
            NameId target = scenario_op(scenario, step)->target;
            text_addf(&text, target ? "%s = NULL\n" : "%s", scenario_name(scenario, target).text);
        }
        for (Step step = 1; step <= steps; step++) {
            if (step != dropped) {
                scenario_add_op_text(scenario, step, &text);
                text_add(&text, "\n");
            }
        }
        assert_int_equal(is_duel(text_string(&text), duel), dropped == 0);
        text_free(&text);
    }
    scenario_free(scenario);
}

static void expect_moves_come_from(const Scenario *scenario, const Duel *duel) {
    Step previous = 0;
    for (size_t i = 0; i < duel->moves.count; i++) {
        Move move = duel->moves.items[i];
        assert_true(move.was > previous);
        previous = move.was;
        if (move.kind != OP_FREE) {
            assert_int_equal(move.size, scenario_op(scenario, move.was)->size);
            assert_int_equal(move.policy, scenario_op(scenario, move.was)->policy);
        }
    }
}

static void random_duels_shrink_until_every_step_is_needed(void **state) {
    (void)state;
    RulesList rules = varied_rules();
    int shrunk = 0;
    for (uint64_t seed = 1; seed <= 300; seed++) {
        Random random = {seed};
        Scenario *scenario = random_scenario(seed, 400, 60);
        Duel duel = {.region = FIXED(300 + random_below(&random, 500))};
        uint32_t loser = random_below(&random, (uint32_t)rules.count);
        duel.lanes[LOSER] = rules.items[loser];
        duel.lanes[WINNER] = rules.items[(loser + 1 + random_below(&random, 3)) % rules.count];
        Step winners = first_failure(scenario, &duel, WINNER);
        Step last = winners ? winners - 1 : scenario_steps(scenario);
        Step losers = first_failure(scenario, &duel, LOSER);
        Step failures[SIDE_COUNT];
        bool is_taken = duel_take(&duel, scenario, last, (DuelWatcher){0}, failures);
        assert_int_equal(is_taken, losers && losers <= last);
        if (is_taken) {
            Text file = {0};
            assert_true(duel_write(&duel, "", &file));
            text_clear(&file);
            duel_shrink(&duel, (DuelWatcher){0});
            assert_true(duel_write(&duel, "", &file));
            expect_every_line_is_needed(&file, &duel);
            expect_moves_come_from(scenario, &duel);
            text_free(&file);
            shrunk++;
        }
        free(duel.moves.items);
        scenario_free(scenario);
    }
    assert_true(shrunk >= 40);
    free(rules.items);
}

/* First fit against edge-hugging in 96 B. `expected` has each move and the step that it was. */
static void expect_shrunk(const char *text, const char *expected) {
    Scenario *scenario = scenario_of(text);
    Duel duel = {.lanes = {rules_of("shadow/first"), rules_of("shadow/edge")}, .region = FIXED(96)};
    Step failures[SIDE_COUNT];
    assert_true(duel_take(&duel, scenario, scenario_steps(scenario), (DuelWatcher){0}, failures));
    duel_shrink(&duel, (DuelWatcher){0});
    Text file = {0};
    Text found = {0};
    assert_true(duel_write(&duel, "", &file));
    Scenario *written = scenario_of(text_string(&file));
    for (Step step = 1; step <= scenario_steps(written); step++) {
        scenario_add_op_text(written, step, &found);
        text_addf(&found, " @%u; ", duel.moves.items[step - 1].was);
    }
    assert_string_equal(text_string(&found), expected);
    text_free(&found);
    text_free(&file);
    free(duel.moves.items);
    scenario_free(written);
    scenario_free(scenario);
}

static void aliases_are_followed_and_idle_steps_go(void **state) {
    (void)state;
    expect_shrunk("p = malloc(32); q = p + 4; write(p, 8); write(p, 99); free(q); check(p);"
                  "p = malloc(32); free(NULL); z = malloc(0); free(q - 4); free(q - 4);"
                  "big = malloc(64); free(p)",
                  "a = malloc(32) @1; b = malloc(32) @6; free(a) @9; c = malloc(64) @11; ");
}

static void every_form_of_request_keeps_its_meaning(void **state) {
    (void)state;
    expect_shrunk("p = realloc(NULL, 32) using worst; q = calloc(4, 8); r = realloc(p, 0);"
                  "s = malloc(64)",
                  "a = malloc(32) using worst @1; b = calloc(4, 8) @2; free(a) @3; "
                  "c = malloc(64) @4; ");
    expect_shrunk("p = malloc(8); q = realloc(p, 32); x = malloc(32); r = realloc(q, 64)",
                  "a = malloc(32) @2; b = malloc(32) @3; a = realloc(a, 64) @4; ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_duels_shrink_until_every_step_is_needed),
        cmocka_unit_test(aliases_are_followed_and_idle_steps_go),
        cmocka_unit_test(every_form_of_request_keeps_its_meaning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
