/* Giving a name a value. Unless that is a call's result, it is a binding and no step. */
#pragma once

#include "scenario/language/value.h"

/* Whether the current word is being assigned to. It looks at the bare characters, because the word
 * may turn out to be `say`, with prose after it. */
bool sees_assignment(const Parser *parser);
/* Reads "NAME = ...", "NAME += ..." or "NAME++", and returns the name. */
NameId read_assignment(Parser *parser);
/* Reads what follows '='. `declared` is NULL outside a declaration. */
void read_assigned(Parser *parser, NameId target, const Type *declared);
/* Reads "#define NAME VALUE". */
void read_define(Parser *parser);

/* Makes `count` members of an array, from index `first` on, NULL or 0. */
void clear_members(Parser *parser, const char *at, NameId array, uint64_t first, uint64_t count,
                   bool are_pointers);
