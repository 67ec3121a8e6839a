/* The parts of one lane's history view, a file each. */
#pragma once

#include "view/history/extents.h"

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

/* The addresses at the left of a picture, and the cursor among them. */
void draw_addresses(Area gutter, const Chart *chart);
/* Address against time, with the addresses at its left and `axis_rows` for steps below it. Returns
 * whether any of it is shaded. */
bool draw_picture(Area area, const Chart *chart, int axis_rows);
/* A plot for each measure, above one time axis. */
void draw_plots(Area area, const Chart *chart, int axis_rows);
/* One row: the region now, split into live, padding, metadata and free. */
void draw_shares(Area row, const Lane *lane);
