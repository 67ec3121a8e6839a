/* Stacks the bands of a page, and wraps them in a document. */
#include "view/svg/svg.h"

#include "support/bounds.h"
#include "view/svg/figure.h"
#include "view/svg/page.h"
#include "view/tones.h"

#include <stdlib.h>

enum { TOP_MARGIN = 26, BOTTOM_MARGIN = 24, MOST_ROOMY_LANES = 3 };

/* A lane's bands, from the top. */
static BandDrawer *const MAP_STACK[] = {band_of_heading, band_of_tree,    band_of_ruler,
                                        band_of_bar,     band_of_status,  band_of_marks,
                                        band_of_lists,   band_of_outcome, NULL};
static BandDrawer *const HISTORY_STACK[] = {band_of_heading, band_of_history, band_of_outcome,
                                            NULL};
static BandDrawer *const ABSENCE_STACK[] = {band_of_heading, band_of_absence, NULL};

typedef struct {
    Canvas canvas;
    const Scene *scene;
    LaneGroup lanes;
    SvgSeries *series;
    size_t bands; /* drawn so far; every step has the same ones */
    double y;
    LegendNeeds needs;
} Page;

void svg_series_free(SvgSeries *series) {
    free(series->heights.items);
    *series = (SvgSeries){0};
}

/* Moves past the band that was just drawn, by as much as it takes anywhere in the series. Bands
 * start on whole pixels, which keeps their edges sharp. */
static void pass_band(Page *page, double height) {
    SvgSeries *series = page->series;
    if (page->bands == series->heights.count) {
        LIST_PUSH(series->heights, 0);
    }
    double *most = &series->heights.items[page->bands++];
    *most = height > *most ? (int)(height + 0.99) : *most;
    page->y += *most;
}

/* The coarsest cells that give every span one: a narrow span is widened to a cell. */
static Scale scale_for(const Page *page) {
    static const int CELL_WIDTHS[] = {12, 6, 3};
    Range window = scene_window(page->scene);
    if (!range_size(page->scene->zoom)) {
        window.to = max_u32(window.to, page->series->reach);
    }
    Scale scale = {.is_dense = true};
    for (size_t i = 0; i < COUNT_OF(CELL_WIDTHS) && scale.is_dense; i++) {
        scale_free(&scale);
        scale = scale_new(page->lanes, window, BAND_WIDTH / CELL_WIDTHS[i], WISH_NAMES);
    }
    return scale;
}

/* Whether widening has moved some address by more than a twentieth of the bar. */
static bool is_uneven(const Scale *scale) {
    for (size_t i = 0; i < scale->stops.count; i++) {
        Stop stop = scale->stops.items[i];
        double error = stop.position / scale->cells -
                       (double)(stop.address - scale->window.from) / range_size(scale->window);
        if (error > 0.05 || error < -0.05) {
            return true;
        }
    }
    return false;
}

static void draw_lane(Page *page, LaneFigure figure, int number) {
    BandDrawer *const *stack = ABSENCE_STACK;
    Explanation explanation = {0};
    figure.lane = figure.replay->lanes.items[number];
    figure.explanation = &explanation;
    if (lane_runs(figure.lane)) {
        explanation = explain_step(figure.lane);
        stack = page->needs.is_history ? HISTORY_STACK : MAP_STACK;
    }
    page->needs.has_damage |= stack == MAP_STACK && tells_of_damage(&explanation);
    text_addf(page->canvas.out, "<g id=\"lane-%d\">\n", number);
    for (; *stack; stack++) {
        pass_band(page, (*stack)(&figure, page->y));
    }
    text_add(page->canvas.out, "</g>\n");
    explanation_free(&explanation);
}

static void draw_lanes(Page *page) {
    Scale scale = scale_for(page);
    Extents extents = extents_of(page->scene, page->lanes);
    LaneFigure figure = {.canvas = page->canvas,
                         .replay = page->scene->replay,
                         .scale = &scale,
                         .extents = &extents,
                         .is_compact = page->lanes.count > MOST_ROOMY_LANES,
                         .has_shades = &page->needs.has_shades};
    for (int number = 0; number < page->lanes.count; number++) {
        draw_lane(page, figure, number);
    }
    page->needs.is_uneven = !page->needs.is_history && is_uneven(&scale);
    scale_free(&scale);
}

static void add_document(const Page *page, Text *out) {
    int height = (int)page->y + BOTTOM_MARGIN;
    text_addf(out,
              "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
              "<svg xmlns=\"http://www.w3.org/2000/svg\" version=\"1.1\" width=\"%d\" "
              "height=\"%d\" viewBox=\"0 0 %d %d\" role=\"img\" font-family=\"%s\">\n",
              PAGE_WIDTH, height, PAGE_WIDTH, height, FONT_FAMILIES);
    page_add_description(page->scene, out);
    Canvas canvas = {out, page->canvas.theme};
    svg_area(canvas, (Box){0, 0, PAGE_WIDTH, height}, ROLE_TEXT, "background");
    text_add(out, text_string(page->canvas.out));
    text_add(out, "</svg>\n");
}

void svg_add_scene(const Scene *scene, Theme theme, SvgSeries *series, Text *out) {
    Text body = {0};
    Page page = {.canvas = {&body, theme},
                 .scene = scene,
                 .lanes = {scene->replay, 0, replay_lanes(scene->replay)},
                 .series = series,
                 .y = TOP_MARGIN,
                 .needs.is_history = scene->view == VIEW_HISTORY};
    pass_band(&page, page_title(page.canvas, scene, page.y));
    pass_band(&page, page_operation(page.canvas, scene, page.y));
    draw_lanes(&page);
    pass_band(&page, page_caption(page.canvas, scene, page.y));
    pass_band(&page, page_legend(page.canvas, page.lanes, page.needs, page.y));
    add_document(&page, out);
    text_free(&body);
}
