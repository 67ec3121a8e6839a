/* Changing the lanes, at the current step. */
#include "support/bounds.h"
#include "tui/actions/actions.h"

#include <string.h>

static int wrapped(int number, int count) {
    return (number + count) % count;
}

void choose_lane(App *app, int direction) {
    app->scene.lane = wrapped(app->scene.lane + direction, replay_lanes(app_replay(app)));
}

/* A choice that the new layout cannot go with is handed back to the layout. */
static Rules suited_to_layout(Rules rules) {
    for (Trait trait = TRAIT_COUNT - 1; trait > TRAIT_LAYOUT; trait--) {
        rules.choice[trait] = rules_refuse(rules, trait) ? UNSET : rules.choice[trait];
    }
    rules.choice[TRAIT_POLICY] = rules_resolved(rules).choice[TRAIT_POLICY];
    return rules;
}

static Rules with_next_choice(Rules rules, Trait trait, int direction) {
    int count = trait_choice_count(trait);
    rules.choice[trait] = wrapped(rules_resolved(rules).choice[trait] + count + direction, count);
    return trait == TRAIT_LAYOUT ? suited_to_layout(rules) : rules;
}

static void change_trait(App *app, Trait trait, int direction) {
    Rules now = scene_lane(&app->scene)->rules;
    Rules first = with_next_choice(now, trait, direction);
    Rules rules = first;
    /* Choices that cannot go with the rest are passed over. */
    for (int left = trait_choice_count(trait) - 2; left > 0 && rules_conflict(rules); left--) {
        now.choice[trait] = rules.choice[trait];
        rules = with_next_choice(now, trait, direction);
    }
    if (rules_conflict(rules)) {
        app_notify(app, ROLE_WARNING, "No change: %s.", rules_conflict(first));
        return;
    }
    replay_change_lane(app_replay(app), app->scene.lane, rules);
    const Label *label = trait_choice(trait, rules.choice[trait]);
    app_notify(app, ROLE_TEXT, "%s · %s", label->name, label->summary);
}

void change_policy(App *app, int direction) {
    change_trait(app, TRAIT_POLICY, direction);
}

void change_layout(App *app, int direction) {
    change_trait(app, TRAIT_LAYOUT, direction);
}

void change_coalescing(App *app, int direction) {
    change_trait(app, TRAIT_COALESCE, direction);
}

void change_realloc(App *app, int direction) {
    change_trait(app, TRAIT_REALLOC, direction);
}

void change_order(App *app, int direction) {
    change_trait(app, TRAIT_ORDER, direction);
}

static bool has_lane(const Replay *replay, Rules rules) {
    for (size_t i = 0; i < replay->lanes.count; i++) {
        if (memcmp(&replay->lanes.items[i]->rules, &rules, sizeof rules) == 0) {
            return true;
        }
    }
    return false;
}

/* Like the chosen lane, but with a policy, or failing that a layout, that is not on show yet. */
static Rules rules_for_new_lane(const Replay *replay, Rules chosen) {
    const Trait traits[] = {TRAIT_POLICY, TRAIT_LAYOUT};
    for (size_t i = 0; i < COUNT_OF(traits); i++) {
        Rules rules = chosen;
        for (int tried = 0; tried < trait_choice_count(traits[i]); tried++) {
            rules = with_next_choice(rules, traits[i], 1);
            if (!has_lane(replay, rules) && !rules_conflict(rules)) {
                return rules;
            }
        }
    }
    return chosen;
}

void add_lane(App *app, int direction) {
    (void)direction;
    Replay *replay = app_replay(app);
    Rules rules = rules_for_new_lane(replay, scene_lane(&app->scene)->rules);
    app->scene.lane = replay_lanes(replay);
    replay_insert_lane(replay, app->scene.lane, rules);
}

void remove_lane(App *app, int direction) {
    (void)direction;
    Replay *replay = app_replay(app);
    if (replay_lanes(replay) == 1) {
        app_notify(app, ROLE_WARNING, "The last lane stays.");
        return;
    }
    replay_remove_lane(replay, app->scene.lane);
    app->scene.lane = min_int(app->scene.lane, replay_lanes(replay) - 1);
}
