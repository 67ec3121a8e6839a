/* A duel as the text of a .heap file. */
#pragma once

#include "study/duel/duel.h"

/* Adds a file with a title, both lanes and captions, under `remark` as a comment. Blocks are named
 * a, b, c and so on. The text is first read back and replayed: unless the loser fails its last step
 * and nothing else fails, nothing is added and the result is false. */
bool duel_write(const Duel *duel, const char *remark, Text *out);
