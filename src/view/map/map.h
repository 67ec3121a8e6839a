/* One lane's region drawn on a scale, wrapped over one or more strips. */
#pragma once

#include "replay/explain/explanation.h"
#include "support/bounds.h"
#include "view/cells/grid.h"
#include "view/map/scale.h"

/* The rows of each strip, from the top. A band of height 0 is left out. */
typedef enum { BAND_TREE, BAND_RULER, BAND_BAR, BAND_STATUS, BAND_MARKS, BAND_COUNT } Band;

typedef struct {
    int strips;
    int heights[BAND_COUNT];
    int gutter;  /* columns at the left for each strip's address, in place of a ruler */
    int footing; /* rows under all strips, for the free lists */
} MapShape;

typedef struct {
    const Lane *lane;
    int number;         /* of the lane */
    const Scale *scale; /* has strips * (area.width - gutter) cells */
    Area area;
    MapShape shape;
} Map;

int map_shape_rows(MapShape shape);

/* At least 1, even where the gutter leaves no room. */
static inline int map_width(const Map *map) {
    return max_int(map->area.width - map->shape.gutter, 1);
}

/* Cuts off the cells that lie in one strip, and returns their area in a band. */
Area map_take_piece(const Map *map, Band band, CellRange *cells);
/* The widest of those pieces. */
Area map_widest_piece(const Map *map, Band band, CellRange cells);
Area map_footing(const Map *map);
void map_fill(const Map *map, Band band, CellRange cells, Style style, uint32_t glyph);

/* Each is in the file of its name. */
void draw_bar(const Map *map);
void draw_ruler(const Map *map, const Explanation *explanation);
void draw_status(const Map *map);
void draw_marks(const Map *map, const Explanation *explanation);
void draw_tree(const Map *map, const Explanation *explanation);
void draw_lists(const Map *map, const Explanation *explanation);
/* Writes into a span that is already painted. */
void draw_label(const Map *map, Span span, CellRange cells);

/* All of the above. */
void draw_map(const Map *map, const Explanation *explanation);
