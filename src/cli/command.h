/* The commands. A new one is a file in commands/ and a row in command.c. */
#pragma once

#include "cli/options.h"
#include "cli/printing/output.h"

typedef struct Command Command;

/* A command line, understood. */
typedef struct {
    const Command *command;
    Options options;
    LIST_OF(const char *) operands; /* without the command's name */
} Invocation;

typedef struct {
    const char *arguments, *purpose;
} Example;

struct Command {
    const char *name;      /* NULL for the screen, which runs when no command is named */
    const char *synopsis;  /* "[OPTIONS] SCENARIO" */
    const char *summary;   /* a few words */
    const char *about;     /* a paragraph */
    const char *step_help; /* what --step does here, if it takes that */
    unsigned groups;       /* a GROUP_BIT for each group of options that it takes */
    bool needs_scenario;
    size_t most_operands;
    const Example *examples; /* they end with an empty one */
    Status (*run)(const Invocation *invocation, Output *output);
};

extern const Command SCREEN_COMMAND, RUN_COMMAND, EXPORT_COMMAND, LIST_COMMAND, HELP_COMMAND;
extern const Command COMPARE_COMMAND, GEN_COMMAND, DUEL_COMMAND, WORKSHEET_COMMAND;

size_t command_count(void);
const Command *command_at(size_t index);
/* NULL when there is none. */
const Command *command_named(const char *name);
/* The name of the command that a mistyped word was probably meant to be, or NULL. */
const char *command_resembling(const char *word);
/* Adds "heapstep run", or "heapstep" for the screen. */
void command_add_name(const Command *command, Text *out);
