/* The history view: each lane's whole run, as a picture and as plots. */
#include "view/cells/lettering.h"
#include "view/history/chart.h"
#include "view/map/legend.h"
#include "view/panels/panels.h"

/* What a body needs to have a time axis, a bar, a second row for that axis, and plots. */
enum { ROWS_FOR_AXIS = 3, ROWS_FOR_SHARES = 5, ROWS_FOR_TALL_AXIS = 12, COLUMNS_FOR_PLOTS = 60 };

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

static void put_sign(Area *row, Style style, const char *sign, const char *meaning) {
    put(row, ROLE_TEXT, " ");
    put(row, style, sign);
    putf(row, ROLE_QUIET, " %s ", meaning);
}

static void draw_legend(Area row, const Drawing *drawing, bool has_shades) {
    Tally all = mishaps_of(drawing->lanes);
    put(&row, ROLE_QUIET, " ↑ address  ");
    put_swatch(&row, with_hue(ROLE_PAYLOAD, 0) | SOLID, 2);
    put(&row, ROLE_QUIET, " block  ");
    put_swatch(&row, ROLE_HOLE, 2);
    put(&row, ROLE_QUIET, " free ");
    put_reserved_legend(&row, drawing->lanes);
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
    Extents extents = extents_of(drawing->scene, drawing->lanes);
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
