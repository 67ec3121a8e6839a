#include "replay/title.h"

#include "scenario/settings/choice.h"

static bool lanes_differ_in(const Replay *replay, Trait trait) {
    for (size_t i = 1; i < replay->lanes.count; i++) {
        if (replay->lanes.items[i]->rules.choice[trait] !=
            replay->lanes.items[0]->rules.choice[trait]) {
            return true;
        }
    }
    return false;
}

const Layout *replay_common_layout(const Replay *replay) {
    return lanes_differ_in(replay, TRAIT_LAYOUT) ? NULL
                                                 : rules_layout(replay->lanes.items[0]->rules);
}

void replay_add_lane_title(const Replay *replay, const Lane *lane, Text *out) {
    Rules resolved = rules_resolved(lane->rules);
    if (!replay_common_layout(replay) && rules_have(resolved, TRAIT_POLICY)) {
        text_addf(out, "%s, ", rules_layout(resolved)->label.name);
    }
    text_add(out, rules_policy(resolved)->label.title);
    for (Trait trait = TRAIT_POLICY + 1; trait < TRAIT_COUNT; trait++) {
        int choice = resolved.choice[trait];
        /* The ruler shows a base. A list that is not in address order changes what a policy means.
         */
        bool is_notable = (trait == TRAIT_ORDER && choice != ORDER_ADDRESS) ||
                          lane->rules.choice[trait] != UNSET || lanes_differ_in(replay, trait);
        if (choice == UNSET || trait == TRAIT_BASE || !is_notable) {
            continue;
        }
        if (trait_is_number(trait)) {
            text_addf(out, ", %s %s", trait_name(trait), choice_word(trait, choice).text);
        } else {
            text_addf(out, ", %s", trait_choice(trait, choice)->title);
        }
    }
}
