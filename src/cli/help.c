#include "cli/help.h"

#include "cli/printing/prose.h"

enum { MEANING_COLUMN = 25, SUMMARY_COLUMN = 42 };

static void print_usage(Output *output, const Command *command) {
    Text usage = {0};
    command_add_name(command, &usage);
    text_addf(&usage, " %s", command->synopsis);
    prose_entry(output, text_string(&usage), SUMMARY_COLUMN, command->summary);
    text_free(&usage);
}

static void add_choices(Trait trait, Text *out) {
    for (int choice = 0; choice < trait_choice_count(trait); choice++) {
        text_addf(out, "%s, ", trait_choice(trait, choice)->name);
    }
    text_add(out, "or all");
}

static void print_option(Output *output, const Command *command, int index) {
    Option option = option_at(index);
    Text usage = {0};
    Text meaning = {0};
    if (option.letter) {
        text_addf(&usage, "-%c, ", option.letter);
    } else {
        text_add(&usage, "    ");
    }
    text_addf(&usage, "--%s %s", option.name, option.value ? option.value : "");
    if (option.group == GROUP_STEPS) {
        text_add(&meaning, command->step_help);
    } else if (option.help) {
        text_add(&meaning, option.help);
    } else {
        add_choices((Trait)index, &meaning);
    }
    prose_entry(output, text_string(&usage), MEANING_COLUMN, text_string(&meaning));
    text_free(&usage);
    text_free(&meaning);
}

static void print_group(Output *output, const Command *command, OptionGroup group) {
    if (option_group_title(group)) {
        prose_end_line(output);
        prose_heading(output, option_group_title(group));
    }
    for (int i = 0; i < option_count(); i++) {
        if (option_at(i).group == group) {
            print_option(output, command, i);
        }
    }
}

static void print_examples(Output *output, const Example *examples) {
    prose_end_line(output);
    prose_heading(output, "Examples");
    for (const Example *example = examples; example->arguments; example++) {
        text_addf(&output->pending, "  heapstep %s\n      %s\n", example->arguments,
                  example->purpose);
    }
}

void help_print(const Command *command, Output *output) {
    prose_heading(output, "Usage");
    for (size_t i = 0; i < command_count(); i++) {
        if (command_at(i) == command || !command->name) {
            print_usage(output, command_at(i));
        }
    }
    prose_end_line(output);
    prose_wrap(output, 0, 0, ROLE_TEXT, command->about);
    for (OptionGroup group = 0; group < GROUP_COUNT; group++) {
        if (command->groups & GROUP_BIT(group)) {
            print_group(output, command, group);
        }
    }
    print_examples(output, command->examples);
}
