/* Plainer glyphs, for displays that lack ours. */
#pragma once

#include "view/cells/grid.h"

/* The ASCII form of a line or symbol. Any other character is returned as it is. */
uint32_t glyph_in_ascii(uint32_t glyph);
/* For a character that the locale lacks: the same letter without its accent, or '?'. */
uint32_t glyph_stand_in(uint32_t glyph);
/* The character that a cell shows. */
uint32_t cell_glyph(const Cell *cell, Display display);
