/* How colours look with full colour vision, and without one of the three kinds of cone. */
#pragma once

#include <stdint.h>

typedef enum { TYPICAL, PROTANOPIA, DEUTERANOPIA, TRITANOPIA, EYES_COUNT } Eyes;

/* Colours are 0xRRGGBB, in sRGB. */

/* CIE L*, from 0 for black to 100 for white. */
double lightness_to(Eyes eyes, uint32_t colour);
/* The WCAG ratio, from 1 to 21. */
double contrast_to(Eyes eyes, uint32_t one, uint32_t other);
/* The distance in CIE L*a*b*, where about 2 can just be noticed. */
double distance_to(Eyes eyes, uint32_t one, uint32_t other);
