/* The names of a command file's processes. They are the same in any case, and may be any word, so
 * each is given a name that a .heap file can hold too. */
#pragma once

#include "scenario/names.h"

typedef struct {
    NameTable *names;       /* the scenario's; borrowed */
    NameTable *spellings;   /* as written, in lower case */
    LIST_OF(NameId) called; /* by spelling */
} Processes;

enum { PROCESS_NAME_LONGEST = NAME_LONGEST - 24 }; /* which leaves room to tell two apart */

Processes processes_start(NameTable *names);
void processes_free(Processes *processes);
/* "P1" stays as it is first written, "7" becomes "P7", and "job-a" becomes "job_a". */
NameId process_named(Processes *processes, Slice word);
