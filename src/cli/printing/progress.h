/* A line on standard error that shows how far a long task has come.
 *
 * It shows only on a terminal, and only once the task has taken a moment. If a signal or a fatal
 * error ends the program meanwhile, the line is wiped first. */
#pragma once

#include "support/text.h"

#include <stdbool.h>

#define SHARE_UNKNOWN (-1.0)

typedef struct {
    bool is_wanted, is_shown, ascii;
    double due; /* when it is next drawn, by clock_seconds */
} Progress;

/* The delay runs from now. */
Progress progress_open(bool ascii);

/* Costs at most a look at the clock, so it can be asked at every turn of a loop. */
bool progress_is_due(const Progress *progress);
/* Draws a label, and a bar for a share from 0 to 1. Does nothing unless it is due. */
void progress_show(Progress *progress, double share, const char *format, ...) PRINTF_LIKE(3);

/* Call it before anything else is written to the terminal, and when the task ends. */
void progress_wipe(Progress *progress);
/* Starts the delay again, as when output shows well enough that the task is alive. */
void progress_postpone(Progress *progress);
