/* Guessing what was meant by a command line that makes no sense. */
#pragma once

#include "cli/command.h"

/* For an argument that starts with a dash and is no option: says so, and what it may have meant. */
void complain_of_unknown_option(const char *word);
/* Advises on the first operand that the command has no use for. */
void advise_of_surplus(const Invocation *invocation, const char *surplus);
