#include "study/duel/naming.h"

#include "replay/setup.h"
#include "scenario/settings/choice.h"
#include "scenario/settings/holes.h"

#include <string.h>

static bool differ_only_in_policy(const Duel *duel) {
    Rules loser = duel->lanes[LOSER];
    loser.choice[TRAIT_POLICY] = duel->lanes[WINNER].choice[TRAIT_POLICY];
    return same_rules(loser, duel->lanes[WINNER]);
}

static void begin_part(Text *words) {
    text_add(words, words->length ? ", " : "");
}

static void add_choice(Rules rules, Trait trait, Text *words) {
    int choice = rules.choice[trait];
    begin_part(words);
    if (trait_is_number(trait)) {
        text_addf(words, "%s %s", trait_name(trait), choice_word(trait, choice).text);
    } else if (trait != TRAIT_LAYOUT) {
        text_add(words, trait_choice(trait, choice)->title);
    } else if (rules_have(rules, TRAIT_POLICY)) {
        text_add(words, trait_choice(trait, choice)->name);
    } else {
        text_add(words, rules_policy(rules)->label.title);
    }
}

/* A rule that differs only because the layouts do is left to the layout's name. */
static void add_differences(const Duel *duel, Side side, Text *words) {
    Rules own = rules_resolved(duel->lanes[side]);
    Rules other = rules_resolved(duel->lanes[side == LOSER ? WINNER : LOSER]);
    bool layouts_differ = rules_layout(own) != rules_layout(other);
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        bool is_implied =
            layouts_differ && trait != TRAIT_LAYOUT && duel->lanes[side].choice[trait] == UNSET;
        if (!is_implied && own.choice[trait] != UNSET && own.choice[trait] != other.choice[trait]) {
            add_choice(own, trait, words);
        }
    }
    if (memcmp(&own.holes, &other.holes, sizeof own.holes) != 0) {
        begin_part(words);
        text_add(words, own.holes.count ? "holes " : "undivided");
        holes_add(&own.holes, words);
    }
}

void duel_add_side_name(const Duel *duel, Side side, Text *out) {
    const char *policy = rules_policy(duel->lanes[side])->label.title;
    if (differ_only_in_policy(duel)) {
        text_add(out, policy);
        return;
    }
    Text words = {0};
    add_differences(duel, side, &words);
    const char *name = text_string(&words);
    if (strcmp(name, policy) == 0 && !rules_have(duel->lanes[side], TRAIT_POLICY)) {
        text_addf(out, "the %s", name);
    } else {
        text_addf(out, strchr(name, ' ') ? "the \"%s\" lane" : "the %s lane", name);
    }
    text_free(&words);
}
