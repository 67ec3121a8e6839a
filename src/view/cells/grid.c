#include "view/cells/grid.h"

#include "support/alloc.h"
#include "support/bounds.h"

#include <stdlib.h>

Grid grid_new(int width, int height) {
    return (Grid){width, height, must_allocate((size_t)width * (size_t)height + 1, sizeof(Cell))};
}

void grid_free(Grid *grid) {
    free(grid->cells);
    *grid = (Grid){0};
}

Area grid_area(Grid *grid) {
    return (Area){grid, 0, 0, grid->width, grid->height};
}

Area area_part(Area area, int x, int y, int width, int height) {
    int left = clamp_int(x, 0, area.width);
    int top = clamp_int(y, 0, area.height);
    int right = clamp_int(x + width, left, area.width);
    int bottom = clamp_int(y + height, top, area.height);
    return (Area){area.grid, area.x + left, area.y + top, right - left, bottom - top};
}

Area area_row(Area area, int y) {
    return area_part(area, 0, y, area.width, 1);
}

Area area_inset(Area area, int sides, int ends) {
    return area_part(area, sides, ends, area.width - 2 * sides, area.height - 2 * ends);
}

Area take_top(Area *area, int rows) {
    Area piece = area_part(*area, 0, 0, area->width, rows);
    area->y += piece.height;
    area->height -= piece.height;
    return piece;
}

Area take_bottom(Area *area, int rows) {
    Area piece = area_part(*area, 0, area->height - rows, area->width, rows);
    area->height -= piece.height;
    return piece;
}

Area take_left(Area *area, int columns) {
    Area piece = area_part(*area, 0, 0, columns, area->height);
    area->x += piece.width;
    area->width -= piece.width;
    return piece;
}

Area take_right(Area *area, int columns) {
    Area piece = area_part(*area, area->width - columns, 0, columns, area->height);
    area->width -= piece.width;
    return piece;
}

Cell *area_cell(Area area, int x, int y) {
    bool inside = x >= 0 && y >= 0 && x < area.width && y < area.height;
    return inside ? grid_cell(area.grid, area.x + x, area.y + y) : NULL;
}

const Cell *area_cell_before(Area area) {
    return area.height && area.x > 0 ? grid_cell(area.grid, area.x - 1, area.y) : NULL;
}

bool area_is_blank(Area row, int from, int to) {
    for (int x = from; x < to; x++) {
        const Cell *cell = area_cell(row, x, 0);
        if (cell && cell->glyph != FILL) {
            return false;
        }
    }
    return true;
}

static void set_cell(Cell *cell, Style style, uint32_t glyph) {
    *cell = (Cell){.glyph = glyph, .style = style, .spot = cell->spot};
}

void area_set(Area area, int x, int y, Style style, uint32_t glyph) {
    Cell *cell = area_cell(area, x, y);
    if (!cell) {
        return;
    }
    /* Half of a wide character cannot be shown. The grid ends with a spare cell. */
    if (cell->glyph == WIDE_TAIL) {
        set_cell(cell - 1, cell[-1].style, ' ');
    } else if (cell[1].glyph == WIDE_TAIL) {
        set_cell(cell + 1, cell[1].style, ' ');
    }
    set_cell(cell, style, glyph);
}

void area_fill(Area area, Style style, uint32_t glyph) {
    for (int y = 0; y < area.height; y++) {
        for (int x = 0; x < area.width; x++) {
            area_set(area, x, y, style, glyph);
        }
    }
}

void put_swatch(Area *row, Style style, int columns) {
    area_fill(take_left(row, columns), style, FILL);
}

void area_emphasise(Area area, Style flags) {
    for (int y = 0; y < area.height; y++) {
        for (int x = 0; x < area.width; x++) {
            grid_cell(area.grid, area.x + x, area.y + y)->style |= flags;
        }
    }
}

void area_spot(Area area, Spot spot) {
    for (int y = 0; y < area.height; y++) {
        for (int x = 0; x < area.width; x++) {
            grid_cell(area.grid, area.x + x, area.y + y)->spot = spot;
        }
    }
}
