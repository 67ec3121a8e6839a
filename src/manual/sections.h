/* The parts of heapstep(1) that come from the program's tables, in roff. */
#pragma once

#include "support/text.h"

void add_synopsis(Text *out);
void add_commands(Text *out);
void add_options(Text *out);
void add_keys(Text *out);
void add_bundled(Text *out);
void add_workloads(Text *out);
