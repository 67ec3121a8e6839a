#include "study/comparison/comparison.h"

#include <stdlib.h>
#include <string.h>

enum { STEPS_BETWEEN_LOOKS = 1024 };

bool lanes_to_compare(const Settings *options, const Scenario *scenario, RulesList *lanes,
                      Region *region, Diagnostic *diagnostic) {
    Settings defaults = {0};
    settings_copy(&defaults, &scenario->defaults);
    bool are_sound =
        settings_apply(&defaults, trait_name(TRAIT_POLICY), "all", diagnostic) &&
        settings_lanes(options, &scenario->settings, &defaults, lanes, region, diagnostic);
    settings_free(&defaults);
    return are_sound;
}

typedef struct {
    const Scenario *scenario;
    const RulesList *lanes;
    Region region;
    Step last;
    Onlooker onlooker;
} Comparing;

static Score score_lane(const Comparing *comparing, size_t lane) {
    Ledger ledger = ledger_new(comparing->scenario);
    Runner *runner =
        runner_new(&ledger, comparing->lanes->items[lane], comparing->region, KEEP_NO_BYTES);
    Score score = score_start(runner);
    for (Step done = 0; done < comparing->last; done++) {
        if (done % STEPS_BETWEEN_LOOKS == 0 && comparing->onlooker.tell) {
            double lanes_done = (double)lane + (double)done / comparing->last;
            comparing->onlooker.tell(comparing->onlooker.context,
                                     lanes_done / (double)comparing->lanes->count);
        }
        runner_step(runner);
        score_consider(&score, runner);
    }
    runner_free(runner);
    ledger_free(&ledger);
    return score;
}

Standings compare_lanes(const Scenario *scenario, const RulesList *lanes, Region region, Step last,
                        Onlooker onlooker) {
    Comparing comparing = {scenario, lanes, region, last, onlooker};
    Standings standings = {.kind = OF_ONE_RUN};
    for (size_t lane = 0; lane < lanes->count; lane++) {
        Text problem = {0};
        bool runs = runner_can_start(lanes->items[lane], region, &problem);
        Score score = runs ? score_lane(&comparing, lane) : (Score){0};
        standings_add(&standings, lanes->items[lane], &score)->problem = problem;
    }
    standings_judge(&standings);
    return standings;
}

/* Sample 0, the empty heap, is known even of a lane whose scout has not set out. */
static size_t last_common_sample(const Replay *replay) {
    size_t common = MOST_SAMPLES;
    for (size_t i = 0; i < replay->lanes.count; i++) {
        const Lane *lane = replay->lanes.items[i];
        size_t last = lane->history ? lane->history->samples.count - 1 : 0;
        common = lane_runs(lane) && last < common ? last : common;
    }
    return common;
}

Standings compare_replay(const Replay *replay) {
    Standings standings = {.kind = OF_ONE_RUN};
    size_t sample = last_common_sample(replay);
    for (size_t i = 0; i < replay->lanes.count; i++) {
        const Lane *lane = replay->lanes.items[i];
        Score score = {0};
        if (lane_runs(lane)) {
            score = lane->history ? lane->history->samples.items[sample].score
                                  : score_start(lane->viewer);
        }
        text_add(&standings_add(&standings, lane->rules, &score)->problem,
                 text_string(&lane->problem));
    }
    standings_judge(&standings);
    return standings;
}

/* One lane's total so far. */
typedef struct {
    Rules rules;
    Score score;
    size_t runs;    /* in which it ran */
    size_t seen_to; /* the number of runs up to the last that listed it */
} Sum;

typedef LIST_OF(Sum) SumList;

/* Whether each run has one choice of the trait for all its lanes, and the runs differ in it. */
static bool belongs_to_runs(const Standings *runs, size_t count, Trait trait) {
    bool differs = false;
    for (const Standings *run = runs; run < runs + count; run++) {
        int32_t choice = run->lanes.items[0].rules.choice[trait];
        differs |= choice != runs->lanes.items[0].rules.choice[trait];
        for (size_t i = 0; i < run->lanes.count; i++) {
            if (run->lanes.items[i].rules.choice[trait] != choice) {
                return false;
            }
        }
    }
    return differs && trait != TRAIT_POLICY;
}

/* A lane that a run lists twice has two sums. */
static Sum *sum_for(SumList *sums, Rules rules, size_t run) {
    for (size_t i = 0; i < sums->count; i++) {
        Sum *sum = &sums->items[i];
        if (sum->seen_to <= run && memcmp(&sum->rules, &rules, sizeof rules) == 0) {
            return sum;
        }
    }
    LIST_PUSH(*sums, (Sum){.rules = rules});
    return &sums->items[sums->count - 1];
}

static SumList sums_of(const Standings *runs, size_t count) {
    bool is_ignored[TRAIT_COUNT];
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        is_ignored[trait] = belongs_to_runs(runs, count, trait);
    }
    SumList sums = {0};
    for (size_t run = 0; run < count; run++) {
        for (size_t i = 0; i < runs[run].lanes.count; i++) {
            const Standing *standing = &runs[run].lanes.items[i];
            Rules rules = standing->rules;
            for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
                rules.choice[trait] = is_ignored[trait] ? UNSET : rules.choice[trait];
            }
            Sum *sum = sum_for(&sums, rules, run);
            sum->seen_to = run + 1;
            sum->runs += standing_ran(standing);
            score_add(&sum->score, &standing->score);
        }
    }
    return sums;
}

Standings compare_totals(const Standings *runs, size_t count) {
    Standings totals = {.kind = OF_TOTALS};
    SumList sums = sums_of(runs, count);
    for (size_t i = 0; i < sums.count; i++) {
        const Sum *sum = &sums.items[i];
        Standing *total = standings_add(&totals, sum->rules, &sum->score);
        if (sum->runs < count) {
            text_addf(&total->problem, "it ran in %zu of the %zu scenarios", sum->runs, count);
        }
    }
    free(sums.items);
    standings_judge(&totals);
    return totals;
}
