/* Live bytes, the largest hole and fragmentation against time. */
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/history/chart.h"

enum { EIGHTHS = 8, HEADROOM = 2 };
/* From this many rows, a plot has its title above it. Otherwise that takes columns at its left. */
enum { TALL = 4, TITLE_COLUMNS = 8 };

static Numeral top_label(const Chart *chart, Measure measure) {
    uint32_t top = chart->extents->tops[measure];
    return measure != MEASURE_FRAGMENTATION && top < 10000
               ? grouped(top)
               : measure_label(chart->lane, measure, top);
}

/* Anything above 0 can be seen, and nothing touches the plot above. A full cell is a reversed
 * space, as full blocks leave seams. */
static void draw_column(Area column, Style style, uint32_t value, uint32_t top) {
    uint64_t steps = (uint64_t)column.height * EIGHTHS - HEADROOM;
    int height = value ? max_int((int)((value * steps + top / 2) / top), 1) : 0;
    for (int y = column.height - 1; y >= 0 && height > 0; y--, height -= EIGHTHS) {
        if (height >= EIGHTHS) {
            area_set(column, 0, y, style | REVERSE, ' ');
        } else {
            area_set(column, 0, y, style, U'▁' + (uint32_t)height - 1);
        }
    }
}

/* Steps that are still to come are grey. */
static void draw_columns(Area area, const Chart *chart, Measure measure) {
    Timeline timeline = chart_timeline(chart, area);
    int now = timeline_column(timeline, chart->lane->step);
    for (int x = 0; x < area.width; x++) {
        const Sample *sample = history_sample(chart->lane->history, timeline, x);
        bool is_past = x <= now || timeline_step(timeline, x) <= chart->lane->step;
        if (sample) {
            draw_column(area_part(area, x, 0, 1, area.height),
                        is_past ? measure_role(measure) : ROLE_BORDER,
                        measure_of(&sample->figures, measure), chart->extents->tops[measure]);
        }
    }
}

static void draw_scale(Area gutter, const char *top) {
    for (int y = 0; y < gutter.height; y++) {
        Area row = area_row(gutter, y);
        bool is_end = y == 0 || y == gutter.height - 1;
        put_right(&row, ROLE_BORDER, is_end ? "┤" : "│");
        if (is_end) {
            put_right(&row, ROLE_QUIET, y == 0 ? top : "0");
        }
    }
}

static void draw_plot(Area area, const Chart *chart, Measure measure, int scale_columns,
                      bool is_tall) {
    Figures figures = figures_of(chart->lane->viewer);
    Numeral value = measure_label(chart->lane, measure, measure_of(&figures, measure));
    if (is_tall) {
        Area title = take_top(&area, 1);
        take_left(&title, scale_columns);
        put(&title, measure_role(measure) | BOLD, measure_name(measure));
        putf(&title, ROLE_TEXT, " %s", value.text);
    } else {
        Area title = take_left(&area, TITLE_COLUMNS);
        Area name = take_top(&title, 1);
        put(&name, measure_role(measure) | BOLD, measure_short_name(measure));
        put(&title, ROLE_TEXT, value.text);
    }
    draw_scale(take_left(&area, scale_columns), top_label(chart, measure).text);
    draw_columns(area, chart, measure);
}

void draw_plots(Area area, const Chart *chart, int axis_rows) {
    int scale_columns = 0;
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        scale_columns = max_int(scale_columns, string_width(top_label(chart, measure).text) + 1);
    }
    bool is_tall = area.height - axis_rows >= MEASURE_COUNT * TALL;
    Area time = area;
    take_left(&time, scale_columns + (is_tall ? 0 : TITLE_COLUMNS));
    if (time.width == 0) {
        return;
    }
    spot_steps(time, chart);
    draw_time_axis(take_bottom(&time, axis_rows), chart);
    take_bottom(&area, axis_rows);
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        int rows = area.height / (MEASURE_COUNT - (int)measure);
        draw_plot(take_top(&area, rows), chart, measure, scale_columns, is_tall);
    }
}
