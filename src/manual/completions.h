/* The one table that the completions of bash, zsh and fish all read.
 *
 * Each row is 'KEY|WORD|MEANING', quoted so that it is the same word in all three. A command goes
 * by its full name: "heapstep run", or "heapstep" for the screen.
 *
 *     options COMMAND   its options, long and short
 *     takes COMMAND     the set that its operands come from
 *     most COMMAND      how many operands it takes, if there is a limit
 *     takes OPTION      the set that its value comes from; a switch has no such row
 *     SET               the set's words, which may be none
 *
 * The sets FILE and SCENARIO also hold every file. One whose name ends in -LIST is written with
 * commas. */
#pragma once

#include "support/text.h"

void add_completions(Text *out);
