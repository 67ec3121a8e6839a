/* Colour roles, and how each looks on a given display. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    /* Text, on the terminal's own background. */
    ROLE_TEXT,
    ROLE_QUIET,
    ROLE_BORDER,
    ROLE_ACCENT,
    ROLE_GOOD,
    ROLE_BAD,
    ROLE_WARNING,
    ROLE_SELECTED,
    /* Parts of a region. These set both colours. */
    ROLE_FRAME,
    ROLE_HEADER,
    ROLE_PAYLOAD,
    ROLE_PADDING,
    ROLE_FOOTER,
    ROLE_HOLE_HEADER,
    ROLE_HOLE,
    ROLE_HOLE_LABEL,
    ROLE_HOLE_FOOTER,
    ROLE_LINK,
    ROLE_RESERVED,
    ROLE_STATUS,
    ROLE_CHANGED,
    ROLE_DAMAGE,
    /* A cell that stands for many blocks, from nearly free to wholly in use. */
    ROLE_SHADE_1,
    ROLE_SHADE_2,
    ROLE_SHADE_3,
    ROLE_SHADE_4,
    ROLE_SHADE_FULL,
    ROLE_COUNT
} Role;

/* A Role, with any of these flags and a hue added to it. */
typedef unsigned Style;
enum { BOLD = 1 << 6, UNDERLINE = 1 << 7, REVERSE = 1 << 8 };
enum { ROLE_MASK = BOLD - 1, HUE_SHIFT = 9, HUE_COUNT = 8 };

static inline Role style_role(Style style) {
    return (Role)(style & ROLE_MASK);
}

/* Only payloads and padding have a hue. Any number will do. */
static inline Style with_hue(Style style, unsigned hue) {
    return style | (hue % HUE_COUNT) << HUE_SHIFT;
}

/* Where there is no colour, SOLID draws a block in reverse, and SEAM draws its lower edge. */
enum { SOLID = 1 << 12, SEAM = 1 << 13 };
enum { UPPER_HALF = 1 << 14, LOWER_HALF = 1 << 15, HALF_SHIFT = 16 };

/* Without a seam or a half, for a cell that has a glyph of its own. */
static inline Style plain_style(Style style) {
    return style & (SEAM - 1);
}

/* Gives the UPPER_HALF or the LOWER_HALF of a filled cell to another role and hue. A display that
 * cannot split a cell shows `style`, so that should be the one that matters more. */
static inline Style with_half(Style style, Style half, Style side) {
    return style | side | half << HALF_SHIFT;
}

typedef enum { THEME_DARK, THEME_LIGHT, THEME_MONO, THEME_COUNT } Theme;

/* What cells are shown on. */
typedef struct {
    Theme theme;
    int colours; /* 0, 8 or 256 */
    bool ascii;  /* lines and symbols are drawn in ASCII */
} Display;

enum { DEFAULT_COLOUR = -1 };

typedef struct {
    int16_t ink, paper; /* in xterm's numbering, or DEFAULT_COLOUR */
    unsigned flags;     /* BOLD, UNDERLINE, REVERSE */
    uint32_t fill;      /* the glyph of a cell that has none of its own */
} Look;

Look look_of(Style style, Display display);
/* One of xterm's colours from 16 to 255, as 0xRRGGBB. */
uint32_t colour_rgb(int colour);

const char *theme_name(Theme theme);
/* Mono under NO_COLOR, light when COLORFGBG tells of a light background, and otherwise dark. */
Theme theme_from_environment(void);
