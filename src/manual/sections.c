#include "manual/sections.h"

#include "manual/choices.h"
#include "manual/roff.h"
#include "tui/actions/actions.h"

#include <stdlib.h>

static void add_usage(const Command *command, Text *out) {
    text_add(out, "\\fB");
    command_add_name(command, out);
    text_add(out, *command->synopsis ? "\\fR " : "\\fR");
    roff_add_line(out, command->synopsis);
}

void add_synopsis(Text *out) {
    text_add(out, ".nf\n");
    for (size_t i = 0; i < command_count(); i++) {
        add_usage(command_at(i), out);
    }
    text_add(out, ".fi\n");
}

static void add_option_name(Option option, Text *out) {
    text_add(out, "\\fB\\-\\-");
    roff_add(out, slice_of(option.name));
    text_add(out, "\\fR");
}

static void add_options_taken(const Command *command, Text *out) {
    const char *separator = ".PP\nOptions: ";
    for (OptionGroup group = 0; group < GROUP_COUNT; group++) {
        for (int i = 0; command->groups & GROUP_BIT(group) && i < option_count(); i++) {
            if (option_at(i).group == group) {
                text_add(out, separator);
                add_option_name(option_at(i), out);
                separator = ",\n";
            }
        }
    }
    text_add(out, ".\n");
}

void add_commands(Text *out) {
    for (size_t i = 0; i < command_count(); i++) {
        const Command *command = command_at(i);
        text_add(out, ".SS ");
        add_usage(command, out);
        roff_add_line(out, command->about);
        add_options_taken(command, out);
        for (const Example *example = command->examples; example->arguments; example++) {
            text_add(out, ".TP 4n\n\\fBheapstep\\fR ");
            roff_add_bold(out, slice_of(example->arguments));
            text_add(out, "\n");
            roff_add_line(out, example->purpose);
        }
    }
}

static void add_entries(Choices *choices, Text *out) {
    for (size_t i = 0; i < choices->count; i++) {
        roff_add_entry(out, choices->items[i].word, choices->items[i].meaning);
        /* The list is set off from the text before it, but its entries are not from each other. */
        text_add(out, i == 0 ? ".PD 0\n" : "");
    }
    text_add(out, ".PD\n");
    choices_free(choices);
}

static void add_option(int index, Text *out) {
    Option option = option_at(index);
    text_add(out, ".TP 7n\n");
    if (option.letter) {
        text_addf(out, "\\fB\\-%c\\fR, ", option.letter);
    }
    add_option_name(option, out);
    if (option.value) {
        text_addf(out, " \\fI%s\\fR", option.value);
    }
    text_add(out, "\n");
    if (option.help) {
        roff_add_line(out, option.help);
        return;
    }
    Choices choices = {0};
    choose_values(&choices, index);
    roff_add_line(out, trait_summary((Trait)index));
    text_add(out, ".RS\n");
    add_entries(&choices, out);
    text_add(out, ".RE\n");
}

void add_options(Text *out) {
    for (OptionGroup group = 0; group < GROUP_COUNT; group++) {
        if (option_group_title(group)) {
            roff_add_macro(out, ".SS", slice_of(option_group_title(group)));
        }
        for (int i = 0; i < option_count(); i++) {
            if (option_at(i).group == group) {
                add_option(i, out);
            }
        }
    }
}

void add_keys(Text *out) {
    KeyHints hints = help_hints();
    for (size_t i = 0; i < hints.count; i++) {
        if (hints.items[i].keys) {
            roff_add_entry(out, hints.items[i].keys, hints.items[i].label);
        } else {
            roff_add_macro(out, ".SS", slice_of(hints.items[i].label));
            text_add(out, ".PD 0\n");
        }
        if (i + 1 == hints.count || !hints.items[i + 1].keys) {
            text_add(out, ".PD\n");
        }
    }
    free(hints.items);
}

void add_bundled(Text *out) {
    Choices choices = {0};
    choose_scenarios(&choices);
    add_entries(&choices, out);
}

void add_workloads(Text *out) {
    Choices choices = {0};
    choose_workloads(&choices);
    add_entries(&choices, out);
}
