/* Calls of the allocator, under all their names. */
#pragma once

#include "scenario/guess.h"
#include "scenario/language/parser.h"

/* Whether such a call, perhaps behind casts, starts at the current token. */
bool sees_call(Parser *parser);
/* Reads it, adds its step and gives its result to `target`, which may be NO_NAME. */
void read_call(Parser *parser, NameId target);

/* How a call of this function is written, "malloc(SIZE)", or NULL when there is none. */
const char *call_usage(Slice word);
void guess_consider_functions(Guess *guess);
