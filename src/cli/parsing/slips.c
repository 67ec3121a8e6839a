#include "cli/parsing/slips.h"

#include "cli/complain.h"
#include "scenario/guess.h"
#include "scenario/source/plain.h"

/* Adds "--step or --summary", and returns how many there are. */
static int add_completions(Slice prefix, Text *out) {
    int count = 0;
    for (int i = 0; slice_length(prefix) && i < option_count(); i++) {
        if (strncmp(option_at(i).name, prefix.start, slice_length(prefix)) == 0) {
            text_addf(out, "%s--%s", count++ ? " or " : "", option_at(i).name);
        }
    }
    return count;
}

static void add_near_miss(Slice name, Text *out) {
    Guess guess = guess_for(name);
    for (int i = 0; i < option_count(); i++) {
        guess_consider(&guess, slice_of(option_at(i).name));
    }
    if (guess.best.start) {
        text_addf(out, "--%s", guess.best.start);
    }
}

void complain_of_unknown_option(const char *word) {
    Slice option = {word, word + strcspn(word, "=")};
    Slice name = {word + strspn(word, "-"), option.end};
    Text meant = {0};
    bool is_ambiguous = add_completions(name, &meant) > 1 && name.start == word + 2;
    if (!meant.length) {
        add_near_miss(name, &meant);
    }
    complain("%s option '%.*s'", is_ambiguous ? "ambiguous" : "unknown", SLICE_SHOWN(option));
    if (meant.length) {
        advise("did you mean %s?", text_string(&meant));
    }
    text_free(&meant);
}

/* What is left of "--region 45 000" or "-r 4 K" once the option has taken its value. */
static bool is_rest_of_number(const char *word) {
    return (*word && !*skip_digits(word)) ||
           slice_is_among(slice_of(word), "b k m g kb mb gb kib mib gib");
}

static bool starts_with_typographic_dash(const char *word) {
    Plain plain = plain_of(word);
    bool does = *word != '-' && *plain_text(&plain) == '-';
    plain_free(&plain);
    return does;
}

static bool any_operand(const Invocation *invocation, bool (*is_such)(const char *word)) {
    for (size_t i = 0; i < invocation->operands.count; i++) {
        if (is_such(invocation->operands.items[i])) {
            return true;
        }
    }
    return false;
}

void advise_of_surplus(const Invocation *invocation, const char *surplus) {
    if (any_operand(invocation, starts_with_typographic_dash)) {
        advise("an option starts with a typographic dash, as from a slide: retype it as - or --");
    } else if (any_operand(invocation, is_rest_of_number)) {
        advise("a space splits a number: write it together, as in 45000 or 4K");
    } else if (command_named(surplus)) {
        advise("a command comes before the scenario");
    } else if (invocation->command == &SCREEN_COMMAND &&
               command_resembling(invocation->operands.items[0])) {
        advise_of_command_like(invocation->operands.items[0]);
    } else if (invocation->command->groups & GROUP_BIT(GROUP_DUEL)) {
        advise("a duel has two sides, and a scenario to shrink goes after --from");
    } else if (invocation->command->groups & GROUP_BIT(GROUP_LANES)) {
        advise("name one scenario, and write a list with commas and no spaces: first,edge");
    }
}
