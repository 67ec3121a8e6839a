#include "replay/fixtures.h"
#include "study/duel/script.h"
#include "study/duel/search.h"
#include "study/duel/tiling.h"

#include <stdlib.h>
#include <string.h>

static Duel duel_between(const char *loser, const char *winner) {
    return (Duel){.lanes = {rules_of(loser), rules_of(winner)}};
}

static Duel duel_of_policies(const char *layout, int loser, int winner) {
    Duel duel = duel_between(layout, layout);
    duel.lanes[LOSER].choice[TRAIT_POLICY] = loser;
    duel.lanes[WINNER].choice[TRAIT_POLICY] = winner;
    return duel;
}

/* Its length, or 0 when there is none. */
static Step search_within(Duel *duel, SearchBounds bounds) {
    Step ruled_out;
    bool is_found = duel_search(duel, &bounds, (DuelWatcher){0}, &ruled_out);
    assert_int_equal(ruled_out, is_found ? duel->moves.count - 1 : bounds.most_steps);
    return (Step)duel->moves.count;
}

static Text file_of(Duel duel) {
    Text file = {0};
    assert_true(search_within(&duel, search_bounds_for(duel.lanes, (Region){0})));
    assert_true(duel_write(&duel, "A remark.", &file));
    free(duel.moves.items);
    return file;
}

/* The brute force. It shares nothing with the search but the allocator: it tries every size in
 * bytes, remembers no state, and replays each scenario from the start on a heap without an index.
 */

enum { TINY = 32, MOST_CALLS = 6 };

typedef struct {
    int frees; /* the earlier call whose block it frees or reallocates, or -1 */
    uint32_t size;
} Call;

typedef struct {
    const Rules *lanes;
    uint32_t region;
    bool reallocates;
    Call calls[MOST_CALLS];
} Brute;

static bool last_call_fails(const Brute *brute, Side side, int count) {
    uint8_t bytes[TINY] = {0};
    uint8_t status[TINY] = {0};
    uint32_t addresses[MOST_CALLS];
    Heap heap;
    heap_init(&heap, brute->lanes[side], brute->region,
              (Storage){.bytes = bytes, .side = status, .keeps_data_up_to = TINY});
    Outcome outcome = {0};
    for (int i = 0; i < count; i++) {
        Call call = brute->calls[i];
        outcome = heap_realloc(&heap, call.frees < 0 ? NO_ADDRESS : addresses[call.frees],
                               (Request){.size = call.size});
        addresses[i] = outcome.address;
    }
    return outcome.result == RESULT_FAILED;
}

static bool may_follow(const Brute *brute, int count, Call call) {
    if (call.frees < 0) {
        return call.size > 0;
    }
    for (int i = 0; i < count; i++) {
        if (brute->calls[i].frees == call.frees) {
            return false;
        }
    }
    return brute->calls[call.frees].size && (!call.size || brute->reallocates);
}

static bool brute_finds(Brute *brute, int count, int length) {
    for (Call call = {-1, 0}; count < length && call.frees < count; call.frees++) {
        for (call.size = 0; call.size <= brute->region; call.size++) {
            brute->calls[count] = call;
            if (may_follow(brute, count, call) && !last_call_fails(brute, WINNER, count + 1) &&
                (last_call_fails(brute, LOSER, count + 1) ||
                 brute_finds(brute, count + 1, length))) {
                return true;
            }
        }
    }
    return false;
}

/* Returns the length that both agree on. */
static Step expect_as_short_as_brute_force(Duel duel, uint32_t region, Step most_steps) {
    /* With as many units as bytes, the finest tiling has every size. */
    SearchBounds bounds = search_bounds_for(duel.lanes, FIXED(region));
    bounds.most_units = region;
    bounds.most_steps = most_steps;
    Brute brute = {.lanes = duel.lanes, .region = region, .reallocates = bounds.reallocates};
    Step shortest = 1;
    while (shortest <= most_steps && !brute_finds(&brute, 0, (int)shortest)) {
        shortest++;
    }
    Step found = search_within(&duel, bounds);
    assert_int_equal(found, shortest <= most_steps ? shortest : 0);
    free(duel.moves.items);
    return found;
}

static void policies_lose_as_soon_as_brute_force_says(void **state) {
    (void)state;
    int lengths[MOST_CALLS + 1] = {0};
    for (int loser = 0; loser < policy_count(); loser++) {
        for (int winner = 0; winner < policy_count(); winner++) {
            for (uint32_t region = 2; loser != winner && region <= 7; region++) {
                Duel duel = duel_of_policies("shadow", loser, winner);
                lengths[expect_as_short_as_brute_force(duel, region, MOST_CALLS)]++;
            }
        }
    }
    assert_true(lengths[0] && lengths[4] && lengths[5] && lengths[6]);
}

static void other_rules_lose_as_soon_as_brute_force_says(void **state) {
    (void)state;
    static const struct {
        const char *one, *other;
        uint32_t region;
        Step most_steps;
    } CASES[] = {
        {"shadow/first/realloc=copy", "shadow/first/realloc=merge", 5, 5},
        {"shadow/first/realloc=inplace", "shadow/first/realloc=merge", 5, 5},
        {"shadow/next/realloc=inplace", "shadow/best/realloc=inplace", 5, 5},
        {"lockbyte/first/coalesce=none", "lockbyte/first/coalesce=next", 20, 5},
        {"lockbyte/next", "lockbyte/edge", 20, 5},
        {"lowbit/first", "lowbit/edge", 24, 4},
        {"tags/first", "lockbyte/first", 24, 4},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Step one = expect_as_short_as_brute_force(duel_between(CASES[i].one, CASES[i].other),
                                                  CASES[i].region, CASES[i].most_steps);
        Step other = expect_as_short_as_brute_force(duel_between(CASES[i].other, CASES[i].one),
                                                    CASES[i].region, CASES[i].most_steps);
        assert_true(one || other);
    }
}

static Tally tally_of(const Text *file, Side side) {
    Scenario *scenario = scenario_of(text_string(file));
    const Settings *settings = &scenario->settings;
    Lane *lane = lane_new(scenario, settings->lanes.items[side], settings->region);
    lane_seek(lane, scenario_steps(scenario));
    Tally tally = lane->viewer->tally;
    lane_and_scenario_free(lane);
    return tally;
}

/* Returns its length. */
static Step expect_file_is_a_duel(Duel duel) {
    Text file = file_of(duel);
    Tally loser = tally_of(&file, LOSER);
    Tally winner = tally_of(&file, WINNER);
    assert_int_equal(loser.first_failure, loser.step);
    assert_int_equal(winner.failed + winner.invalid, 0);
    text_free(&file);
    return loser.step;
}

static void every_pair_of_policies_has_a_duel_of_at_most_six_steps(void **state) {
    (void)state;
    static const Step LENGTHS[5][5] = {
        {0, 5, 5, 6, 4}, {5, 0, 5, 6, 4}, {6, 6, 0, 6, 4}, {5, 5, 5, 0, 4}, {6, 6, 6, 6, 0},
    };
    for (int loser = 0; loser < 5; loser++) {
        for (int winner = 0; winner < 5; winner++) {
            if (loser != winner) {
                assert_int_equal(expect_file_is_a_duel(duel_of_policies("shadow", loser, winner)),
                                 LENGTHS[loser][winner]);
            }
        }
    }
}

static void the_file_replays_under_every_layout(void **state) {
    (void)state;
    static const char *const LAYOUTS[] = {"tags", "lockbyte", "lowbit", "prevsize", "csapp"};
    for (size_t i = 0; i < COUNT_OF(LAYOUTS); i++) {
        assert_in_range(expect_file_is_a_duel(duel_of_policies(LAYOUTS[i], 0, 4)), 4, 6);
        assert_in_range(expect_file_is_a_duel(duel_of_policies(LAYOUTS[i], 3, 2)), 4, 6);
    }
}

static void chosen_regions_draw_well_and_are_tiled_exactly(void **state) {
    (void)state;
    Duel duel = duel_between("csapp/first", "csapp/best");
    TilingList tilings = tilings_for(duel.lanes, (Region){0}, 16);
    assert_int_equal(tilings.count, 15);
    for (size_t i = 0; i < tilings.count; i++) {
        const Tiling *tiling = &tilings.items[i];
        assert_in_range(tiling->region.size, 96, 272);
        assert_int_equal(tiling->region.size, 16 + tiling->most * tiling->unit);
        assert_int_equal(tiling_request(tiling, tiling->least), tiling->unit - 8);
    }
    free(tilings.items);
}

static void a_search_that_is_cut_short_claims_only_what_it_finished(void **state) {
    (void)state;
    Step most_claimed = 0;
    for (uint64_t effort = 1;; effort *= 2) {
        Duel duel = duel_between("shadow/best", "shadow/first");
        SearchBounds bounds = search_bounds_for(duel.lanes, FIXED(8));
        bounds.most_effort = effort;
        Step ruled_out;
        bool is_found = duel_search(&duel, &bounds, (DuelWatcher){0}, &ruled_out);
        free(duel.moves.items);
        assert_in_range(ruled_out, most_claimed, effort == 1 ? 0 : 5);
        most_claimed = ruled_out;
        if (is_found) {
            break;
        }
    }
    assert_int_equal(most_claimed, 5);
}

static void what_does_not_replay_is_not_written(void **state) {
    (void)state;
    Duel duel = duel_between("shadow/first", "shadow/edge");
    assert_int_equal(search_within(&duel, search_bounds_for(duel.lanes, (Region){0})), 4);
    duel.region.size *= 2;
    Text file = {0};
    assert_false(duel_write(&duel, "", &file));
    assert_int_equal(file.length, 0);
    free(duel.moves.items);
}

static void expect_caption(const char *loser, const char *winner, const char *part) {
    Text file = file_of(duel_between(loser, winner));
    assert_contains(text_string(&file), part);
    text_free(&file);
}

static void captions_say_where_the_lanes_part_and_why_one_fails(void **state) {
    (void)state;
    expect_caption("shadow/best", "shadow/worst",
                   "free(a)\nsay Here they part. Best fit puts c in the smallest hole that fits "
                   "(32 B at 0); worst fit puts it in the largest hole (48 B at 48).\nc = ");
    expect_caption("tags/first/coalesce=next", "tags/first",
                   "say Here they part. The \"merges forward\" lane now has holes of 40 and 40 B; "
                   "the \"merges both ways\" lane has one hole of 88 B.\nfree(b)");
    expect_caption("tags/first", "lockbyte/first",
                   "say a needs 93 B. The tags lane fails: it has only one hole of 87 B. The "
                   "lockbyte lane finds 93 B in one piece.");
    expect_caption("shadow/first/realloc=copy", "shadow/first",
                   "say a needs 96 B, and has 48. The \"realloc by copying\" lane fails: it has "
                   "only one hole of 48 B. The \"realloc in place\" lane resizes a where it is.");
    expect_caption("shadow/first/realloc=copy", "shadow/first/realloc=merge",
                   "The \"realloc by merging\" lane frees the old block first, and so finds 96 B "
                   "in one piece.");
}

static void sides_are_named_as_their_lanes_are_headed(void **state) {
    (void)state;
    expect_caption("explicit/first/order=lifo", "explicit/first/order=address",
                   "title Where the LIFO lane loses to the \"address order\" lane\n");
    expect_caption("buddy", "shadow/first", " B. The buddy system fails: ");
    expect_caption("table/first/header=8", "table/first/header=0",
                   "title Where the \"header 8\" lane loses to the \"header 0\" lane\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(policies_lose_as_soon_as_brute_force_says),
        cmocka_unit_test(other_rules_lose_as_soon_as_brute_force_says),
        cmocka_unit_test(every_pair_of_policies_has_a_duel_of_at_most_six_steps),
        cmocka_unit_test(the_file_replays_under_every_layout),
        cmocka_unit_test(chosen_regions_draw_well_and_are_tiled_exactly),
        cmocka_unit_test(a_search_that_is_cut_short_claims_only_what_it_finished),
        cmocka_unit_test(what_does_not_replay_is_not_written),
        cmocka_unit_test(captions_say_where_the_lanes_part_and_why_one_fails),
        cmocka_unit_test(sides_are_named_as_their_lanes_are_headed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
