/* A grid of cells, and clipped areas of it to draw in. Nothing drawn can fall outside its area. */
#pragma once

#include "view/cells/palette.h"

/* Glyphs that are no characters: the role's own fill, and the right half of a wide character. */
enum { FILL = 0, WIDE_TAIL = 1 };
enum { MOST_ACCENTS = 3 };

typedef enum {
    SPOT_NONE,
    SPOT_LANE,
    SPOT_ADDRESS,
    SPOT_STEP,
    SPOT_SCRUB,
    SPOT_ITEM,
    SPOT_KEY
} SpotKind;

/* What a cell stands for, to the mouse. */
typedef struct {
    SpotKind kind;
    int lane;
    uint32_t value;
} Spot;

typedef struct {
    uint32_t glyph;
    uint32_t accents[MOST_ACCENTS]; /* combining characters; unused ones are 0 */
    Style style;
    Spot spot;
} Cell;

/* Takes NULL too. */
static inline bool cell_is_digit(const Cell *cell) {
    return cell && cell->glyph >= '0' && cell->glyph <= '9';
}

typedef struct {
    int width, height;
    Cell *cells;
} Grid;

/* Blank. The caller frees it. */
Grid grid_new(int width, int height);
void grid_free(Grid *grid);

static inline Cell *grid_cell(const Grid *grid, int x, int y) {
    return &grid->cells[y * grid->width + x];
}

typedef struct {
    Grid *grid;
    int x, y, width, height;
} Area;

Area grid_area(Grid *grid);
/* Coordinates count from the area's corner, and the result is clipped to it. */
Area area_part(Area area, int x, int y, int width, int height);
Area area_row(Area area, int y);
Area area_inset(Area area, int sides, int ends);

/* Each cuts a piece off the area, as much of it as there is, and returns the piece. */
Area take_top(Area *area, int rows);
Area take_bottom(Area *area, int rows);
Area take_left(Area *area, int columns);
Area take_right(Area *area, int columns);

/* NULL outside the area. */
Cell *area_cell(Area area, int x, int y);
/* Just left of the area's corner; NULL at the grid's edge, or if the area has no row. */
const Cell *area_cell_before(Area area);
/* Whether no glyph has been set in these columns of the first row. Those outside it are blank. */
bool area_is_blank(Area row, int from, int to);
/* For a glyph one cell wide. */
void area_set(Area area, int x, int y, Style style, uint32_t glyph);
void area_fill(Area area, Style style, uint32_t glyph);
/* Cuts that many columns off the row, and fills them as a sample of the style. */
void put_swatch(Area *row, Style style, int columns);
/* Adds BOLD, UNDERLINE or REVERSE to what is there. */
void area_emphasise(Area area, Style flags);
void area_spot(Area area, Spot spot);
