#include "scenario/settings/choice.h"

#include "scenario/language/size.h"

#include <stdio.h>

Trait trait_named(Slice word) {
    Trait trait = 0;
    while (trait < TRAIT_COUNT && !slice_is(word, trait_name(trait))) {
        trait++;
    }
    return trait;
}

void guess_consider_traits(Guess *guess) {
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        guess_consider(guess, slice_of(trait_name(trait)));
    }
}

void guess_consider_choices(Guess *guess, Trait trait) {
    for (int choice = 0; choice < trait_choice_count(trait); choice++) {
        const Label *label = trait_choice(trait, choice);
        guess_consider(guess, slice_of(label->name));
        guess_consider(guess, slice_of(label->title));
        if (label->aliases) {
            guess_consider_words(guess, label->aliases);
        }
    }
}

static int find(Trait trait, Slice word) {
    return trait_find(trait, word.start, slice_length(word));
}

static Trait trait_with_choice(Slice word) {
    Trait trait = 0;
    while (trait < TRAIT_COUNT && find(trait, word) == UNSET) {
        trait++;
    }
    return trait;
}

static bool lacks_commas(Trait trait, Slice words) {
    Slice first = slice_cut(&words, ' ');
    return words.start && find(trait, first) != UNSET &&
           find(trait, slice_cut(&words, ' ')) != UNSET;
}

static void add_likely_cause(Trait trait, Slice word, Text *hint) {
    Guess guess = guess_for(word);
    guess_consider_choices(&guess, trait);
    Trait other = trait_with_choice(word);
    if (other != TRAIT_COUNT) {
        text_addf(hint, "that belongs to '%s'; ", trait_name(other));
    } else if (lacks_commas(trait, word)) {
        text_add(hint, "a list needs commas; ");
    } else if (guess.best.start) {
        text_addf(hint, "did you mean '%s'? ", trait_choice(trait, find(trait, guess.best))->name);
    }
}

Numeral choice_word(Trait trait, int choice) {
    Numeral word = {"none"};
    if (choice != UNSET && trait_is_number(trait)) {
        snprintf(word.text, sizeof word.text, "%d", choice);
    } else if (choice != UNSET) {
        snprintf(word.text, sizeof word.text, "%s", trait_choice(trait, choice)->name);
    }
    return word;
}

static int read_number(Trait trait, Slice word, Diagnostic *diagnostic) {
    uint64_t number = 0;
    if (slice_length(word) == 0 || is_letter(*word.start)) {
        diagnostic_say(diagnostic, "expected a number: %s", trait_summary(trait));
        return UNSET;
    }
    if (!size_read_slice(word, &number, diagnostic)) {
        return UNSET;
    }
    if (number > INT32_MAX) {
        diagnostic_say(diagnostic, "%s can be at most %s", trait_name(trait),
                       grouped(INT32_MAX).text);
        return UNSET;
    }
    return (int)number;
}

int choice_read(Trait trait, Slice word, Diagnostic *diagnostic) {
    if (trait_is_number(trait)) {
        return read_number(trait, word, diagnostic);
    }
    int found = find(trait, word);
    if (found != UNSET) {
        return found;
    }
    Text hint = {0};
    if (slice_length(word) == 0) {
        diagnostic_say(diagnostic, "expected a choice of %s", trait_name(trait));
    } else {
        diagnostic_say(diagnostic, "unknown %s '%.*s'", trait_name(trait), SLICE_SHOWN(word));
        add_likely_cause(trait, word, &hint);
    }
    for (int choice = 0; choice < trait_choice_count(trait); choice++) {
        text_addf(&hint, "%s%s", choice ? ", " : "choose from ", trait_choice(trait, choice)->name);
    }
    diagnostic_suggest(diagnostic, "%s", text_string(&hint));
    text_free(&hint);
    return UNSET;
}
