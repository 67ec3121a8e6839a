/* Sizes and addresses as a lane's drawings give them. Whole K and M read so where the scenario
 * counts in them, and among buddies, whose sizes are all powers of two. */
#pragma once

#include "replay/lane.h"

/* "1,500 B" or "128K". */
Numeral shown_size(const Lane *lane, uint64_t bytes);
/* For tight places: exact when that is no longer than brief_size. */
Numeral shown_briefly(const Lane *lane, uint64_t bytes);
/* A round distance between numbers on a ruler, of at least `least` bytes. */
uint64_t ruler_interval(const Lane *lane, uint64_t least);

/* Of the bytes that blocks in use offer, the share that nobody asked for. */
int padding_percent(const Figures *figures);
