/* The steps along the foot of a picture or a plot. */
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/history/chart.h"
#include "view/tones.h"

#include <stdio.h>

int column_of_step(Timeline timeline, Step step) {
    int first = timeline_column(timeline, step);
    int last = first;
    while (last + 1 < timeline.columns && timeline_step(timeline, last + 1) == step) {
        last++;
    }
    return (first + last) / 2;
}

void spot_steps(Area area, const Chart *chart) {
    Timeline timeline = chart_timeline(chart, area);
    for (int x = 0; x < area.width; x++) {
        area_spot(area_part(area, x, 0, 1, area.height),
                  (Spot){SPOT_SCRUB, chart->number, timeline_step(timeline, x)});
    }
}

static void mark_failures(Area row, const Chart *chart) {
    Timeline timeline = chart_timeline(chart, row);
    for (int x = 0; x < row.width; x++) {
        Result result = history_worst_result(chart->lane->history, timeline, x);
        if (result != RESULT_OK) {
            Area place =
                area_part(row, column_of_step(timeline, timeline_step(timeline, x)), 0, 1, 1);
            put(&place, mishap_style(result) | BOLD, mishap_sign(result));
        }
    }
}

static bool is_bare(const Cell *cell) {
    return !cell || cell->glyph == FILL || cell->glyph == U'─';
}

/* Writes only where it covers nothing, and keeps `margin` from all else. */
static bool try_number(Area row, int x, int margin, Style style, const char *number) {
    int width = string_width(number);
    if (x < 0 || x + width > row.width) {
        return false;
    }
    for (int at = x - margin; at < x + width + margin; at++) {
        if (!is_bare(area_cell(row, at, 0))) {
            return false;
        }
    }
    take_left(&row, x);
    put(&row, style, number);
    return true;
}

/* Thousands are shortened only on an axis whose every label can be. */
static Numeral step_label(Step step, uint64_t interval) {
    Numeral label = grouped(step);
    if (step && step % 1000000 == 0) {
        snprintf(label.text, sizeof label.text, "%uM", step / 1000000);
    } else if (step && interval % 1000 == 0) {
        snprintf(label.text, sizeof label.text, "%.12sk", grouped(step / 1000).text);
    }
    return label;
}

static bool try_centred(Area row, int x, Style style, const char *number) {
    int width = string_width(number);
    return try_number(row, clamp_int(x - (width - 1) / 2, 0, row.width - width), 1, style, number);
}

static uint64_t label_interval(Timeline timeline) {
    uint64_t room = (uint64_t)string_width(grouped(timeline.steps).text) + 2;
    uint64_t columns = (uint64_t)timeline.columns;
    return round_number_from((room * (timeline.steps + 1) + columns - 1) / columns);
}

static void draw_numbers(Area row, Timeline timeline) {
    uint64_t interval = label_interval(timeline);
    for (uint64_t step = 0; step <= timeline.steps; step += interval) {
        try_centred(row, column_of_step(timeline, (Step)step), ROLE_QUIET,
                    step_label((Step)step, interval).text);
    }
}

static void mark_now(Area marks, Area numbers, int x, Step step) {
    const Cell *cell = area_cell(marks, x, 0);
    area_set(marks, x, 0, ROLE_CHANGED, is_bare(cell) ? U'▲' : cell->glyph);
    Numeral number = grouped(step);
    if (!try_centred(numbers, x, ROLE_TEXT | BOLD, number.text) &&
        !try_number(numbers, x + 1, 0, ROLE_TEXT | BOLD, number.text)) {
        try_number(numbers, x - string_width(number.text), 0, ROLE_TEXT | BOLD, number.text);
    }
}

void draw_time_axis(Area area, const Chart *chart) {
    if (area.width == 0 || area.height == 0) {
        return;
    }
    Timeline timeline = chart_timeline(chart, area);
    Area marks = area_row(area, 0);
    Area numbers = area_row(area, area.height - 1);
    area_fill(marks, ROLE_BORDER, U'─');
    mark_failures(marks, chart);
    mark_now(marks, numbers, column_of_step(timeline, chart->lane->step), chart->lane->step);
    draw_numbers(numbers, timeline);
}
