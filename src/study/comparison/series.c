#include "study/comparison/series.h"

#include "support/alloc.h"

/* Welford's update, which unlike a sum of squares loses nothing when values are large and close. */
void series_add(Series *series, double value) {
    double before = series->count ? series_mean(series) : value;
    series->count++;
    series->sum += value;
    series->squares += (value - before) * (value - series_mean(series));
}

double series_mean(const Series *series) {
    return series->count ? series->sum / (double)series->count : 0;
}

/* By Newton's method, from above, which spares the program a link to libm. */
static double square_root(double square) {
    if (square <= 0) {
        return 0;
    }
    for (double root = square + 1;;) {
        double next = (root + square / root) / 2;
        if (next >= root) {
            return root;
        }
        root = next;
    }
}

/* The point that leaves 2.5% of Student's distribution above it. Past the table, its expansion in
 * powers of 1/freedom around the normal distribution's point is right to five decimals. */
static double students_t(uint64_t freedom) {
    static const double FIRST[] = {12.706205, 4.302653, 3.182446, 2.776445, 2.570582, 2.446912,
                                   2.364624,  2.306004, 2.262157, 2.228139, 2.200985, 2.178813};
    static const double TERMS[] = {1.959964, 2.372271, 2.822499, 2.555850, 1.589534};
    if (freedom <= COUNT_OF(FIRST)) {
        return FIRST[freedom - 1];
    }
    double point = 0;
    for (size_t power = COUNT_OF(TERMS); power-- > 0;) {
        point = point / (double)freedom + TERMS[power];
    }
    return point;
}

double series_margin(const Series *series) {
    if (series->count < 2) {
        return 0;
    }
    double variance = series->squares / (double)(series->count - 1);
    return students_t(series->count - 1) * square_root(variance / (double)series->count);
}

bool series_differs_from_zero(const Series *series) {
    enum { FEWEST_EQUAL_VALUES = 6 };
    double mean = series_mean(series);
    double margin = series_margin(series);
    return (mean > margin || mean < -margin) &&
           (margin > 0 || series->count >= FEWEST_EQUAL_VALUES);
}
