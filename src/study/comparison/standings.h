/* Lanes side by side, and which of them did best.
 *
 * Fewer failed requests win, and after that a smaller final region. A lane that fails a request
 * holds less from then on, which flatters its other figures. So those are comparable only among the
 * lanes that failed least, and only if these all failed the very same requests. */
#pragma once

#include "study/comparison/criteria.h"

typedef struct {
    Rules rules;  /* as asked for */
    Text problem; /* why it has no figures; empty for a lane that ran */
    Score score;
    double values[CRITERION_COUNT];
    double margins[CRITERION_COUNT]; /* of means: half the width of the 95% interval */
    /* The rest is set by standings_judge. */
    size_t rank; /* from 1, and shared by lanes that tie; 0 with a problem */
    bool is_comparable;
    bool is_best[CRITERION_COUNT]; /* false all through a column in which every lane ties */
} Standing;

typedef enum { OF_ONE_RUN, OF_TOTALS, OF_MEANS } StandingsKind;

typedef struct {
    StandingsKind kind;
    bool has_margins;
    LIST_OF(Standing) lanes; /* in the lanes' own order */
    /* Set by standings_judge: the choices that all lanes share, apart from the policy. */
    Rules common;
} Standings;

static inline bool standing_ran(const Standing *standing) {
    return standing->problem.length == 0;
}

/* Whether failures leave this figure of a lane fit to be compared. */
bool standing_compares_by(const Standing *standing, Criterion criterion);
/* Negative when the first lane wins, and 0 for a tie. Both must have run. */
int standing_versus(const Standing *one, const Standing *other);

/* Adds a lane with the values of its score. The pointer lasts until the next one is added. */
Standing *standings_add(Standings *standings, Rules rules, const Score *score);
void standings_judge(Standings *standings);
void standings_free(Standings *standings);

/* A first failure means nothing in a total or a mean. */
static inline bool standings_have(const Standings *standings, Criterion criterion) {
    return criterion != BY_FIRST_FAILURE || standings->kind == OF_ONE_RUN;
}

/* The first lane of rank 1, or NULL when none ran. */
const Standing *standings_leader(const Standings *standings);
/* The lanes that ran, the best first. The caller frees its items. */
typedef LIST_OF(const Standing *) Ranking;
Ranking standings_ranking(const Standings *standings);

/* Adds a lane's SPEC, without the common rules. */
void standings_add_name(const Standings *standings, const Standing *standing, Text *out);
