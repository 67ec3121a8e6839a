/* Sizes and addresses as people are shown them. Whole K and M read so where the scenario counts in
 * them, and among buddies, whose sizes are all powers of two. */
#pragma once

#include "replay/lane.h"

/* What is added to an address before it is shown. */
uint32_t lane_base(const Lane *lane);
/* In plain digits, whatever the units. */
Numeral lane_address(const Lane *lane, uint32_t address);

bool lane_counts_in_k(const Lane *lane);
Numeral shown_address(const Lane *lane, uint32_t address);
/* "1,500" or "128K". */
Numeral shown_amount(const Lane *lane, uint64_t bytes);
/* "1,500 B" or "128K". */
Numeral shown_size(const Lane *lane, uint64_t bytes);
/* For tight places: exact when that is no longer than brief_size. */
Numeral shown_briefly(const Lane *lane, uint64_t bytes);
/* A round distance between numbers on a ruler, of at least `least` bytes. */
uint64_t ruler_interval(const Lane *lane, uint64_t least);
