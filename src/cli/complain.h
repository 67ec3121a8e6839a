/* Messages on standard error. Whatever is formatted into them is made safe for a terminal. */
#pragma once

#include "cli/command.h"

/* "heapstep: ..." */
void complain(const char *format, ...) PRINTF_LIKE(1);
/* A further line on the last complaint: what was probably meant, or what to do. */
void advise(const char *format, ...) PRINTF_LIKE(1);
/* Advises only when the diagnostic has a hint. */
void advise_of_hint(const Diagnostic *diagnostic);
/* Advises only when the word looks like a command's name. */
void advise_of_command_like(const char *word);
/* Says how to name a scenario. */
void advise_of_scenarios(void);
/* Closes a complaint about usage by naming the command's help. */
Status refer_to_help(const Command *command);
/* Reports refused input, and frees the diagnostic. */
void complain_of_input(Diagnostic *diagnostic, const char *origin);
/* The same for a kind of workload that is unknown, or cannot be generated as asked. */
void complain_of_workload(Diagnostic *diagnostic, const char *kind);
