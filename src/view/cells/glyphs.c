#include "view/cells/glyphs.h"

/* Pairs: a glyph, then its ASCII form. */
static const uint_least32_t SYMBOLS[] =
    U"─-│|╭+╮+╰+╯+├+┤+┬+┴+┼+└+┘+┌+┐+━=▏|░~▒+·.…~×x◆*●*○o✓+✗x▲^▼v▶>◀<"
    U"←<→>↑^↓v▁_▂_▃.▄-▅-▆=▇#▀\"┄-┈ ┊:┃|±~≥>≤<";

uint32_t glyph_in_ascii(uint32_t glyph) {
    for (const uint_least32_t *pair = SYMBOLS; glyph > 0x7f && *pair; pair += 2) {
        if (pair[0] == glyph) {
            return pair[1];
        }
    }
    return glyph;
}

uint32_t glyph_stand_in(uint32_t glyph) {
    enum { FIRST_LETTER = 0xc0 };
    static const char LETTERS[] =
        "AAAAAAACEEEEIIIIDNOOOOOxOUUUUY?saaaaaaaceeeeiiiidnooooo/ouuuuy?y"
        "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi??JjKkkLlLlLlL"
        "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";
    uint32_t position = glyph - FIRST_LETTER;
    return position < sizeof LETTERS - 1 ? (uint32_t)LETTERS[position] : '?';
}

uint32_t cell_glyph(const Cell *cell, Display display) {
    uint32_t glyph = cell->glyph == FILL ? look_of(cell->style, display).fill : cell->glyph;
    return display.ascii ? glyph_in_ascii(glyph) : glyph;
}
