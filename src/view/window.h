/* Zooming and panning a window of addresses. Every result lies within `whole`, which starts at 0.
 */
#pragma once

#include "replay/replay.h"
#include "replay/span.h"

/* From 0 to the end of the largest region. Never empty. */
Range whole_range(const Replay *replay);

/* The window, moved or cut to fit. An empty one stands for the whole. */
Range window_within(Range whole, Range window);
/* Half as large, or twice as large when `direction` is negative, with `about` in the middle. */
Range window_zoomed(Range whole, Range window, uint32_t about, int direction);
/* A quarter of its size further. */
Range window_panned(Range whole, Range window, int direction);
/* Centred on an address, unless that is in view already. */
Range window_showing(Range whole, Range window, uint32_t address);
