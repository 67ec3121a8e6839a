/* The words that can stand at a place on the command line. */
#pragma once

#include "cli/command.h"

typedef struct {
    char *word, *meaning;
} Choice;

typedef LIST_OF(Choice) Choices;

/* Each of these adds to the list. */
void choose_commands(Choices *choices);
void choose_scenarios(Choices *choices);
void choose_workloads(Choices *choices);

/* What a side of a duel can be: a policy or a lane. */
void choose_sides(Choices *choices);
/* The values of the option at this index, if it is not a file, a scenario or a number. */
void choose_values(Choices *choices, int option);

void choices_free(Choices *choices);
