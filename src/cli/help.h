#pragma once

#include "cli/command.h"

/* The screen's help is the program's, and also lists the other commands. */
void help_print(const Command *command, Output *output);
