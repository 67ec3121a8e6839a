/* The history view: each lane's whole run, as a picture and as plots. */
#include "support/bounds.h"
#include "view/history/chart.h"
#include "view/lettering.h"
#include "view/panels/panels.h"

/* What a body needs to have a time axis, a bar, a second row for that axis, and plots. */
enum { ROWS_FOR_AXIS = 3, ROWS_FOR_SHARES = 5, ROWS_FOR_TALL_AXIS = 12, COLUMNS_FOR_PLOTS = 60 };

static const Lane *lane_with_history(const Drawing *drawing, int place) {
    const Lane *lane = group_lane(drawing->lanes, place);
    return lane && lane->history ? lane : NULL;
}

static void extend(Extents *extents, const Figures *figures) {
    extents->largest_region = max_u32(extents->largest_region, figures->region);
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        extents->tops[measure] = max_u32(extents->tops[measure], measure_of(figures, measure));
    }
}

/* Unless it is zoomed, the picture reaches as far as any region ever grows. */
static Extents extents_of(const Drawing *drawing) {
    Extents extents = {.tops[MEASURE_FRAGMENTATION] = 100};
    for (int place = 0; place < drawing->lanes.count; place++) {
        const Lane *lane = lane_with_history(drawing, place);
        for (size_t i = 0; lane && i < lane->history->samples.count; i++) {
            extend(&extents, &lane->history->samples.items[i].figures);
        }
    }
    bool is_zoomed = range_size(drawing->scene->zoom) > 0;
    extents.window = is_zoomed ? scene_window(drawing->scene) : (Range){0, extents.largest_region};
    return extents;
}

/* Returns whether the picture has shades in it. */
static bool draw_chart(Area body, const Chart *chart) {
    int axis_rows = body.height >= ROWS_FOR_TALL_AXIS ? 2 : body.height >= ROWS_FOR_AXIS;
    if (body.height >= ROWS_FOR_SHARES) {
        draw_shares(take_bottom(&body, 1), chart->lane);
    }
    if (body.width >= COLUMNS_FOR_PLOTS && body.height - axis_rows >= MEASURE_COUNT) {
        draw_plots(take_right(&body, 10 + body.width * 3 / 10), chart, axis_rows);
        take_right(&body, 2);
    }
    return draw_picture(body, chart, axis_rows);
}

static void put_swatch(Area *row, Style style, int columns) {
    area_fill(take_left(row, columns), style, FILL);
}

static void put_sign(Area *row, Style style, const char *sign, const char *meaning) {
    put(row, ROLE_TEXT, " ");
    put(row, style, sign);
    putf(row, ROLE_QUIET, " %s ", meaning);
}

static void draw_legend(Area row, const Drawing *drawing, bool has_shades) {
    Tally all = {0};
    for (int place = 0; place < drawing->lanes.count; place++) {
        const Lane *lane = lane_with_history(drawing, place);
        if (lane) {
            const Sample *last = &lane->history->samples.items[lane->history->samples.count - 1];
            all.failed |= last->figures.tally.failed;
            all.invalid |= last->figures.tally.invalid;
        }
    }
    put(&row, ROLE_QUIET, " ↑ address  ");
    put_swatch(&row, with_hue(ROLE_PAYLOAD, 0) | SOLID, 2);
    put(&row, ROLE_QUIET, " block  ");
    put_swatch(&row, ROLE_HOLE, 2);
    put(&row, ROLE_QUIET, " free ");
    if (has_shades) {
        put(&row, ROLE_TEXT, " ");
        for (Style shade = ROLE_SHADE_1; shade <= ROLE_SHADE_FULL; shade++) {
            put_swatch(&row, shade, 1);
        }
        put(&row, ROLE_QUIET, " many small ");
    }
    put_sign(&row, ROLE_CHANGED, "▲", "now");
    if (all.failed) {
        put_sign(&row, ROLE_BAD | BOLD, "✗", "failed");
    }
    if (all.invalid) {
        put_sign(&row, ROLE_WARNING | BOLD, "!", "invalid");
    }
}

void draw_history(const Area *bodies, Area legend, const Drawing *drawing) {
    Extents extents = extents_of(drawing);
    uint32_t cursor = drawing->scene->inspects ? drawing->scene->cursor : NO_ADDRESS;
    bool has_shades = false;
    for (int place = 0; place < drawing->lanes.count; place++) {
        const Lane *lane = group_lane(drawing->lanes, place);
        Area body = bodies[place];
        if (lane && lane->history) {
            Chart chart = {lane, drawing->lanes.first + place, &extents, cursor};
            has_shades |= draw_chart(body, &chart);
        } else if (lane) {
            draw_shares(take_bottom(&body, 1), lane);
            put_centred(area_row(body, body.height / 2), ROLE_QUIET, "No steps have been run yet.");
        }
    }
    draw_legend(legend, drawing, has_shades);
}
