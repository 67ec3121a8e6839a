/* Timing the real program, as a user meets it. Times are in seconds. */
#pragma once

typedef struct {
    double launch;        /* to the first frame */
    double step, history; /* 99th percentile from key to frame, on the map and in the history */
    double jump;          /* the slowest of many */
    double peak_memory;   /* in bytes */
} ScreenFigures;

/* With two lanes: one of `policy`, and one of `other`. */
ScreenFigures time_screen(const char *path, const char *policy, const char *other);
double time_launch(const char *scenario);
double time_summary(const char *path, const char *policy);
