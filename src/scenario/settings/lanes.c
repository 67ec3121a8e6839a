/* How options, a file's settings and the defaults add up to lanes. */
#include "heap/heap.h"
#include "scenario/limits.h"
#include "scenario/settings/settings.h"
#include "scenario/settings/spec.h"

#include <stdlib.h>
#include <string.h>

/* Levels go from strongest to weakest. */
enum { LEVEL_COUNT = 3 };

/* The choices that one trait runs through. */
typedef struct {
    const int32_t *choices;
    size_t count;
    bool is_all;
    int level;
} Axis;

typedef struct {
    const Settings *levels[LEVEL_COUNT];
    int spec_level; /* the strongest level that spells out lanes, or LEVEL_COUNT */
    Axis axes[TRAIT_COUNT];
    bool can_repeat; /* as something was overridden or dropped */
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
        plan->axes[trait] =
            (Axis){&spec->choice[trait], 1, false, is_spelled ? plan->spec_level : level};
        return;
    }
    const ChoiceList *list = &plan->levels[level]->lists[trait];
    plan->can_repeat |= is_spelled;
    /* A SPEC is one lane, so a weaker list fills its gap without multiplying it. */
    plan->axes[trait] = level > plan->spec_level
                            ? (Axis){list->choices.items, 1, false, level}
                            : (Axis){list->choices.items, list->choices.count, list->is_all, level};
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
    for (size_t i = 0; plan->can_repeat && i < plan->lanes->count; i++) {
        if (memcmp(&plan->lanes->items[i], &rules, sizeof rules) == 0) {
            return true;
        }
    }
    return false;
}

/* Whether another layout that was named has the trait, and so is the one that it was meant for. */
static bool suits_named_layout(const Plan *plan, Trait trait) {
    const Axis *layouts = &plan->axes[TRAIT_LAYOUT];
    Rules other = rules_unset();
    bool suits = false;
    for (size_t i = 0; !layouts->is_all && i < layouts->count; i++) {
        other.choice[TRAIT_LAYOUT] = layouts->choices[i];
        suits |= rules_have(other, trait);
    }
    if (plan->spec_level < LEVEL_COUNT && level_with_list(plan, trait) == plan->axes[trait].level) {
        const RulesList *specs = &plan->levels[plan->spec_level]->lanes;
        for (size_t i = 0; i < specs->count; i++) {
            suits |= rules_have(specs->items[i], trait);
        }
    }
    return suits;
}

/* A choice that only some layouts can take is dropped where it was clearly meant for others. */
static bool is_for_other_layouts(const Plan *plan, Rules rules, Trait trait) {
    const Axis *axis = &plan->axes[trait];
    bool is_general = trait == TRAIT_LAYOUT || trait == TRAIT_COALESCE || trait == TRAIT_REALLOC;
    bool is_default = axis->level == LEVEL_COUNT - 1;
    if ((is_general && !is_default) || rules.choice[trait] == UNSET ||
        !rules_refuse(rules, trait)) {
        return false;
    }
    return axis->level > plan->axes[TRAIT_LAYOUT].level ||
           (!rules_have(rules, trait) && (axis->is_all || suits_named_layout(plan, trait)));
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
        if (is_for_other_layouts(plan, rules, trait)) {
            rules.choice[trait] = UNSET;
            plan->can_repeat = true;
        }
        if (rules.choice[trait] == UNSET && trait < (Trait)LEADING_TRAITS) {
            rules.choice[trait] = rules_resolved(rules).choice[trait];
        }
        add_combinations(plan, rules, trait + 1);
    }
}

/* Holes decide the region, so of the two settings only the stronger counts. */
static Holes holes_for(const Plan *plan, const Rules *spec) {
    for (int level = 0; level < LEVEL_COUNT; level++) {
        const Settings *settings = plan->levels[level];
        if (level == plan->spec_level && spec->holes.count) {
            return spec->holes;
        }
        if (settings->holes.count || settings->region.kind != REGION_UNSET) {
            return settings->holes;
        }
    }
    return (Holes){0};
}

static void add_lanes_of(Plan *plan, const Rules *spec) {
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        set_axis(plan, spec, trait);
    }
    Rules rules = rules_unset();
    rules.holes = holes_for(plan, spec);
    add_combinations(plan, rules, 0);
}

static Region strongest_region(const Plan *plan) {
    int level = 0;
    while (level + 1 < LEVEL_COUNT && plan->levels[level]->region.kind == REGION_UNSET) {
        level++;
    }
    return plan->levels[level]->region;
}

bool lanes_all_have_holes(const RulesList *lanes) {
    bool all_have = true;
    for (size_t i = 0; i < lanes->count; i++) {
        all_have &= lanes->items[i].holes.count > 0;
    }
    return all_have && lanes->count;
}

static Region largest_region_for_holes(const RulesList *lanes) {
    Region region = {REGION_FIXED, 0};
    for (size_t i = 0; i < lanes->count; i++) {
        uint64_t size =
            rules_conflict(lanes->items[i]) ? 0 : heap_region_for_holes(lanes->items[i]);
        region.size = size > region.size ? size : region.size;
    }
    return region;
}

static bool check_one_region(const Settings *settings, Diagnostic *diagnostic) {
    if (!settings->holes.count || settings->region.kind == REGION_UNSET) {
        return true;
    }
    diagnostic_say(diagnostic, "'holes' and 'region' cannot go together");
    diagnostic_suggest(diagnostic, "leave out the region: it is as large as the holes take");
    return false;
}

static bool check_lanes(const RulesList *lanes, Region region, Diagnostic *diagnostic) {
    if (lanes->count > MOST_LANES) {
        diagnostic_say(diagnostic, "too many lanes: the limit is %s", grouped(MOST_LANES).text);
        return false;
    }
    if (region.kind == REGION_UNSET) {
        diagnostic_say(diagnostic, "the memory size is not in the file");
        diagnostic_suggest(diagnostic, "give it with --region, as in --region 1M, or give --holes");
        return false;
    }
    return true;
}

bool settings_lanes(const Settings *options, const Settings *file, const Settings *defaults,
                    RulesList *lanes, Region *region, Diagnostic *diagnostic) {
    Plan plan = {.levels = {options, file, defaults}, .lanes = lanes};
    *lanes = (RulesList){0};
    if (!check_one_region(options, diagnostic) || !check_one_region(file, diagnostic)) {
        return false;
    }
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
    *region = lanes_all_have_holes(lanes) ? largest_region_for_holes(lanes) : *region;
    if (check_lanes(lanes, *region, diagnostic)) {
        return true;
    }
    free(lanes->items);
    *lanes = (RulesList){0};
    return false;
}

bool settings_adjust_lanes(const Settings *typed, RulesList *lanes, Region *region,
                           Diagnostic *diagnostic) {
    Settings running = {.region = *region, .lanes = *lanes};
    for (size_t i = 0; i < typed->lanes.count; i++) {
        Rules added = typed->lanes.items[i];
        Rules leading = rules_unset();
        memcpy(leading.choice, running.lanes.items[0].choice, LEADING_TRAITS * sizeof(int32_t));
        leading.holes = running.lanes.items[0].holes;
        rules_fill_gaps(&added, leading);
        LIST_PUSH(running.lanes, added);
    }
    Settings lists = *typed;
    lists.lanes = (RulesList){0};
    bool is_sound = settings_lanes(&lists, &running, &(Settings){0}, lanes, region, diagnostic);
    settings_free(&running);
    return is_sound;
}
