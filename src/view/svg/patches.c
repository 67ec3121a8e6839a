/* Address against time. Like patches are joined into rectangles, first upward and then across. */
#include "replay/picture.h"
#include "support/bounds.h"
#include "view/spans/styles.h"
#include "view/svg/figure.h"

#include <stdlib.h>

/* A crowded heap or a long run gets the coarser picture, which bounds the size of the file. */
enum { FINE_BANDS = 1024, MOST_BLOCKS_DRAWN_FINELY = 100, COARSE_BAND_HEIGHT = 2 };
enum { LEAST_OUTLINED = 5, NAME_SIZE = 14, SMALL_NAME_SIZE = 11 };

typedef struct {
    Style style;
    Step origin;
    int column, columns, band, bands;
} Tile;

typedef LIST_OF(Tile) TileList;

static Tile tile_of(const Lane *lane, const Patch *patches, int column, int band) {
    Patch patch = patches[band];
    return (Tile){patch_style(lane, patch), patch.origin, column, 1, band, 1};
}

static bool is_alike(Tile one, Tile other) {
    return one.style == other.style && one.origin == other.origin;
}

static TileList join_patches(const Lane *lane, Framing framing) {
    const Patch *patches = history_picture(lane->history, framing);
    TileList tiles = {0};
    /* For each band, 1 more than the index of the latest tile that starts in it. */
    size_t *latest = must_allocate((size_t)framing.bands, sizeof *latest);
    for (int column = 0; column < framing.columns; column++, patches += framing.bands) {
        for (int band = 0; band < framing.bands;) {
            Tile tile = tile_of(lane, patches, column, band);
            while (++band < framing.bands && is_alike(tile, tile_of(lane, patches, column, band))) {
                tile.bands++;
            }
            Tile *left = latest[tile.band] ? &tiles.items[latest[tile.band] - 1] : NULL;
            if (left && is_alike(*left, tile) && left->bands == tile.bands &&
                left->column + left->columns == column) {
                left->columns++;
            } else {
                LIST_PUSH(tiles, tile);
                latest[tile.band] = tiles.count;
            }
        }
    }
    free(latest);
    return tiles;
}

static Box box_of(Box box, Framing framing, Tile tile) {
    double width = box.width / framing.columns;
    double height = box.height / framing.bands;
    return (Box){box.x + tile.column * width, box_bottom(box) - (tile.band + tile.bands) * height,
                 tile.columns * width, tile.bands * height};
}

static bool is_outlined(Tile tile, Box box) {
    return tile.origin && box.width >= LEAST_OUTLINED && box.height >= LEAST_OUTLINED;
}

/* Among shades, a pale block with no outline would read as a sparse crowd. */
static void shade_thin_blocks(Box box, Framing framing, const TileList *tiles) {
    for (Tile *tile = tiles->items; tile < tiles->items + tiles->count; tile++) {
        if (tile->origin && !is_outlined(*tile, box_of(box, framing, *tile))) {
            tile->style = ROLE_SHADE_FULL;
        }
    }
}

/* A whole order, so that the file is the same with any qsort. */
static int by_style(const void *left, const void *right) {
    const Tile *one = left;
    const Tile *other = right;
    if (one->style != other->style) {
        return one->style < other->style ? -1 : 1;
    }
    return one->column != other->column ? one->column - other->column : one->band - other->band;
}

/* One path for each colour. Holes are what the tiles leave bare. */
static void fill_tiles(const LaneFigure *figure, Box box, Framing framing, const TileList *tiles) {
    Text path = {0};
    for (size_t i = 0; i < tiles->count; i++) {
        Tile tile = tiles->items[i];
        if (tile.style != ROLE_HOLE) {
            path_add_box(&path, box_of(box, framing, tile));
        }
        if (i + 1 == tiles->count || tiles->items[i + 1].style != tile.style) {
            svg_fill(figure->canvas, &path, paint_of(tile.style, figure->canvas.theme).paper);
        }
        *figure->has_shades |= style_role(tile.style) >= ROLE_SHADE_1;
    }
}

/* The name keeps clear of the line at `now`, if it can. */
static void name_block(const LaneFigure *figure, Box box, Tile tile, double now) {
    enum { INDENT = 5, WIDE_ENOUGH_TO_SHORTEN = 60 };
    double size = box.height > NAME_SIZE + 2 ? NAME_SIZE : SMALL_NAME_SIZE;
    Font font = svg_font(figure->canvas, tile.style | BOLD, size, ALIGN_LEFT);
    double room = box.width - 2 * INDENT;
    Text name = {0};
    type_add_shortened(font, lane_block_name(figure->lane, tile.origin).text,
                       room > WIDE_ENOUGH_TO_SHORTEN ? room : BAND_WIDTH, &name);
    double width = type_width(font, name.bytes);
    double x = box.x + INDENT;
    if (now > box.x && now < x + width && now + INDENT + width < box_right(box)) {
        x = now + INDENT;
    }
    if (box.height >= size && width <= room) {
        svg_text(figure->canvas, x, box.y + box.height / 2, font, name.bytes);
    }
    text_free(&name);
}

/* Outlines tell blocks apart where colour does not. */
static void outline_blocks(const LaneFigure *figure, Box box, Framing framing,
                           const TileList *tiles, double now) {
    Text path = {0};
    for (size_t i = 0; i < tiles->count; i++) {
        Box block = box_of(box, framing, tiles->items[i]);
        if (is_outlined(tiles->items[i], block)) {
            path_add_box(&path, block);
            name_block(figure, block, tiles->items[i], now);
        }
    }
    svg_stroke(figure->canvas, &path, paint_of(ROLE_PAYLOAD, figure->canvas.theme).ink, 0.6);
}

void paint_history(const LaneFigure *figure, Box box, Timeline timeline) {
    Range window = figure->extents->window;
    bool is_crowded = figure->lane->most_blocks > MOST_BLOCKS_DRAWN_FINELY ||
                      timeline.steps >= (Step)timeline.columns;
    uint32_t bands = is_crowded ? (uint32_t)box.height / COARSE_BAND_HEIGHT : FINE_BANDS;
    Framing framing = {window.from, window.to, (int)min_u32(bands, range_size(window)),
                       timeline.columns};
    TileList tiles = join_patches(figure->lane, framing);
    if (is_crowded) {
        shade_thin_blocks(box, framing, &tiles);
    }
    if (tiles.count) {
        qsort(tiles.items, tiles.count, sizeof *tiles.items, by_style);
    }
    svg_area(figure->canvas, box, ROLE_HOLE, "history");
    fill_tiles(figure, box, framing, &tiles);
    outline_blocks(figure, box, framing, &tiles, step_x(box, timeline, figure->lane->step));
    free(tiles.items);
}
