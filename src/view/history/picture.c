/* Address against time, with two bands of addresses to each row of cells. */
#include "replay/picture.h"

#include "replay/units.h"
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/history/chart.h"
#include "view/spans/styles.h"

typedef struct {
    const Lane *lane;
    Area area;
    Framing framing;
    const Patch *patches;
} Mosaic;

static Patch patch_at(const Mosaic *mosaic, int x, int band) {
    bool is_inside = band >= 0 && band < mosaic->framing.bands;
    return is_inside ? mosaic->patches[x * mosaic->framing.bands + band] : (Patch){0};
}

/* What a cell shows. */
typedef struct {
    Style style;
    Step origin; /* the block whose name may be written on it, or 0 */
} Tile;

/* How much a patch matters to a display that cannot split a cell. A block that reaches the next
 * cell is seen there. */
static int weight_of(const Mosaic *mosaic, Patch patch, Patch beyond) {
    if (patch.kind == PATCH_BLOCK) {
        return ROLE_COUNT + (beyond.origin != patch.origin);
    }
    return (int)style_role(patch_style(mosaic->lane, patch));
}

/* Of the cell whose lower band this is, the band that matters more. */
static int chief_band(const Mosaic *mosaic, int x, int band) {
    int low = weight_of(mosaic, patch_at(mosaic, x, band), patch_at(mosaic, x, band - 1));
    int high = weight_of(mosaic, patch_at(mosaic, x, band + 1), patch_at(mosaic, x, band + 2));
    return band + (high > low);
}

/* What tells a block from another in the cell below, where colour does not. */
static Style seam_of(const Mosaic *mosaic, Patch patch, Patch below) {
    if (!patch.origin || !below.origin || patch.origin == below.origin) {
        return 0;
    }
    return SEAM |
           (patch_style(mosaic->lane, patch) == patch_style(mosaic->lane, below) ? UNDERLINE : 0);
}

static Tile tile_of(const Mosaic *mosaic, int x, int band) {
    bool is_high = chief_band(mosaic, x, band) > band;
    Patch chief = patch_at(mosaic, x, band + is_high);
    Patch other = patch_at(mosaic, x, band + !is_high);
    Tile tile = {patch_style(mosaic->lane, chief), other.origin ? chief.origin : 0};
    if (patch_at(mosaic, x, band).origin && patch_at(mosaic, x, band - 1).origin) {
        tile.style |= seam_of(mosaic, chief, patch_at(mosaic, x, chief_band(mosaic, x, band - 2)));
    }
    if (patch_style(mosaic->lane, other) != patch_style(mosaic->lane, chief)) {
        tile.style = with_half(tile.style, patch_style(mosaic->lane, other),
                               is_high ? LOWER_HALF : UPPER_HALF);
    }
    return tile;
}

static Tile tile_at(const Mosaic *mosaic, int x, int y) {
    bool is_inside = area_cell(mosaic->area, x, y) != NULL;
    return is_inside ? tile_of(mosaic, x, 2 * (mosaic->area.height - 1 - y)) : (Tile){0};
}

static bool is_split(Tile tile) {
    return tile.style & (UPPER_HALF | LOWER_HALF);
}

/* A block is named once, halfway up the column in which it first has a cell. Its name keeps to one
 * side of the line that marks the current step. */
static void name_block(const Mosaic *mosaic, int x, int top, int now) {
    Step origin = tile_at(mosaic, x, top).origin;
    int bottom = top;
    while (tile_at(mosaic, x, bottom + 1).origin == origin) {
        bottom++;
    }
    for (int y = top - 1; y <= bottom + 1; y++) {
        if (tile_at(mosaic, x - 1, y).origin == origin) {
            return;
        }
    }
    int y = (top + bottom + is_split(tile_at(mosaic, x, top))) / 2;
    int end = x;
    while (tile_at(mosaic, end, y).origin == origin) {
        end++;
    }
    Name name = lane_block_name(mosaic->lane, origin);
    int width = string_width(name.text);
    int start = x + (x + width + 2 <= end);
    start = now >= start && now < start + width ? now + 1 : start;
    if (start + width <= end) {
        Area place = area_part(mosaic->area, start, y, width, 1);
        put(&place, plain_style(tile_at(mosaic, x, y).style) | BOLD, name.text);
    }
}

static void name_blocks(const Mosaic *mosaic, int now) {
    for (int x = 0; x < mosaic->area.width; x++) {
        Step above = 0;
        for (int y = 0; y < mosaic->area.height; y++) {
            Step origin = tile_at(mosaic, x, y).origin;
            if (origin && origin != above) {
                name_block(mosaic, x, y, now);
            }
            above = origin;
        }
    }
}

/* The line keeps the colour behind it where it can be seen on that colour. It would hide an edge
 * that runs through a cell, so it skips such cells, though never two in a row. */
static void draw_now(const Mosaic *mosaic, int x) {
    bool skips = true;
    for (int y = 0; y < mosaic->area.height; y++) {
        Tile tile = tile_at(mosaic, x, y);
        skips = !skips && is_split(tile);
        Role role = style_role(tile.style);
        bool stays = role == ROLE_PAYLOAD || role == ROLE_TEXT || role == ROLE_FRAME ||
                     role == ROLE_RESERVED || role >= ROLE_SHADE_3;
        if (!skips) {
            area_set(mosaic->area, x, y, (stays ? plain_style(tile.style) : ROLE_HOLE_LABEL) | BOLD,
                     U'┃');
        }
    }
}

/* Returns whether any of them is a shade. */
static bool lay_tiles(const Mosaic *mosaic) {
    Area area = mosaic->area;
    bool has_shades = false;
    for (int x = 0; x < area.width; x++) {
        for (int y = 0; y < area.height; y++) {
            Style style = tile_at(mosaic, x, y).style;
            area_set(area, x, y, style, FILL);
            has_shades |= style_role(style) >= ROLE_SHADE_1 ||
                          style_role(style >> HALF_SHIFT) >= ROLE_SHADE_1;
        }
    }
    return has_shades;
}

bool draw_picture(Area area, const Chart *chart, int axis_rows) {
    const Extents *extents = chart->extents;
    int digits = string_width(lane_address(chart->lane, extents->largest_region).text);
    Area gutter = take_left(&area, max_int(digits, string_width("step")) + 1);
    Area corner = take_bottom(&gutter, axis_rows);
    /* On a long run, even the first column is many steps in. */
    area_spot(gutter, (Spot){SPOT_SCRUB, chart->number, 0});
    if (area.width == 0 || gutter.height == 0) {
        return false;
    }
    spot_steps(area, chart);
    draw_time_axis(take_bottom(&area, axis_rows), chart);
    corner = take_bottom(&corner, 1);
    put_right(&corner, ROLE_QUIET, "step ");

    Framing framing = {extents->window.from, extents->window.to, 2 * area.height, area.width};
    Mosaic mosaic = {chart->lane, area, framing, history_picture(chart->lane->history, framing)};
    bool has_shades = lay_tiles(&mosaic);
    int now = column_of_step(chart_timeline(chart, area), chart->lane->step);
    name_blocks(&mosaic, now);
    draw_now(&mosaic, now);
    draw_addresses(gutter, chart);
    return has_shades;
}
