/* How options, a file's settings and the defaults add up to lanes. */
#include "scenario/limits.h"
#include "scenario/settings.h"

#include <stdlib.h>
#include <string.h>

/* Levels go from strongest to weakest. */
enum { LEVEL_COUNT = 3 };

/* The choices that one trait runs through. */
typedef struct {
    const int32_t *choices;
    size_t count;
    bool is_all;
} Axis;

typedef struct {
    const Settings *levels[LEVEL_COUNT];
    int spec_level; /* the strongest level that spells out lanes, or LEVEL_COUNT */
    Axis axes[TRAIT_COUNT];
    bool overrides_specs; /* which can make two of them the same lane */
    RulesList *lanes;
} Plan;

static int level_with_list(const Plan *plan, Trait trait) {
    int level = 0;
    while (level < LEVEL_COUNT && plan->levels[level]->lists[trait].choices.count == 0) {
        level++;
    }
    return level;
}

static void set_axis(Plan *plan, const Rules *spec, Trait trait) {
    int level = level_with_list(plan, trait);
    bool is_spelled = spec->choice[trait] != UNSET;
    if (level == LEVEL_COUNT || (is_spelled && level >= plan->spec_level)) {
        plan->axes[trait] = (Axis){&spec->choice[trait], 1, false};
        return;
    }
    const ChoiceList *list = &plan->levels[level]->lists[trait];
    plan->overrides_specs |= is_spelled;
    /* A SPEC is one lane, so a weaker list fills its gap without multiplying it. */
    plan->axes[trait] = level > plan->spec_level
                            ? (Axis){list->choices.items, 1, false}
                            : (Axis){list->choices.items, list->choices.count, list->is_all};
}

/* A conflict that no `all` is to blame for was asked for. That lane stays, to be explained. */
static bool is_left_out(const Plan *plan, Rules rules) {
    if (!rules_conflict(rules)) {
        return false;
    }
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        const Axis *axis = &plan->axes[trait];
        Rules other = rules;
        for (size_t i = 0; axis->is_all && i < axis->count; i++) {
            other.choice[trait] = axis->choices[i];
            if (!rules_conflict(other)) {
                return true;
            }
        }
    }
    return false;
}

static bool is_repeat(const Plan *plan, Rules rules) {
    for (size_t i = 0; plan->overrides_specs && i < plan->lanes->count; i++) {
        if (memcmp(&plan->lanes->items[i], &rules, sizeof rules) == 0) {
            return true;
        }
    }
    return false;
}

/* Adds every combination of the traits from `trait` on, stopping one lane past the limit. */
static void add_combinations(Plan *plan, Rules rules, Trait trait) {
    if (trait == TRAIT_COUNT) {
        if (!is_left_out(plan, rules) && !is_repeat(plan, rules)) {
            LIST_PUSH(*plan->lanes, rules);
        }
        return;
    }
    for (size_t i = 0; i < plan->axes[trait].count && plan->lanes->count <= MOST_LANES; i++) {
        rules.choice[trait] = plan->axes[trait].choices[i];
        if (rules.choice[trait] == UNSET && trait < (Trait)LEADING_TRAITS) {
            rules.choice[trait] = rules_resolved(rules).choice[trait];
        }
        add_combinations(plan, rules, trait + 1);
    }
}

static void add_lanes_of(Plan *plan, const Rules *spec) {
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        set_axis(plan, spec, trait);
    }
    add_combinations(plan, rules_unset(), 0);
}

static Region strongest_region(const Plan *plan) {
    int level = 0;
    while (level + 1 < LEVEL_COUNT && plan->levels[level]->region.kind == REGION_UNSET) {
        level++;
    }
    return plan->levels[level]->region;
}

bool settings_lanes(const Settings *options, const Settings *file, const Settings *defaults,
                    RulesList *lanes, Region *region, Diagnostic *diagnostic) {
    Plan plan = {.levels = {options, file, defaults}, .lanes = lanes};
    *lanes = (RulesList){0};
    *region = strongest_region(&plan);
    while (plan.spec_level < LEVEL_COUNT && plan.levels[plan.spec_level]->lanes.count == 0) {
        plan.spec_level++;
    }
    if (plan.spec_level == LEVEL_COUNT) {
        Rules open = rules_unset();
        add_lanes_of(&plan, &open);
    } else {
        const RulesList *specs = &plan.levels[plan.spec_level]->lanes;
        for (size_t i = 0; i < specs->count; i++) {
            add_lanes_of(&plan, &specs->items[i]);
        }
    }
    if (lanes->count <= MOST_LANES) {
        return true;
    }
    free(lanes->items);
    *lanes = (RulesList){0};
    diagnostic_say(diagnostic, "too many lanes: the limit is %s", grouped(MOST_LANES).text);
    return false;
}

bool settings_adjust_lanes(const Settings *typed, RulesList *lanes, Region *region,
                           Diagnostic *diagnostic) {
    Settings running = {.region = *region, .lanes = *lanes};
    for (size_t i = 0; i < typed->lanes.count; i++) {
        Rules added = typed->lanes.items[i];
        for (Trait trait = 0; trait < (Trait)LEADING_TRAITS; trait++) {
            if (added.choice[trait] == UNSET) {
                added.choice[trait] = running.lanes.items[0].choice[trait];
            }
        }
        LIST_PUSH(running.lanes, added);
    }
    Settings lists = *typed;
    lists.lanes = (RulesList){0};
    bool is_sound = settings_lanes(&lists, &running, &(Settings){0}, lanes, region, diagnostic);
    settings_free(&running);
    return is_sound;
}

bool settings_are_empty(const Settings *settings) {
    bool are_empty = settings->region.kind == REGION_UNSET && settings->lanes.count == 0;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        are_empty &= settings->lists[trait].choices.count == 0;
    }
    return are_empty;
}
