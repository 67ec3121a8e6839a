/* The figures that are plotted against time, on the screen and in pictures. */
#pragma once

#include "replay/lane.h"
#include "view/cells/palette.h"

typedef enum { MEASURE_LIVE, MEASURE_LARGEST, MEASURE_FRAGMENTATION, MEASURE_COUNT } Measure;

/* Bytes, or for fragmentation a whole percentage. */
uint32_t measure_of(const Figures *figures, Measure measure);
const char *measure_name(Measure measure);
const char *measure_short_name(Measure measure);
Role measure_role(Measure measure);
/* A value with its unit. */
Numeral measure_label(const Lane *lane, Measure measure, uint32_t value);
