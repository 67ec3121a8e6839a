/* From argv to an Invocation. Options may stand anywhere before a "--". */
#pragma once

#include "cli/command.h"

/* Reports bad usage itself, and then returns false. The caller frees the invocation either way. */
bool arguments_parse(int argc, char **argv, Invocation *invocation);
void invocation_free(Invocation *invocation);
