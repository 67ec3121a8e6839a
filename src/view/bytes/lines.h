/* Cuts a window of addresses into lines. All lanes share them, so that they move together.
 *
 * A line is a row of bytes, or a fold: a run of rows that says nothing new in any lane. Finding one
 * takes logarithmic time, plus a pass over a fold's bytes in a region small enough to keep them. */
#pragma once

#include "view/bytes/page.h"

typedef struct {
    const Page *pages;
    int page_count;
    Range window;        /* not empty */
    uint32_t per_row;    /* a power of two; rows start at its multiples */
    uint32_t least_fold; /* in bytes, and more than a row */
} Folding;

/* The line that holds an address of the window. It is cut to the window. */
Range line_at(const Folding *folding, uint32_t address);

/* Where a view of `lines` lines starts, to show `focus` and then be scrolled. Takes off `scroll`
 * whatever goes beyond the first or the last line. */
uint32_t first_on_show(const Folding *folding, int lines, uint32_t focus, int *scroll);
