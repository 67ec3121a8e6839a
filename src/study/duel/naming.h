/* What the sides of a duel are called, in the words of their lanes' headings. */
#pragma once

#include "study/duel/duel.h"

/* Adds a name that can be a sentence's subject: first fit, when only the policies differ, and
 * otherwise what sets the side apart: the LIFO lane, the "merges forward" lane. */
void duel_add_side_name(const Duel *duel, Side side, Text *out);
