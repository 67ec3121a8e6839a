/* A scene as a vector picture, for slides and handouts.
 *
 * It is plain SVG 1.1 made of rectangles, paths and text, with no style sheet, pattern, clip or
 * filter, as those are what office programs get wrong. Its size does not grow with the heap. */
#pragma once

#include "view/scene.h"

/* What keeps the pictures of several steps alike, so that slides do not jump. All zeros suits a
 * single picture. */
typedef struct {
    uint32_t reach;          /* maps that are not zoomed show addresses up to here at least */
    LIST_OF(double) heights; /* the most that each band of the page has needed, from the top */
} SvgSeries;

void svg_series_free(SvgSeries *series);

/* Adds a whole document, with every lane; each that runs must be ready. The bytes view is drawn as
 * the map. Drawing makes room in the series, so draw all of its steps once before keeping any. */
void svg_add_scene(const Scene *scene, Theme theme, SvgSeries *series, Text *out);
