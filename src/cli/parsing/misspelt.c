#include "cli/parsing/misspelt.h"

#include "cli/complain.h"
#include "scenario/guess.h"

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
    complain("%s option '%.*s'", is_ambiguous ? "ambiguous" : "unknown", SPAN_SHOWN(option));
    if (meant.length) {
        advise("did you mean %s?", text_string(&meant));
    }
    text_free(&meant);
}
