/* One lane's part of a picture: a stack of bands. A new band is a function here and a row in the
 * stacks of svg.c. */
#pragma once

#include "replay/explain/explanation.h"
#include "view/history/extents.h"
#include "view/map/scale.h"
#include "view/svg/canvas.h"

enum { PAGE_WIDTH = 1280, PAGE_MARGIN = 40, BAND_WIDTH = PAGE_WIDTH - 2 * PAGE_MARGIN };

typedef struct {
    Canvas canvas;
    const Replay *replay;
    const Lane *lane;
    const Explanation *explanation;
    const Scale *scale;     /* in the map view; its cells span BAND_WIDTH */
    const Extents *extents; /* in the history view */
    bool is_compact;        /* there are many lanes */
    bool *has_shades;       /* set by a band that shades, for the legend */
} LaneFigure;

/* Draws from `top` down, between the page's margins, and returns the height that it took: 0 when it
 * has nothing to show for this lane or step. */
typedef double BandDrawer(const LaneFigure *figure, double top);

/* lane.c */
BandDrawer band_of_heading, band_of_outcome, band_of_absence;
/* Each is in the file of its name. */
BandDrawer band_of_ruler, band_of_bar, band_of_status, band_of_marks, band_of_tree, band_of_lists,
    band_of_history;

static inline Box band_box(double top, double height) {
    return (Box){PAGE_MARGIN, top, BAND_WIDTH, height};
}

/* For the bands of a map. */

static inline double figure_x(const LaneFigure *figure, uint32_t address) {
    return PAGE_MARGIN + scale_position(figure->scale, address) * BAND_WIDTH / figure->scale->cells;
}

/* The part of a band that lies under some addresses. It has no width when they are out of view. */
static inline Box figure_box(const LaneFigure *figure, Box band, Range range) {
    double left = figure_x(figure, range.from);
    return (Box){left, band.y, figure_x(figure, range.to) - left, band.height};
}

/* The addresses on show that the lane has. */
static inline Range figure_range(const LaneFigure *figure) {
    return lane_range(figure->lane, figure->scale->window);
}

/* labels.c. Writes into a span that is already painted. */
void label_span(const LaneFigure *figure, Span span, Box box);

/* For the history. */

/* plots.c. A plot for each measure, one above the other, with their scales left of the box. */
void plot_measures(const LaneFigure *figure, Box box, Timeline timeline);

static inline double step_x(Box box, Timeline timeline, Step step) {
    return box.x + (timeline_column(timeline, step) + 0.5) * box.width / timeline.columns;
}

/* patches.c. Address against time. */
void paint_history(const LaneFigure *figure, Box box, Timeline timeline);
