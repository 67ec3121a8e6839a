#include "scenario/settings/spec.h"

#include "scenario/settings/choice.h"
#include "scenario/settings/holes.h"

/* The leading trait that a bare word in a SPEC is meant for, even if it is misspelt. */
static Trait trait_of_bare_word(const Rules *rules, Slice word) {
    Trait meant = 0;
    while (meant + 1 < LEADING_TRAITS && rules->choice[meant] != UNSET) {
        meant++;
    }
    Guess guess = guess_for(word);
    for (Trait trait = 0; trait < (Trait)LEADING_TRAITS; trait++) {
        if (trait_find(trait, word.start, slice_length(word)) != UNSET) {
            return trait;
        }
        int distance = guess.distance;
        guess_consider_choices(&guess, trait);
        meant = guess.distance < distance ? trait : meant;
    }
    return meant;
}

static bool refuse_trait(Slice word, SettingValue setting) {
    Guess guess = guess_for(word);
    guess_consider_traits(&guess);
    diagnostic_say(setting.diagnostic, "a lane has no setting '%.*s'", SLICE_SHOWN(word));
    if (guess.best.start) {
        diagnostic_suggest(setting.diagnostic, "did you mean '%.*s'?", SLICE_SHOWN(guess.best));
    } else {
        diagnostic_suggest(setting.diagnostic, "a lane is written like csapp/best/coalesce=none");
    }
    return fail_at(setting, word.start);
}

static void suggest_naming_trait(Slice word, Diagnostic *diagnostic) {
    for (Trait trait = (Trait)LEADING_TRAITS; trait < TRAIT_COUNT; trait++) {
        if (trait_find(trait, word.start, slice_length(word)) != UNSET) {
            diagnostic_suggest(diagnostic, "write %s=%.*s", trait_name(trait), SLICE_SHOWN(word));
        }
    }
}

static bool read_spec_part(Rules *rules, Slice part, SettingValue setting) {
    Slice key = slice_cut(&part, '=');
    bool is_bare = !part.start;
    Slice word = is_bare ? key : slice_trimmed(part);
    if (!is_bare && slice_is(key, "holes")) {
        return holes_read(word, &rules->holes, setting);
    }
    Trait trait = is_bare ? trait_of_bare_word(rules, word) : trait_named(key);
    if (trait == TRAIT_COUNT) {
        return refuse_trait(key, setting);
    }
    int choice = choice_read(trait, word, setting.diagnostic);
    if (choice != UNSET && rules->choice[trait] == UNSET) {
        rules->choice[trait] = choice;
        return true;
    }
    if (choice != UNSET) {
        diagnostic_say(setting.diagnostic, "this lane already has a %s setting", trait_name(trait));
    }
    if (is_bare) {
        suggest_naming_trait(word, setting.diagnostic);
    }
    return fail_at(setting, word.start);
}

bool spec_read(SettingValue setting, Rules *rules) {
    *rules = rules_unset();
    for (Slice rest = slice_of(setting.text); rest.start;) {
        if (!read_spec_part(rules, slice_cut(&rest, '/'), setting)) {
            return false;
        }
    }
    return true;
}

void spec_add(Rules rules, Text *out) {
    const char *separator = "";
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        if (rules.choice[trait] == UNSET) {
            continue;
        }
        text_add(out, separator);
        if (trait >= (Trait)LEADING_TRAITS) {
            text_addf(out, "%s=", trait_name(trait));
        }
        text_add(out, choice_word(trait, rules.choice[trait]).text);
        separator = "/";
    }
    if (rules.holes.count) {
        text_addf(out, "%sholes=", separator);
        holes_add(&rules.holes, out);
    }
}
