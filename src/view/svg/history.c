/* A lane's whole run: address against time with its axes, and the plots beside it. */
#include "replay/units.h"
#include "support/bounds.h"
#include "view/svg/figure.h"
#include "view/svg/row.h"
#include "view/tones.h"

#include <stdlib.h>

enum { GUTTER = 80, PICTURE_WIDTH = 780, PLOTS_WIDTH = 260, MOST_COLUMNS = 260 };
enum { HEADROOM = 8, SIGNS_HEIGHT = 16, NUMBERS_HEIGHT = 18, NUMBER_SIZE = 13, TICK = 4 };

static void mark_address(const LaneFigure *figure, Box box, Row *row, uint32_t address) {
    Canvas canvas = figure->canvas;
    Range window = figure->extents->window;
    double y = box_bottom(box) - box.height * (address - window.from) / range_size(window);
    Stretch stretch = {y - NUMBERS_HEIGHT / 2.0, y + NUMBERS_HEIGHT / 2.0};
    if (row_is_clear(row, stretch)) {
        LIST_PUSH(*row, stretch);
        svg_line(canvas, box.x - TICK, y, TICK, 0, ROLE_QUIET);
        svg_text(canvas, box.x - 2 * TICK, y,
                 svg_font(canvas, ROLE_QUIET, NUMBER_SIZE, ALIGN_RIGHT),
                 shown_address(figure->lane, address).text);
    }
}

static void draw_addresses(const LaneFigure *figure, Box box) {
    enum { APART = 32 };
    Range window = figure->extents->window;
    Row row = {0};
    mark_address(figure, box, &row, window.from);
    mark_address(figure, box, &row, window.to);
    uint64_t interval =
        ruler_interval(figure->lane, range_size(window) / ((uint32_t)box.height / APART) + 1);
    for (uint64_t at = (window.from / interval + 1) * interval; at < window.to; at += interval) {
        mark_address(figure, box, &row, (uint32_t)at);
    }
    free(row.items);
    svg_text_upward(figure->canvas, PAGE_MARGIN, box.y + box.height / 2,
                    svg_font(figure->canvas, ROLE_QUIET, NUMBER_SIZE, ALIGN_CENTRE), "address");
}

static void draw_steps(const LaneFigure *figure, Box box, Box line, Timeline timeline) {
    Canvas canvas = figure->canvas;
    Font font = svg_font(canvas, ROLE_QUIET, NUMBER_SIZE, ALIGN_CENTRE);
    Step now = figure->lane->step;
    Row row = {0};
    svg_text(canvas, box.x - 2 * TICK, line.y + line.height / 2,
             svg_font(canvas, ROLE_QUIET, NUMBER_SIZE, ALIGN_RIGHT), "step");
    row_try_text(&row, canvas, line, step_x(box, timeline, now),
                 svg_font(canvas, ROLE_TEXT | BOLD, NUMBER_SIZE, ALIGN_CENTRE), grouped(now).text);
    double room = type_width(font, grouped(timeline.steps).text) + 20;
    uint64_t interval = round_number_from((uint64_t)(room * (timeline.steps + 1) / box.width) + 1);
    for (uint64_t step = 0; step <= timeline.steps; step += interval) {
        double x = step_x(box, timeline, (Step)step);
        if (row_try_text(&row, canvas, line, x, font, grouped(step).text)) {
            svg_line(canvas, x, box_bottom(box), 0, TICK, ROLE_QUIET);
        }
    }
    free(row.items);
}

/* Where signs would touch, the first stands for them all. */
static void mark_failures(const LaneFigure *figure, Box box, Timeline timeline) {
    enum { SIGN_SIZE = 15, SIGNS_APART = 10 };
    double clear_from = 0;
    for (int column = 0; column < timeline.columns; column++) {
        Result result = history_worst_result(figure->lane->history, timeline, column);
        double x = step_x(box, timeline, timeline_step(timeline, column));
        if (result != RESULT_OK && x >= clear_from) {
            svg_text(figure->canvas, x, box_bottom(box) + SIGNS_HEIGHT / 2.0 + 2,
                     svg_font(figure->canvas, mishap_style(result) | BOLD, SIGN_SIZE, ALIGN_CENTRE),
                     mishap_sign(result));
            clear_from = x + SIGNS_APART;
        }
    }
}

/* With a pale edge, so that it shows on the darkest shade too. */
static void mark_now(const LaneFigure *figure, Box box, Timeline timeline) {
    double x = step_x(box, timeline, figure->lane->step);
    Text edge = {0};
    path_add_line(&edge, x, box.y, 0, box.height);
    svg_stroke(figure->canvas, &edge, paint_of(ROLE_TEXT, figure->canvas.theme).paper, 4);
    svg_line(figure->canvas, x, box.y - TICK, 0, box.height + TICK, ROLE_TEXT | BOLD);
}

double band_of_history(const LaneFigure *figure, double top) {
    if (!figure->lane->history) {
        return svg_paragraph(figure->canvas, band_box(top, 0),
                             svg_font(figure->canvas, ROLE_QUIET, 17, ALIGN_LEFT),
                             "No steps have been run yet.", 1);
    }
    Step steps = scenario_steps(lane_scenario(figure->lane));
    Timeline timeline = {steps, (int)min_u32(steps + 1, MOST_COLUMNS)};
    Box box = {PAGE_MARGIN + GUTTER, top + HEADROOM, PICTURE_WIDTH, figure->is_compact ? 160 : 240};
    Box plots = {PAGE_MARGIN + BAND_WIDTH - PLOTS_WIDTH, top, PLOTS_WIDTH, box.height + HEADROOM};
    Box numbers = {box.x, box_bottom(box) + SIGNS_HEIGHT, box.width, NUMBERS_HEIGHT};
    paint_history(figure, box, timeline);
    svg_outline(figure->canvas, box, ROLE_TEXT, 1);
    mark_now(figure, box, timeline);
    draw_addresses(figure, box);
    draw_steps(figure, box, numbers, timeline);
    mark_failures(figure, box, timeline);
    plot_measures(figure, plots, timeline);
    draw_steps(figure, plots, (Box){plots.x, numbers.y, plots.width, numbers.height}, timeline);
    return box_bottom(numbers) - top;
}
