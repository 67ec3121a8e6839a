#include "view/map/map.h"

#include "support/bounds.h"

static int rows_above(MapShape shape, Band band) {
    int rows = 0;
    for (Band above = 0; above < band; above++) {
        rows += shape.heights[above];
    }
    return rows;
}

int map_shape_rows(MapShape shape) {
    return shape.strips * rows_above(shape, BAND_COUNT) + shape.footing;
}

Area map_take_piece(const Map *map, Band band, CellRange *cells) {
    int strip = cells->from / map_width(map);
    int x = cells->from % map_width(map);
    int width = min_int(cells->to - cells->from, map_width(map) - x);
    int y = strip * rows_above(map->shape, BAND_COUNT) + rows_above(map->shape, band);
    cells->from += width;
    return area_part(map->area, map->shape.gutter + x, y, width, map->shape.heights[band]);
}

Area map_widest_piece(const Map *map, Band band, CellRange cells) {
    Area widest = {0};
    while (cells.from < cells.to) {
        Area piece = map_take_piece(map, band, &cells);
        widest = piece.width > widest.width ? piece : widest;
    }
    return widest;
}

Area map_footing(const Map *map) {
    return area_part(map->area, 0, map_shape_rows(map->shape) - map->shape.footing, map->area.width,
                     map->shape.footing);
}

void map_fill(const Map *map, Band band, CellRange cells, Style style, uint32_t glyph) {
    while (cells.from < cells.to) {
        area_fill(map_take_piece(map, band, &cells), style, glyph);
    }
}

void draw_map(const Map *map, const Explanation *explanation) {
    draw_bar(map);
    draw_ruler(map, explanation);
    draw_status(map);
    draw_marks(map, explanation);
    draw_tree(map, explanation);
    draw_lists(map, explanation);
}
