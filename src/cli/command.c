#include "cli/command.h"

#include "scenario/guess.h"

#include <string.h>

/* In the order of the help. */
static const Command *const COMMANDS[] = {
    &SCREEN_COMMAND, &RUN_COMMAND,       &COMPARE_COMMAND, &GEN_COMMAND,  &DUEL_COMMAND,
    &EXPORT_COMMAND, &WORKSHEET_COMMAND, &LIST_COMMAND,    &HELP_COMMAND,
};

size_t command_count(void) {
    return COUNT_OF(COMMANDS);
}

const Command *command_at(size_t index) {
    return COMMANDS[index];
}

const Command *command_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (COMMANDS[i]->name && strcmp(COMMANDS[i]->name, name) == 0) {
            return COMMANDS[i];
        }
    }
    return NULL;
}

const char *command_resembling(const char *word) {
    Guess guess = guess_for(slice_of(word));
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (COMMANDS[i]->name) {
            guess_consider(&guess, slice_of(COMMANDS[i]->name));
        }
    }
    return guess.best.start;
}

void command_add_name(const Command *command, Text *out) {
    text_add(out, "heapstep");
    if (command->name) {
        text_addf(out, " %s", command->name);
    }
}
