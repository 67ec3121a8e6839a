/* Live bytes, the largest hole and fragmentation against time. */
#include "view/svg/figure.h"

enum { TITLE_HEIGHT = 22, TITLE_SIZE = 14, SCALE_SIZE = 12 };

/* A line that holds each value across its column. */
static void add_curve(const LaneFigure *figure, Box box, Timeline timeline, Measure measure,
                      Text *path) {
    uint32_t top = figure->extents->tops[measure];
    double width = box.width / timeline.columns;
    for (int column = 0; column < timeline.columns; column++) {
        const Sample *sample = history_sample(figure->lane->history, timeline, column);
        double share = sample && top ? (double)measure_of(&sample->figures, measure) / top : 0;
        double y = box_bottom(box) - share * box.height;
        path_add(path, 'L', box.x + column * width, y);
        path_add(path, 'L', box.x + (column + 1) * width, y);
    }
}

static void draw_curve(const LaneFigure *figure, Box box, Timeline timeline, Measure measure) {
    Paint paint = paint_of(measure_role(measure), figure->canvas.theme);
    Text area = {0};
    path_add(&area, 'M', box.x, box_bottom(box));
    add_curve(figure, box, timeline, measure, &area);
    path_add(&area, 'L', box_right(box), box_bottom(box));
    Text line = {0};
    text_add(&line, area.bytes);
    svg_fill(figure->canvas, &area, colour_between(paint.paper, paint.ink, 0.2));
    svg_stroke(figure->canvas, &line, paint.ink, 1.2);
}

static void draw_plot(const LaneFigure *figure, Box box, Timeline timeline, Measure measure) {
    Canvas canvas = figure->canvas;
    Figures figures = figures_of(figure->lane->viewer);
    double y = box.y + TITLE_HEIGHT / 2.0;
    svg_text(canvas, box.x, y,
             svg_font(canvas, measure_role(measure) | BOLD, TITLE_SIZE, ALIGN_LEFT),
             measure_name(measure));
    svg_text(canvas, box_right(box), y, svg_font(canvas, ROLE_TEXT, TITLE_SIZE, ALIGN_RIGHT),
             measure_label(figure->lane, measure, measure_of(&figures, measure)).text);
    box.y += TITLE_HEIGHT;
    box.height -= TITLE_HEIGHT;
    Font scale = svg_font(canvas, ROLE_QUIET, SCALE_SIZE, ALIGN_RIGHT);
    svg_text(canvas, box.x - 6, box.y + 4, scale,
             measure_label(figure->lane, measure, figure->extents->tops[measure]).text);
    svg_text(canvas, box.x - 6, box_bottom(box) - 4, scale, "0");
    svg_outline(canvas, box, ROLE_BORDER, 0.6);
    draw_curve(figure, box, timeline, measure);
    svg_line(canvas, step_x(box, timeline, figure->lane->step), box.y, 0, box.height, ROLE_TEXT);
}

void plot_measures(const LaneFigure *figure, Box box, Timeline timeline) {
    box.height /= MEASURE_COUNT;
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        draw_plot(figure, box, timeline, measure);
        box.y += box.height;
    }
}
