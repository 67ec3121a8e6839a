#include "heap/rules.h"

#include "heap/layout.h"
#include "heap/policy.h"

#include <string.h>

#define CHOICES_IN(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* `all` follows this order, so new layouts go at the end. */
static const Layout *const LAYOUTS[] = {
    &TAGS_LAYOUT, &LOCKBYTE_LAYOUT, &LOWBIT_LAYOUT, &PREVSIZE_LAYOUT, &SHADOW_LAYOUT, &CSAPP_LAYOUT,
};

static const Label COALESCE_RULES[] = {
    [COALESCE_BOTH] = {"both", "merges both ways", NULL, "merge with a hole on either side"},
    [COALESCE_NEXT] = {"next", "merges forward", "forward", "merge with the following hole only"},
    [COALESCE_NONE] = {"none", "never merges", "never", "never merge holes"},
};

static const Label REALLOC_RULES[] = {
    [REALLOC_INPLACE] = {"inplace", "realloc in place", NULL,
                         "stay if the block, or it and the next hole, is large enough"},
    [REALLOC_MERGE] = {"merge", "realloc by merging", NULL,
                       "free and merge first, then allocate and move the data"},
    [REALLOC_COPY] = {"copy", "realloc by copying", NULL, "allocate, copy, free"},
};

/* Layouts and policies carry their own labels, so their rows have none. */
static const struct {
    const char *name;
    const Label *choices;
    int count;
} TRAITS[TRAIT_COUNT] = {
    [TRAIT_LAYOUT] = {"layout", NULL, CHOICES_IN(LAYOUTS)},
    [TRAIT_POLICY] = {"policy", NULL, 0},
    [TRAIT_COALESCE] = {"coalesce", COALESCE_RULES, CHOICES_IN(COALESCE_RULES)},
    [TRAIT_REALLOC] = {"realloc", REALLOC_RULES, CHOICES_IN(REALLOC_RULES)},
};

Rules rules_unset(void) {
    Rules rules;
    for (int trait = 0; trait < TRAIT_COUNT; trait++) {
        rules.choice[trait] = UNSET;
    }
    return rules;
}

static int32_t chosen_or(Rules rules, Trait trait, int32_t fallback) {
    return rules.choice[trait] == UNSET ? fallback : rules.choice[trait];
}

const Layout *rules_layout(Rules rules) {
    return LAYOUTS[chosen_or(rules, TRAIT_LAYOUT, 0)];
}

const Policy *rules_policy(Rules rules) {
    return policy_at(chosen_or(rules, TRAIT_POLICY, 0));
}

Rules rules_resolved(Rules rules) {
    const Layout *layout = rules_layout(rules);
    Rules defaults = {{
        [TRAIT_COALESCE] = (int32_t)layout->coalesce,
        [TRAIT_REALLOC] = (int32_t)layout->realloc,
    }};
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        rules.choice[trait] = chosen_or(rules, trait, defaults.choice[trait]);
    }
    return rules;
}

const char *rules_conflict(Rules rules) {
    const Layout *layout = rules_layout(rules);
    return layout->conflict ? layout->conflict(rules_resolved(rules)) : NULL;
}

const char *trait_name(Trait trait) {
    return TRAITS[trait].name;
}

int trait_choice_count(Trait trait) {
    return trait == TRAIT_POLICY ? policy_count() : TRAITS[trait].count;
}

const Label *trait_choice(Trait trait, int choice) {
    if (trait == TRAIT_LAYOUT) {
        return &LAYOUTS[choice]->label;
    }
    return trait == TRAIT_POLICY ? &policy_at(choice)->label : &TRAITS[trait].choices[choice];
}

/* The next character that counts in a name, in lower case, or -1 at the end. */
static int next_letter(const char **cursor, const char *end) {
    while (*cursor < end) {
        int letter = (unsigned char)*(*cursor)++;
        if (letter != '-' && letter != '_' && letter != ' ') {
            return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
        }
    }
    return -1;
}

static bool same_name(const char *name, size_t name_length, const char *word, size_t length) {
    const char *name_end = name + name_length;
    const char *word_end = word + length;
    for (int letter = 0; letter != -1;) {
        letter = next_letter(&name, name_end);
        if (letter != next_letter(&word, word_end)) {
            return false;
        }
    }
    return true;
}

static bool answers_to(const Label *label, const char *word, size_t length) {
    for (const char *alias = label->aliases; alias && *alias; alias += strspn(alias, " ")) {
        size_t alias_length = strcspn(alias, " ");
        if (same_name(alias, alias_length, word, length)) {
            return true;
        }
        alias += alias_length;
    }
    return same_name(label->name, strlen(label->name), word, length) ||
           same_name(label->title, strlen(label->title), word, length);
}

int trait_find(Trait trait, const char *word, size_t length) {
    for (int choice = 0; choice < trait_choice_count(trait); choice++) {
        if (answers_to(trait_choice(trait, choice), word, length)) {
            return choice;
        }
    }
    return UNSET;
}
