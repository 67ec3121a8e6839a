/* Address against time, with two bands of addresses to each row of cells. */
#include "replay/picture.h"

#include "support/bounds.h"
#include "support/unicode.h"
#include "view/history/chart.h"
#include "view/lettering.h"
#include "view/units.h"

typedef struct {
    const Lane *lane;
    Area area;
    Framing framing;
    const Patch *patches;
} Canvas;

static Patch patch_at(const Canvas *canvas, int x, int band) {
    bool is_inside = band >= 0 && band < canvas->framing.bands;
    return is_inside ? canvas->patches[x * canvas->framing.bands + band] : (Patch){0};
}

Style patch_style(const Lane *lane, Patch patch) {
    switch (patch.kind) {
    case PATCH_FRAME:
        /* A patch does not tell the parts outside the blocks apart. */
        return lane_heap(lane)->shape.prefix ? ROLE_FRAME : ROLE_RESERVED;
    case PATCH_HOLE:
        return ROLE_HOLE;
    case PATCH_BLOCK:
        return SOLID | span_style(lane, span_of_block((Block){.tag = patch.origin, .used = true}));
    case PATCH_MIXED:
        return shade_for(patch.size - patch.used, patch.size);
    default:
        return ROLE_TEXT;
    }
}

/* What a cell shows. */
typedef struct {
    Style style;
    Step origin; /* the block whose name may be written on it, or 0 */
} Tile;

/* How much a patch matters to a display that cannot split a cell. A block that reaches the next
 * cell is seen there. */
static int weight_of(const Canvas *canvas, Patch patch, Patch beyond) {
    if (patch.kind == PATCH_BLOCK) {
        return ROLE_COUNT + (beyond.origin != patch.origin);
    }
    return (int)style_role(patch_style(canvas->lane, patch));
}

/* Of the cell whose lower band this is, the band that matters more. */
static int chief_band(const Canvas *canvas, int x, int band) {
    int low = weight_of(canvas, patch_at(canvas, x, band), patch_at(canvas, x, band - 1));
    int high = weight_of(canvas, patch_at(canvas, x, band + 1), patch_at(canvas, x, band + 2));
    return band + (high > low);
}

/* What tells a block from another in the cell below, where colour does not. */
static Style seam_of(const Canvas *canvas, Patch patch, Patch below) {
    if (!patch.origin || !below.origin || patch.origin == below.origin) {
        return 0;
    }
    return SEAM |
           (patch_style(canvas->lane, patch) == patch_style(canvas->lane, below) ? UNDERLINE : 0);
}

static Tile tile_of(const Canvas *canvas, int x, int band) {
    bool is_high = chief_band(canvas, x, band) > band;
    Patch chief = patch_at(canvas, x, band + is_high);
    Patch other = patch_at(canvas, x, band + !is_high);
    Tile tile = {patch_style(canvas->lane, chief), other.origin ? chief.origin : 0};
    if (patch_at(canvas, x, band).origin && patch_at(canvas, x, band - 1).origin) {
        tile.style |= seam_of(canvas, chief, patch_at(canvas, x, chief_band(canvas, x, band - 2)));
    }
    if (patch_style(canvas->lane, other) != patch_style(canvas->lane, chief)) {
        tile.style = with_half(tile.style, patch_style(canvas->lane, other),
                               is_high ? LOWER_HALF : UPPER_HALF);
    }
    return tile;
}

static Tile tile_at(const Canvas *canvas, int x, int y) {
    bool is_inside = area_cell(canvas->area, x, y) != NULL;
    return is_inside ? tile_of(canvas, x, 2 * (canvas->area.height - 1 - y)) : (Tile){0};
}

static bool is_split(Tile tile) {
    return tile.style & (UPPER_HALF | LOWER_HALF);
}

/* A block is named once, halfway up the column in which it first has a cell. Its name keeps to one
 * side of the line that marks the current step. */
static void name_block(const Canvas *canvas, int x, int top, int now) {
    Step origin = tile_at(canvas, x, top).origin;
    int bottom = top;
    while (tile_at(canvas, x, bottom + 1).origin == origin) {
        bottom++;
    }
    for (int y = top - 1; y <= bottom + 1; y++) {
        if (tile_at(canvas, x - 1, y).origin == origin) {
            return;
        }
    }
    int y = (top + bottom + is_split(tile_at(canvas, x, top))) / 2;
    int end = x;
    while (tile_at(canvas, end, y).origin == origin) {
        end++;
    }
    Name name = lane_block_name(canvas->lane, origin);
    int width = string_width(name.text);
    int start = x + (x + width + 2 <= end);
    start = now >= start && now < start + width ? now + 1 : start;
    if (start + width <= end) {
        Area place = area_part(canvas->area, start, y, width, 1);
        put(&place, plain_style(tile_at(canvas, x, y).style) | BOLD, name.text);
    }
}

static void name_blocks(const Canvas *canvas, int now) {
    for (int x = 0; x < canvas->area.width; x++) {
        Step above = 0;
        for (int y = 0; y < canvas->area.height; y++) {
            Step origin = tile_at(canvas, x, y).origin;
            if (origin && origin != above) {
                name_block(canvas, x, y, now);
            }
            above = origin;
        }
    }
}

/* The line keeps the colour behind it where it can be seen on that colour. It would hide an edge
 * that runs through a cell, so it skips such cells, though never two in a row. */
static void draw_now(const Canvas *canvas, int x) {
    bool skips = true;
    for (int y = 0; y < canvas->area.height; y++) {
        Tile tile = tile_at(canvas, x, y);
        skips = !skips && is_split(tile);
        Role role = style_role(tile.style);
        bool stays = role == ROLE_PAYLOAD || role == ROLE_TEXT || role == ROLE_FRAME ||
                     role == ROLE_RESERVED || role >= ROLE_SHADE_3;
        if (!skips) {
            area_set(canvas->area, x, y, (stays ? plain_style(tile.style) : ROLE_HOLE_LABEL) | BOLD,
                     U'┃');
        }
    }
}

/* Counted from the top. */
static int row_of_address(Area area, Range window, uint64_t address) {
    int up = (int)((address - window.from) * (uint64_t)area.height / range_size(window));
    return max_int(area.height - 1 - up, 0);
}

static void label_address(Area gutter, int y, const Lane *lane, uint64_t address) {
    Area label = area_row(gutter, y);
    put_right(&label, ROLE_BORDER, "┤");
    put_right(&label, ROLE_QUIET, shown_address(lane, (uint32_t)address).text);
}

/* Both ends of the window, round numbers in the rows that hold them, and the cursor. */
static void draw_addresses(Area gutter, const Chart *chart) {
    enum { ROWS_APART = 2 };
    Range window = chart->extents->window;
    Area line = area_part(gutter, gutter.width - 1, 0, 1, gutter.height);
    area_fill(line, ROLE_BORDER, U'│');
    uint64_t interval = ruler_interval(
        chart->lane, (uint64_t)range_size(window) * ROWS_APART / (uint64_t)gutter.height + 1);
    for (uint64_t at = (window.from / interval + 1) * interval; at < window.to; at += interval) {
        int y = row_of_address(gutter, window, at);
        if (y >= ROWS_APART && y < gutter.height - ROWS_APART) {
            label_address(gutter, y, chart->lane, at);
        }
    }
    label_address(gutter, 0, chart->lane, window.to);
    if (gutter.height > 1) {
        label_address(gutter, gutter.height - 1, chart->lane, window.from);
    }
    if (chart->cursor >= window.from && chart->cursor < window.to) {
        area_set(line, 0, row_of_address(gutter, window, chart->cursor), ROLE_ACCENT | BOLD, U'▶');
    }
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
    Canvas canvas = {chart->lane, area, framing, history_picture(chart->lane->history, framing)};
    bool has_shades = false;
    for (int x = 0; x < area.width; x++) {
        for (int y = 0; y < area.height; y++) {
            Style style = tile_at(&canvas, x, y).style;
            area_set(area, x, y, style, FILL);
            has_shades |= style_role(style) >= ROLE_SHADE_1 ||
                          style_role(style >> HALF_SHIFT) >= ROLE_SHADE_1;
        }
    }
    int now = column_of_step(chart_timeline(chart, area), chart->lane->step);
    name_blocks(&canvas, now);
    draw_now(&canvas, now);
    draw_addresses(gutter, chart);
    return has_shades;
}
