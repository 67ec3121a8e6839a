#include "study/comparison/tournament.h"

#include "scenario/settings/spec.h"

#include <stdlib.h>

/* Only the matches of a lane against earlier ones are kept. */
static size_t match_index(size_t later, size_t earlier) {
    return later * (later - 1) / 2 + earlier;
}

Match tournament_match(const Tournament *tournament, size_t lane, size_t rival) {
    if (lane > rival) {
        return tournament->matches[match_index(lane, rival)];
    }
    Match theirs = tournament->matches[match_index(rival, lane)];
    Match match = {theirs.losses, theirs.ties, theirs.wins, theirs.failed, theirs.region};
    match.failed.sum = 0 - match.failed.sum; /* so written, zero stays positive */
    match.region.sum = 0 - match.region.sum;
    return match;
}

static double lead(const Standing *one, const Standing *other, Criterion criterion) {
    return one->values[criterion] - other->values[criterion];
}

static void record_match(Match *match, const Standing *own, const Standing *rival) {
    int order = standing_versus(own, rival);
    match->wins += order < 0;
    match->ties += order == 0;
    match->losses += order > 0;
    series_add(&match->failed, lead(own, rival, BY_FAILED));
    series_add(&match->region, lead(own, rival, BY_REGION));
}

static void record_defeat(Defeat *worst, const Standings *round, size_t lane, uint64_t seed) {
    const Standing *own = &round->lanes.items[lane];
    const Standing *winner = standings_leader(round);
    Defeat defeat = {true, seed, (size_t)(winner - round->lanes.items),
                     lead(own, winner, BY_FAILED), lead(own, winner, BY_REGION)};
    if (!worst->happened || defeat.more_failed > worst->more_failed ||
        (defeat.more_failed == worst->more_failed && defeat.more_region > worst->more_region)) {
        *worst = defeat;
    }
}

static void record_lane(Tournament *tournament, const Standings *round, size_t lane,
                        uint64_t seed) {
    const Standing *own = &round->lanes.items[lane];
    Entrant *entrant = &tournament->entrants[lane];
    Text *problem = &tournament->means.lanes.items[lane].problem;
    if (!standing_ran(own)) {
        text_add(problem, problem->length ? "" : text_string(&own->problem));
        return;
    }
    score_add(&entrant->total, &own->score);
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        series_add(&entrant->series[criterion], own->values[criterion]);
    }
    for (size_t rival = 0; rival < lane; rival++) {
        record_match(&tournament->matches[match_index(lane, rival)], own,
                     &round->lanes.items[rival]);
    }
    if (own->rank > 1) {
        record_defeat(&entrant->worst, round, lane, seed);
    }
}

static void enter_lanes(Tournament *tournament, const RulesList *lanes) {
    tournament->entrants = must_allocate(lanes->count, sizeof(Entrant));
    tournament->matches = must_allocate(match_index(lanes->count, 1), sizeof(Match));
    for (size_t lane = 0; lane < lanes->count; lane++) {
        standings_add(&tournament->means, lanes->items[lane], &(Score){0});
    }
}

/* Passes a round's progress on as the whole tournament's. */
typedef struct {
    Onlooker onlooker;
    uint32_t played, seeds;
} Relay;

static void relay_share(void *context, double share) {
    const Relay *relay = context;
    if (relay->onlooker.tell) {
        relay->onlooker.tell(relay->onlooker.context, (relay->played + share) / relay->seeds);
    }
}

static bool play_round(Tournament *tournament, const Settings *options, Relay *relay,
                       Diagnostic *diagnostic) {
    Recipe recipe = tournament->recipe;
    recipe.seed += relay->played;
    Scenario *scenario = recipe_scenario(&recipe, options, diagnostic);
    RulesList lanes = {0};
    Region region;
    bool is_played = scenario && lanes_to_compare(options, scenario, &lanes, &region, diagnostic);
    if (is_played) {
        if (relay->played == 0) {
            enter_lanes(tournament, &lanes);
        }
        Standings round = compare_lanes(scenario, &lanes, region, scenario_steps(scenario),
                                        (Onlooker){relay_share, relay});
        for (size_t lane = 0; lane < lanes.count; lane++) {
            record_lane(tournament, &round, lane, recipe.seed);
        }
        standings_free(&round);
    }
    free(lanes.items);
    scenario_free(scenario);
    return is_played;
}

static void take_means(Tournament *tournament) {
    for (size_t lane = 0; lane < tournament->means.lanes.count; lane++) {
        Standing *standing = &tournament->means.lanes.items[lane];
        const Entrant *entrant = &tournament->entrants[lane];
        standing->score = entrant->total;
        standing->score.steps = recipe_ops(&tournament->recipe);
        for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
            standing->values[criterion] = series_mean(&entrant->series[criterion]);
            standing->margins[criterion] = series_margin(&entrant->series[criterion]);
        }
    }
    standings_judge(&tournament->means);
}

bool tournament_play(const Recipe *recipe, const Settings *options, uint32_t seeds,
                     Onlooker onlooker, Tournament *tournament, Diagnostic *diagnostic) {
    *tournament = (Tournament){*recipe, seeds, .means = {OF_MEANS, .has_margins = seeds > 1}};
    tournament->recipe.seed = recipe_seed(recipe);
    tournament->recipe.has_seed = true;
    for (Relay relay = {onlooker, 0, seeds}; relay.played < seeds; relay.played++) {
        if (!play_round(tournament, options, &relay, diagnostic)) {
            return false;
        }
    }
    take_means(tournament);
    return true;
}

void tournament_free(Tournament *tournament) {
    standings_free(&tournament->means);
    free(tournament->entrants);
    free(tournament->matches);
    *tournament = (Tournament){0};
}

void tournament_add_replay_command(const Tournament *tournament, const Settings *options,
                                   size_t lane, Text *out) {
    const Defeat *defeat = &tournament->entrants[lane].worst;
    Recipe recipe = tournament->recipe;
    recipe.seed = defeat->seed;
    recipe_add_command(&recipe, options, out);
    text_add(out, " | heapstep - --lane ");
    spec_add(tournament->means.lanes.items[lane].rules, out);
    text_add(out, " --lane ");
    spec_add(tournament->means.lanes.items[defeat->winner].rules, out);
}
