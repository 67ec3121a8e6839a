/* Telling forked processes from threads, which ltrace -f shows alike. */
#pragma once

#include "scenario/formats/logs/table.h"

#include <stdbool.h>

/* free(forks.tasks.entries) releases it. */
typedef struct {
    Table tasks; /* empty when nothing in the log points to a fork */
    uint64_t first_pid;
} Forks;

/* Reads the whole log, as the signs of a fork come after the child's calls. */
Forks forks_survey(const char *text);
/* Whether this is the first process, or one of its threads. */
bool forks_is_followed(const Forks *forks, uint64_t pid);
