#include "study/comparison/standings.h"

#include "scenario/settings/spec.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

static int order_of(double one, double other) {
    return (one > other) - (one < other);
}

bool standing_compares_by(const Standing *standing, Criterion criterion) {
    bool is_given = criterion == BY_REGION && !standing->score.grows;
    return standing->is_comparable || is_given || criterion == BY_FAILED ||
           criterion == BY_FIRST_FAILURE;
}

int standing_versus(const Standing *one, const Standing *other) {
    int order = order_of(one->values[BY_FAILED], other->values[BY_FAILED]);
    return order ? order : order_of(one->values[BY_REGION], other->values[BY_REGION]);
}

Standing *standings_add(Standings *standings, Rules rules, const Score *score) {
    Standing standing = {.rules = rules, .score = *score};
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        standing.values[criterion] = criterion_value(criterion, score);
    }
    LIST_PUSH(standings->lanes, standing);
    return &standings->lanes.items[standings->lanes.count - 1];
}

void standings_free(Standings *standings) {
    for (size_t i = 0; i < standings->lanes.count; i++) {
        text_free(&standings->lanes.items[i].problem);
    }
    free(standings->lanes.items);
    *standings = (Standings){0};
}

static int by_result_then_lane(const void *one, const void *other) {
    const Standing *a = *(const Standing *const *)one;
    const Standing *b = *(const Standing *const *)other;
    int order = standing_versus(a, b);
    return order ? order : (a > b) - (a < b);
}

Ranking standings_ranking(const Standings *standings) {
    Ranking ranking = {0};
    for (size_t i = 0; i < standings->lanes.count; i++) {
        if (standing_ran(&standings->lanes.items[i])) {
            ranking.items = must_reserve(ranking.items, &ranking.capacity, ranking.count + 1,
                                         sizeof(const Standing *));
            ranking.items[ranking.count++] = &standings->lanes.items[i];
        }
    }
    if (ranking.count) {
        qsort(ranking.items, ranking.count, sizeof(const Standing *), by_result_then_lane);
    }
    return ranking;
}

const Standing *standings_leader(const Standings *standings) {
    for (size_t i = 0; i < standings->lanes.count; i++) {
        if (standings->lanes.items[i].rank == 1) {
            return &standings->lanes.items[i];
        }
    }
    return NULL;
}

static Standing *placed(Standings *standings, const Ranking *ranking, size_t place) {
    return &standings->lanes.items[ranking->items[place] - standings->lanes.items];
}

/* Less is better. Shares count as they are shown, so that two that look equal are marked alike. */
static double demerit(const Standing *standing, Criterion criterion) {
    const CriterionInfo *info = criterion_info(criterion);
    double value = standing->values[criterion];
    if (criterion == BY_FIRST_FAILURE && standing->score.failed == 0) {
        return -DBL_MAX;
    }
    value = info->is_share ? per_mille(value) : value;
    return info->more_is_better ? -value : value;
}

/* Only the first `contenders` of the ranking, which failed least, can be best at anything. */
static void mark_best(Standings *standings, const Ranking *ranking, size_t contenders,
                      Criterion criterion) {
    double best = DBL_MAX;
    bool all_tie = true;
    for (size_t place = 0; place < ranking->count; place++) {
        double own = demerit(ranking->items[place], criterion);
        all_tie &= own == demerit(ranking->items[0], criterion);
        best = place < contenders && own < best ? own : best;
    }
    for (size_t place = 0; place < contenders && !all_tie; place++) {
        Standing *standing = placed(standings, ranking, place);
        standing->is_best[criterion] =
            standing_compares_by(standing, criterion) && demerit(standing, criterion) == best;
    }
}

static Rules common_rules(const Standings *standings) {
    Rules common = standings->lanes.count ? standings->lanes.items[0].rules : rules_unset();
    for (size_t i = 0; i < standings->lanes.count; i++) {
        for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
            if (standings->lanes.items[i].rules.choice[trait] != common.choice[trait]) {
                common.choice[trait] = UNSET;
            }
        }
        if (memcmp(&standings->lanes.items[i].rules.holes, &common.holes, sizeof common.holes) !=
            0) {
            common.holes = (Holes){0};
        }
    }
    common.choice[TRAIT_POLICY] = UNSET;
    return common;
}

void standings_judge(Standings *standings) {
    standings->common = common_rules(standings);
    Ranking ranking = standings_ranking(standings);
    size_t contenders = 0;
    bool failed_alike = true;
    for (size_t place = 0; place < ranking.count; place++) {
        Standing *standing = placed(standings, &ranking, place);
        bool ties = place > 0 && standing_versus(standing, ranking.items[place - 1]) == 0;
        standing->rank = ties ? ranking.items[place - 1]->rank : place + 1;
        if (standing->score.failed == ranking.items[0]->score.failed) {
            contenders++;
            failed_alike &= standing->score.failures == ranking.items[0]->score.failures;
        }
    }
    for (size_t place = 0; place < contenders; place++) {
        placed(standings, &ranking, place)->is_comparable = failed_alike;
    }
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        if (standings_have(standings, criterion)) {
            mark_best(standings, &ranking, contenders, criterion);
        }
    }
    free(ranking.items);
}

void standings_add_name(const Standings *standings, const Standing *standing, Text *out) {
    Rules own = standing->rules;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        own.choice[trait] = standings->common.choice[trait] == UNSET ? own.choice[trait] : UNSET;
    }
    own.holes.count = standings->common.holes.count ? 0 : own.holes.count;
    size_t start = out->length;
    spec_add(own, out);
    if (out->length == start) {
        spec_add(standing->rules, out);
    }
}
