/* Lanes against one another, over many seeds of one workload. Every lane gets the same scenario for
 * a seed, so differences are taken seed by seed, which cancels most of the luck of the draw. */
#pragma once

#include "study/comparison/comparison.h"
#include "study/comparison/series.h"
#include "study/workloads/recipe.h"

/* From one lane's side. The differences are its own figure less its rival's. */
typedef struct {
    uint32_t wins, ties, losses;
    Series failed, region;
} Match;

/* The seed at which a lane was furthest behind the winner: in failures, and then in region. */
typedef struct {
    bool happened;
    uint64_t seed;
    size_t winner;
    double more_failed, more_region;
} Defeat;

typedef struct {
    Score total;
    Series series[CRITERION_COUNT];
    Defeat worst;
} Entrant;

typedef struct {
    Recipe recipe; /* with the first seed */
    uint32_t seeds;
    Standings means;
    Entrant *entrants; /* one for each of its lanes */
    Match *matches;    /* see tournament_match */
} Tournament;

/* Plays `seeds` seeds, one at least, from the recipe's own on. Fails as recipe_scenario does. The
 * caller frees the tournament either way. */
bool tournament_play(const Recipe *recipe, const Settings *options, uint32_t seeds,
                     Onlooker onlooker, Tournament *tournament, Diagnostic *diagnostic);
void tournament_free(Tournament *tournament);

/* For two different lanes that ran. */
Match tournament_match(const Tournament *tournament, size_t lane, size_t rival);
/* Adds the shell command that shows a lane's worst defeat beside the winner. */
void tournament_add_replay_command(const Tournament *tournament, const Settings *options,
                                   size_t lane, Text *out);
