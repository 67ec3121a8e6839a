/* A comparison, for scripts. Keys may be added, but scripts rely on those that are here. */
#include "cli/comparison/report.h"
#include "scenario/load.h"
#include "scenario/settings/choice.h"
#include "scenario/settings/spec.h"

static void record_spec(Records *records, const char *key, Rules rules) {
    Text spec = {0};
    spec_add(rules, &spec);
    record_string(records, key, text_string(&spec));
    text_free(&spec);
}

static void record_if(Records *records, const char *key, bool is_known, double value) {
    if (is_known) {
        record_real(records, key, value);
    } else {
        record_null(records, key);
    }
}

static void record_rules(Records *records, Rules rules) {
    record_spec(records, "spec", rules);
    /* A total over several layouts has none, and so none of a layout's defaults either. */
    rules = rules.choice[TRAIT_LAYOUT] == UNSET ? rules : rules_resolved(rules);
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        if (rules.choice[trait] == UNSET && (trait != TRAIT_POLICY || rules_have(rules, trait))) {
            record_null(records, trait_name(trait));
        } else if (trait_is_number(trait)) {
            record_count(records, trait_name(trait), (uint64_t)rules.choice[trait]);
        } else {
            record_string(records, trait_name(trait), choice_word(trait, rules.choice[trait]).text);
        }
    }
}

static void record_figure(Records *records, const Standings *standings, const Standing *standing,
                          Criterion criterion) {
    const char *key = criterion_info(criterion)->key;
    bool ran = standing_ran(standing);
    double value = standing->values[criterion];
    if (criterion == BY_FIRST_FAILURE && standings->kind == OF_MEANS) {
        return;
    }
    record_if(records, key, ran && (criterion != BY_FIRST_FAILURE || value > 0), value);
    if (standings->kind == OF_MEANS) {
        Text margin = {0};
        text_addf(&margin, "%s_margin", key);
        record_if(records, margin.bytes, ran && standings->has_margins,
                  standing->margins[criterion]);
        text_free(&margin);
    }
}

static void record_verdict(Records *records, const Standing *standing) {
    record_if(records, "rank", standing_ran(standing), (double)standing->rank);
    record_bool(records, "comparable", standing->is_comparable);
    Text best = {0};
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        if (standing->is_best[criterion]) {
            text_addf(&best, "%s%s", best.length ? " " : "", criterion_info(criterion)->key);
        }
    }
    record_string(records, "best", text_string(&best));
    text_free(&best);
    if (standing_ran(standing)) {
        record_null(records, "problem");
    } else {
        record_string(records, "problem", text_string(&standing->problem));
    }
}

static void record_lane(Records *records, const Standings *standings, size_t lane) {
    const Standing *standing = &standings->lanes.items[lane];
    record_count(records, "lane", lane);
    record_rules(records, standing->rules);
    if (standings->kind != OF_MEANS) {
        record_if(records, "steps", standing_ran(standing), (double)standing->score.steps);
    }
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        record_figure(records, standings, standing, criterion);
    }
    record_verdict(records, standing);
}

void list_survey(Records *records, const void *survey) {
    const Survey *found = survey;
    for (size_t i = 0; i < found->count; i++) {
        for (size_t lane = 0; lane < found->runs[i].lanes.count; lane++) {
            record_string(records, "record", "run");
            record_string(records, "scenario", scenario_origin(found->names[i]));
            record_lane(records, &found->runs[i], lane);
            record_end(records);
        }
    }
    for (size_t lane = 0; lane < found->totals.lanes.count; lane++) {
        record_string(records, "record", "total");
        record_null(records, "scenario");
        record_lane(records, &found->totals, lane);
        record_end(records);
    }
}

static void record_recipe(Records *records, const char *record, const Tournament *tournament) {
    record_string(records, "record", record);
    record_string(records, "workload", tournament->recipe.workload->name);
    record_count(records, "first_seed", tournament->recipe.seed);
    record_count(records, "seeds", tournament->seeds);
    record_count(records, "ops", recipe_ops(&tournament->recipe));
}

static void record_defeat(Records *records, const Contest *contest, size_t lane) {
    const Defeat *defeat = &contest->tournament.entrants[lane].worst;
    record_if(records, "worst_seed", defeat->happened, (double)defeat->seed);
    record_if(records, "lost_to", defeat->happened, (double)defeat->winner);
    if (!defeat->happened) {
        record_null(records, "watch");
        return;
    }
    Text command = {0};
    tournament_add_replay_command(&contest->tournament, contest->options, lane, &command);
    record_string(records, "watch", text_string(&command));
    text_free(&command);
}

static void record_match(Records *records, const Tournament *tournament, size_t lane,
                         size_t rival) {
    const Standings *means = &tournament->means;
    Match match = tournament_match(tournament, lane, rival);
    record_recipe(records, "pair", tournament);
    record_count(records, "lane", lane);
    record_spec(records, "spec", means->lanes.items[lane].rules);
    record_count(records, "rival", rival);
    record_spec(records, "rival_spec", means->lanes.items[rival].rules);
    record_count(records, "wins", match.wins);
    record_count(records, "ties", match.ties);
    record_count(records, "losses", match.losses);
    record_real(records, "failed_difference", series_mean(&match.failed));
    record_if(records, "failed_difference_margin", means->has_margins,
              series_margin(&match.failed));
    record_real(records, "region_difference", series_mean(&match.region));
    record_if(records, "region_difference_margin", means->has_margins,
              series_margin(&match.region));
    record_end(records);
}

void list_contest(Records *records, const void *contest) {
    const Tournament *tournament = &((const Contest *)contest)->tournament;
    const Standings *means = &tournament->means;
    for (size_t lane = 0; lane < means->lanes.count; lane++) {
        record_recipe(records, "means", tournament);
        record_lane(records, means, lane);
        record_defeat(records, contest, lane);
        record_end(records);
    }
    for (size_t lane = 0; lane < means->lanes.count; lane++) {
        for (size_t rival = lane + 1; rival < means->lanes.count; rival++) {
            if (standing_ran(&means->lanes.items[lane]) &&
                standing_ran(&means->lanes.items[rival])) {
                record_match(records, tournament, lane, rival);
            }
        }
    }
}
