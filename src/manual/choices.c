#include "manual/choices.h"

#include "scenario/bundled.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static void offer(Choices *choices, const char *word, const char *meaning) {
    LIST_PUSH(*choices, (Choice){must_copy_string(word), must_copy_string(meaning)});
}

void choose_commands(Choices *choices) {
    for (size_t i = 0; i < command_count(); i++) {
        if (command_at(i)->name) {
            offer(choices, command_at(i)->name, command_at(i)->summary);
        }
    }
}

void choose_scenarios(Choices *choices) {
    for (size_t i = 0; i < bundled_count(); i++) {
        Text title = {0};
        bundled_add_title(bundled_at(i), &title);
        offer(choices, bundled_at(i)->name, text_string(&title));
        text_free(&title);
    }
}

void choose_workloads(Choices *choices) {
    for (size_t i = 0; i < workload_count(); i++) {
        offer(choices, workload_at(i)->name, workload_at(i)->summary);
    }
}

static void choose_trait(Choices *choices, Trait trait) {
    for (int i = 0; i < trait_choice_count(trait); i++) {
        offer(choices, trait_choice(trait, i)->name, trait_choice(trait, i)->summary);
    }
}

static void choose_lanes_of(Choices *choices, int layout) {
    const char *name = trait_choice(TRAIT_LAYOUT, layout)->name;
    Rules rules = rules_unset();
    rules.choice[TRAIT_LAYOUT] = layout;
    if (!rules_have(rules, TRAIT_POLICY)) {
        offer(choices, name, "");
        return;
    }
    for (int policy = 0; policy < trait_choice_count(TRAIT_POLICY); policy++) {
        rules.choice[TRAIT_POLICY] = policy;
        if (!rules_conflict(rules)) {
            Text spec = {0};
            text_addf(&spec, "%s/%s", name, trait_choice(TRAIT_POLICY, policy)->name);
            offer(choices, text_string(&spec), "");
            text_free(&spec);
        }
    }
}

/* Each layout with each policy that it can take. */
static void choose_lanes(Choices *choices) {
    for (int layout = 0; layout < trait_choice_count(TRAIT_LAYOUT); layout++) {
        choose_lanes_of(choices, layout);
    }
}

void choose_sides(Choices *choices) {
    choose_trait(choices, TRAIT_POLICY);
    choose_lanes(choices);
}

static bool accepts(Option option, const char *value) {
    Options options = {0};
    Diagnostic why_not = {0};
    bool does = option_apply(option, value, &options, &why_not);
    diagnostic_free(&why_not);
    settings_free(&options.settings);
    return does;
}

/* An option with no table of values names them in its help: "dark, light or mono". */
static void choose_from_help(Choices *choices, Option option) {
    if (accepts(option, "any text at all")) {
        return;
    }
    for (const char *at = option.help; *at; at += strspn(at, " ,;")) {
        size_t length = strcspn(at, " ,;");
        char *word = must_copy(at, length);
        if (islower((unsigned char)*word) && accepts(option, word)) {
            offer(choices, word, "");
        }
        free(word);
        at += length;
    }
}

void choose_values(Choices *choices, int option) {
    const char *value = option_at(option).value;
    if (!value) {
        return;
    }
    if (strcmp(value, "LIST") == 0) {
        choose_trait(choices, (Trait)option);
        offer(choices, "all", "each of these");
    } else if (strcmp(value, "KIND") == 0) {
        choose_workloads(choices);
    } else if (strcmp(value, "SPEC") == 0) {
        choose_lanes(choices);
    } else {
        choose_from_help(choices, option_at(option));
    }
}

void choices_free(Choices *choices) {
    for (size_t i = 0; i < choices->count; i++) {
        free(choices->items[i].word);
        free(choices->items[i].meaning);
    }
    free(choices->items);
    *choices = (Choices){0};
}
