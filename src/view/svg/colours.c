#include "view/svg/colours.h"

enum { WHITE = 0xffffff, BLACK = 0, GREY_STEP = 0x010101 };
enum { LIGHT_INK = 0x1c1c1c, DARK_INK = 0xe4e4e4, DARK_PAPER = 0x121212 };
/* Of every block in use, from 0 to 255, so that in greyscale they all match the legend. */
enum { LIGHT_BLOCK_LUMA = 208, DARK_BLOCK_LUMA = 178 };

uint32_t colour_between(uint32_t from, uint32_t to, double share) {
    uint32_t colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        double level = (from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share;
        colour |= (uint32_t)(level + 0.5) << shift;
    }
    return colour;
}

static double luma_of(uint32_t colour) {
    return 0.2126 * (colour >> 16) + 0.7152 * (colour >> 8 & 0xff) + 0.0722 * (colour & 0xff);
}

static uint32_t with_luma(uint32_t colour, double wanted) {
    double luma = luma_of(colour);
    return luma > wanted ? colour_between(colour, BLACK, 1 - wanted / luma)
                         : colour_between(colour, WHITE, (wanted - luma) / (255 - luma));
}

static uint32_t grey_of(uint32_t colour) {
    return (uint32_t)(luma_of(colour) + 0.5) * GREY_STEP;
}

static Texture texture_of(Role role) {
    static const Texture TEXTURES[ROLE_COUNT] = {
        [ROLE_HOLE] = TEXTURE_DOTS,      [ROLE_PADDING] = TEXTURE_HATCH,
        [ROLE_DAMAGE] = TEXTURE_CROSS,   [ROLE_FRAME] = TEXTURE_RULED,
        [ROLE_RESERVED] = TEXTURE_HATCH,
    };
    return TEXTURES[role];
}

/* From the page to the fullest shade, passing over the lightness of a single block. */
static uint32_t shade_paper(Role role, Display display, uint32_t page) {
    static const double SHARES[] = {0.12, 0.38, 0.54, 0.7, 0.85};
    uint32_t fullest = colour_rgb(look_of(ROLE_SHADE_FULL, display).paper);
    return colour_between(page, fullest, SHARES[role - ROLE_SHADE_1]);
}

Paint paint_of(Style style, Theme theme) {
    bool is_dark = theme == THEME_DARK;
    Role role = style_role(style);
    Display display = {is_dark ? THEME_DARK : THEME_LIGHT, 256, false};
    Look look = look_of(style, display);
    uint32_t page = is_dark ? DARK_PAPER : WHITE;
    Paint paint = {is_dark ? DARK_INK : LIGHT_INK, page, texture_of(role)};
    paint.ink = look.ink == DEFAULT_COLOUR ? paint.ink : colour_rgb(look.ink);
    paint.paper = look.paper == DEFAULT_COLOUR ? paint.paper : colour_rgb(look.paper);
    if (role == ROLE_PAYLOAD || role == ROLE_PADDING) {
        paint.paper = with_luma(paint.paper, is_dark ? DARK_BLOCK_LUMA : LIGHT_BLOCK_LUMA);
    } else if (role >= ROLE_SHADE_1 && role <= ROLE_SHADE_FULL) {
        paint.paper = shade_paper(role, display, page);
    } else if (!is_dark && (role == ROLE_HOLE || role == ROLE_HOLE_LABEL)) {
        paint.paper = page;
    } else if (is_dark && role > ROLE_QUIET && role < ROLE_SELECTED && role != ROLE_BORDER) {
        /* The screen's mid-tones allow for a terminal that turns out to be light. */
        paint.ink = colour_between(paint.ink, WHITE, 0.3);
    }
    if (theme == THEME_MONO) {
        paint.ink = grey_of(paint.ink);
        paint.paper = grey_of(paint.paper);
        /* In grey, links are as dark as a header. */
        paint.texture = role == ROLE_LINK ? TEXTURE_DOTS : paint.texture;
    }
    return paint;
}
