/* The parts of one lane's history view, a file each. */
#pragma once

#include "replay/picture.h"
#include "view/map/scale.h"
#include "view/scene.h"

typedef enum { MEASURE_LIVE, MEASURE_LARGEST, MEASURE_FRAGMENTATION, MEASURE_COUNT } Measure;

/* Bytes, or for fragmentation a whole percentage. */
uint32_t measure_of(const Figures *figures, Measure measure);
const char *measure_name(Measure measure);
Role measure_role(Measure measure);
/* A value with its unit. */
Numeral measure_label(const Lane *lane, Measure measure, uint32_t value);

/* The scales, which all lanes share so that they can be compared. */
typedef struct {
    Range window;
    uint32_t largest_region;
    uint32_t tops[MEASURE_COUNT];
} Extents;

/* Unless the scene is zoomed, the window reaches as far as any region ever grows. */
Extents extents_of(const Scene *scene, LaneGroup lanes);
/* The most failed and invalid steps that any lane's history holds. */
Tally mishaps_of(LaneGroup lanes);

Style patch_style(const Lane *lane, Patch patch);

typedef struct {
    const Lane *lane; /* it keeps a history */
    int number;       /* of the lane */
    const Extents *extents;
    uint32_t cursor; /* or NO_ADDRESS */
} Chart;

static inline Timeline chart_timeline(const Chart *chart, Area area) {
    return (Timeline){scenario_steps(lane_scenario(chart->lane)), area.width};
}

/* The middle of the columns that show a step. */
int column_of_step(Timeline timeline, Step step);
/* Makes each column of an area lead to its step. */
void spot_steps(Area area, const Chart *chart);
/* Step numbers, failures and the current step, in one row or two. */
void draw_time_axis(Area area, const Chart *chart);

/* Address against time, with the addresses at its left and `axis_rows` for steps below it. Returns
 * whether any of it is shaded. */
bool draw_picture(Area area, const Chart *chart, int axis_rows);
/* A plot for each measure, above one time axis. */
void draw_plots(Area area, const Chart *chart, int axis_rows);
/* One row: the region now, split into live, padding, metadata and free. */
void draw_shares(Area row, const Lane *lane);
