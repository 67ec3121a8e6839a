/* Reading the word for one of a trait's choices, wherever it is written. */
#pragma once

#include "heap/rules.h"
#include "scenario/diagnostic.h"
#include "scenario/guess.h"

/* The trait that this word introduces, in any case, or TRAIT_COUNT. */
Trait trait_named(Slice word);
void guess_consider_traits(Guess *guess);
void guess_consider_choices(Guess *guess, Trait trait);

/* A choice as it is written: its name or its number, and "none" for UNSET. */
Numeral choice_word(Trait trait, int choice);

/* The choice that `word` names, or the number that it is. Otherwise UNSET, with a message and a
 * hint but no place. */
int choice_read(Trait trait, Slice word, Diagnostic *diagnostic);
