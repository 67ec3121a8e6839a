/* Every name in a scenario, numbered from 1. Each function that returns a name adds it if new.
 *
 * A member such as p[3] is kept as its stem and a number, so a million of them cost no text. */
#pragma once

#include "scenario/scenario.h"
#include "support/slice.h"

typedef enum {
    NAME_PLAIN,    /* p */
    NAME_INDEXED,  /* p[3] */
    NAME_NUMBERED, /* p3 */
} NameForm;

typedef struct {
    uint64_t index;
    uint32_t stem;
    NameForm form;
} NameParts;

NameTable *names_new(void);
/* The same names, under the same numbers. */
NameTable *names_copy(const NameTable *table);
void names_free(NameTable *table);

/* `word` has at most NAME_LONGEST bytes. Once p has numbered members, "p17" is one of them. */
NameId names_plain(NameTable *table, Slice word);
/* `plain` gives the stem, whose first member sets the form of all: beside p3, p[4] is p4. */
NameId names_member(NameTable *table, NameId plain, NameForm form, uint64_t index);

/* The highest name so far. */
NameId names_last(const NameTable *table);
NameParts names_parts(const NameTable *table, NameId name);
/* The text before any number. */
const char *names_stem(const NameTable *table, NameId name);
