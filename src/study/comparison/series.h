/* The mean of some measurements, and how far it can be trusted. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* All zeros is the empty one. */
typedef struct {
    uint64_t count;
    double sum;
    double squares; /* of the distances from the mean */
} Series;

void series_add(Series *series, double value);
/* 0 for the empty series. */
double series_mean(const Series *series);
/* Half the width of the mean's 95% interval, by Student's t. It takes two values to have one, and
 * with fewer this is 0. */
double series_margin(const Series *series);
/* Whether that interval leaves 0 out. A few equal values have an interval of no width, but prove
 * nothing: it takes six to be less likely than one in twenty by the toss of a coin. */
bool series_differs_from_zero(const Series *series);
