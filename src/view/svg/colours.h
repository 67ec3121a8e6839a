/* The screen's colour roles on paper. Parts differ in lightness or texture, never in hue alone. */
#pragma once

#include "view/cells/palette.h"

typedef enum { TEXTURE_NONE, TEXTURE_DOTS, TEXTURE_HATCH, TEXTURE_CROSS, TEXTURE_RULED } Texture;

/* As 0xRRGGBB. */
typedef struct {
    uint32_t ink, paper;
    Texture texture;
} Paint;

/* The mono theme is the light one in greys. */
Paint paint_of(Style style, Theme theme);
/* `share` of the way from one colour to another. */
uint32_t colour_between(uint32_t from, uint32_t to, double share);
