#include "manual/completions.h"

#include "manual/choices.h"

#include <string.h>

/* The sets that operands come from, by the word that a synopsis has for them. */
static const struct {
    const char *name;
    void (*choose)(Choices *choices);
} SETS[] = {
    {"COMMAND", choose_commands},
    {"SCENARIO", choose_scenarios},
    {"KIND", choose_workloads},
    {"WINNER", choose_sides},
};

static void add_row(Text *out, const char *relation, const char *subject, const char *word,
                    const char *meaning) {
    text_addf(out, "    '%s%s|%s|", relation, subject, word);
    for (const char *at = meaning; *at; at++) {
        /* Outside quotes, as only there do the shells agree on what a backslash does. */
        text_addf(out, *at == '\'' || *at == '\\' ? "'\\%c'" : "%c", *at);
    }
    text_add(out, "' \\\n");
}

static void add_set(Text *out, const char *name, Choices *choices) {
    for (size_t i = 0; i < choices->count; i++) {
        add_row(out, "", name, choices->items[i].word, choices->items[i].meaning);
    }
    choices_free(choices);
}

/* A row for each of the option's spellings, in the place of `subject` or of `word`, whichever is
 * NULL. */
static void add_spellings(Text *out, Option option, const char *relation, const char *subject,
                          const char *word, const char *meaning) {
    char short_form[] = {'-', option.letter, '\0'};
    Text long_form = {0};
    text_addf(&long_form, "--%s", option.name);
    const char *forms[] = {text_string(&long_form), option.letter ? short_form : NULL, NULL};
    for (const char **form = forms; *form; form++) {
        add_row(out, relation, subject ? subject : *form, word ? word : *form, meaning);
    }
    text_free(&long_form);
}

static void add_command(Text *out, const Command *command) {
    Text text = {0};
    command_add_name(command, &text);
    const char *name = text_string(&text);
    for (int i = 0; i < option_count(); i++) {
        Option option = option_at(i);
        if (command->groups & GROUP_BIT(option.group)) {
            add_spellings(out, option, "options ", name, NULL,
                          option.help ? option.help : trait_summary((Trait)i));
        }
    }
    for (size_t i = 0; i < COUNT_OF(SETS); i++) {
        if (strstr(command->synopsis, SETS[i].name)) {
            add_row(out, "takes ", name, SETS[i].name, "");
        }
    }
    if (command->most_operands != SIZE_MAX) {
        add_row(out, "most ", name, grouped(command->most_operands).text, "");
    }
    text_free(&text);
}

static void add_value(Text *out, int index) {
    Option option = option_at(index);
    Choices choices = {0};
    choose_values(&choices, index);
    Text set = {0};
    if (choices.count) {
        text_addf(&set, "%s-", option.name);
    }
    text_add(&set, option.value);
    add_spellings(out, option, "takes ", NULL, text_string(&set), "");
    add_set(out, text_string(&set), &choices);
    text_free(&set);
}

void add_completions(Text *out) {
    for (size_t i = 0; i < command_count(); i++) {
        add_command(out, command_at(i));
    }
    for (int i = 0; i < option_count(); i++) {
        if (option_at(i).value) {
            add_value(out, i);
        }
    }
    for (size_t i = 0; i < COUNT_OF(SETS); i++) {
        Choices choices = {0};
        SETS[i].choose(&choices);
        add_set(out, SETS[i].name, &choices);
    }
}
