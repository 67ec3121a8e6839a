/* The arithmetic from a request to the size of its block. */
#pragma once

#include "replay/lane.h"

/* Adds "110 + 4 header + 4 footer = 118 B", with any rounding, in the lane's units. */
void add_size_working(const Lane *lane, const Event *measure, Text *out);
