#include "cli/help.h"

#include "cli/complain.h"

static Status show_help(const Invocation *invocation, Output *output) {
    const char *name = invocation->operands.count ? invocation->operands.items[0] : NULL;
    const Command *command = name ? command_named(name) : &SCREEN_COMMAND;
    if (!command) {
        complain("there is no command '%s'", name);
        advise_of_command_like(name);
        return refer_to_help(&SCREEN_COMMAND);
    }
    help_print(command, output);
    return STATUS_OK;
}

static const Example EXAMPLES[] = {
    {"help run", "the same as heapstep run --help"},
    {0},
};

const Command HELP_COMMAND = {
    .name = "help",
    .synopsis = "[COMMAND]",
    .summary = "show a command's options and examples",
    .about = "Shows the help of a command, or of the program.",
    .groups = GROUP_BIT(GROUP_GENERAL),
    .most_operands = 1,
    .examples = EXAMPLES,
    .run = show_help,
};
