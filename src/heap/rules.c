#include "heap/rules.h"

#include "heap/layout.h"
#include "heap/policy.h"

#include <string.h>

#define CHOICES_IN(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* `all` follows this order, so new layouts go at the end. */
static const Layout *const LAYOUTS[] = {
    &TAGS_LAYOUT,  &LOCKBYTE_LAYOUT, &LOWBIT_LAYOUT,   &PREVSIZE_LAYOUT,   &SHADOW_LAYOUT,
    &CSAPP_LAYOUT, &TABLE_LAYOUT,    &EXPLICIT_LAYOUT, &SEGREGATED_LAYOUT, &BUDDY_LAYOUT,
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

static const Label ORDERS[] = {
    [ORDER_ADDRESS] = {"address", "address order", "addrsort", "the lowest hole comes first"},
    [ORDER_SIZE] = {"size", "smallest first", "size-up", "sorted by rising size at each free"},
    [ORDER_SIZE_DOWN] = {"size-down", "largest first", NULL, "sorted by falling size at each free"},
    [ORDER_LIFO] = {"lifo", "LIFO", "insert-front", "a freed block goes to the front"},
    [ORDER_FIFO] = {"fifo", "FIFO", "insert-back", "a freed block goes to the back"},
};

/* Layouts and policies carry their own labels, so their rows have none. */
static const struct {
    const char *name, *summary;
    const char *when_lacking; /* for a trait that not every layout has */
    const Label *choices;
    int count;
} TRAITS[TRAIT_COUNT] = {
    [TRAIT_LAYOUT] = {"layout", "how blocks are recorded", .count = CHOICES_IN(LAYOUTS)},
    [TRAIT_POLICY] = {"policy", "where a request goes",
                      .when_lacking = "this layout has its own placement, so it takes no policy"},
    [TRAIT_COALESCE] = {"coalesce", "which holes merge", NULL, COALESCE_RULES,
                        CHOICES_IN(COALESCE_RULES)},
    [TRAIT_REALLOC] = {"realloc", "how a block is resized", NULL, REALLOC_RULES,
                       CHOICES_IN(REALLOC_RULES)},
    [TRAIT_ORDER] = {"order", "the order of a free list",
                     "this layout keeps no list of holes to search, so it takes no order", ORDERS,
                     CHOICES_IN(ORDERS)},
    [TRAIT_HEADER] = {"header", "bytes in a header",
                      .when_lacking = "this layout's header cannot be changed"},
    [TRAIT_FOOTER] = {"footer", "0 to give only holes a footer",
                      .when_lacking = "this layout has no footer that could be left out"},
    [TRAIT_ALIGN] = {"align", "the alignment, in bytes",
                     .when_lacking = "this layout's alignment cannot be changed"},
    [TRAIT_BASE] = {"base", "the address shown for the region's first byte",
                    .when_lacking = "this layout's addresses always count from 0"},
};

Rules rules_unset(void) {
    Rules rules = {0};
    for (int trait = 0; trait < TRAIT_COUNT; trait++) {
        rules.choice[trait] = UNSET;
    }
    return rules;
}

static int32_t chosen_or(Rules rules, Trait trait, int32_t fallback) {
    return rules.choice[trait] == UNSET ? fallback : rules.choice[trait];
}

void rules_fill_gaps(Rules *rules, Rules from) {
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        if (rules->choice[trait] == UNSET) {
            rules->choice[trait] = rules_have(*rules, trait) ? from.choice[trait] : UNSET;
        }
    }
    rules->holes = rules->holes.count ? rules->holes : from.holes;
}

const Layout *rules_layout(Rules rules) {
    return LAYOUTS[chosen_or(rules, TRAIT_LAYOUT, 0)];
}

const Policy *rules_policy(Rules rules) {
    const Policy *own = rules_layout(rules)->policy;
    return own ? own : policy_at(chosen_or(rules, TRAIT_POLICY, 0));
}

bool rules_have(Rules rules, Trait trait) {
    const Layout *layout = rules_layout(rules);
    if (trait == TRAIT_POLICY) {
        return !layout->policy;
    }
    return !TRAITS[trait].when_lacking || layout->traits & TRAIT_BIT(trait);
}

Rules rules_resolved(Rules rules) {
    const Layout *layout = rules_layout(rules);
    const int32_t defaults[TRAIT_COUNT] = {
        [TRAIT_COALESCE] = (int32_t)layout->coalesce,
        [TRAIT_REALLOC] = (int32_t)layout->realloc,
        [TRAIT_ORDER] = (int32_t)layout->order,
        [TRAIT_HEADER] = layout->header,
        [TRAIT_FOOTER] = chosen_or(rules, TRAIT_HEADER, layout->header),
        [TRAIT_ALIGN] = layout->align,
    };
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        if (rules.choice[trait] == UNSET && rules_have(rules, trait)) {
            rules.choice[trait] = defaults[trait];
        }
    }
    return rules;
}

const char *rules_conflict(Rules rules) {
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        if (rules.choice[trait] != UNSET && !rules_have(rules, trait)) {
            return TRAITS[trait].when_lacking;
        }
    }
    const Layout *layout = rules_layout(rules);
    return layout->conflict ? layout->conflict(rules_resolved(rules)) : NULL;
}

bool rules_refuse(Rules rules, Trait trait) {
    Rules alone = rules_unset();
    alone.choice[TRAIT_LAYOUT] = rules.choice[TRAIT_LAYOUT];
    alone.choice[trait] = rules.choice[trait];
    return rules_conflict(rules) && rules_conflict(alone);
}

const char *trait_name(Trait trait) {
    return TRAITS[trait].name;
}

const char *trait_summary(Trait trait) {
    return TRAITS[trait].summary;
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
