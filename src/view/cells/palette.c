#include "view/cells/palette.h"

#include <stdlib.h>
#include <string.h>

enum { OWN = DEFAULT_COLOUR, HUE = -2 };
enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };

typedef struct {
    Look dark, light, basic, mono;
} RoleLooks;

/* The dark theme's text colours are mid-tones, since it is also what a light terminal gets until
 * it is told otherwise. No two parts of a region differ by hue alone. The limits that these
 * colours are chosen to meet are in tests/view/palette_test.c. */
// clang-format off
static const RoleLooks ROLES[ROLE_COUNT] = {
    /*                    dark theme               light theme              8 colours                     no colour */
    [ROLE_TEXT]        = {{OWN, OWN, 0, ' '},      {OWN, OWN, 0, ' '},      {OWN, OWN, 0, ' '},           {OWN, OWN, 0, ' '}},
    [ROLE_QUIET]       = {{245, OWN, 0, ' '},      {242, OWN, 0, ' '},      {OWN, OWN, 0, ' '},           {OWN, OWN, 0, ' '}},
    [ROLE_BORDER]      = {{241, OWN, 0, ' '},      {247, OWN, 0, ' '},      {OWN, OWN, 0, ' '},           {OWN, OWN, 0, ' '}},
    [ROLE_ACCENT]      = {{ 32, OWN, 0, ' '},      { 25, OWN, 0, ' '},      {OWN, OWN, BOLD, ' '},        {OWN, OWN, BOLD, ' '}},
    [ROLE_GOOD]        = {{ 30, OWN, 0, ' '},      { 23, OWN, 0, ' '},      {OWN, OWN, 0, ' '},           {OWN, OWN, 0, ' '}},
    [ROLE_BAD]         = {{167, OWN, 0, ' '},      {124, OWN, 0, ' '},      {RED, OWN, BOLD, ' '},        {OWN, OWN, BOLD, ' '}},
    [ROLE_WARNING]     = {{133, OWN, 0, ' '},      { 90, OWN, 0, ' '},      {MAGENTA, OWN, BOLD, ' '},    {OWN, OWN, BOLD, ' '}},
    [ROLE_SELECTED]    = {{231, 238, 0, ' '},      { 16, 253, 0, ' '},      {OWN, OWN, REVERSE, ' '},     {OWN, OWN, REVERSE, ' '}},
    [ROLE_FRAME]       = {{231,  61, 0, ' '},      {231,  61, 0, ' '},      {WHITE, BLUE, 0, '#'},        {OWN, OWN, 0, '#'}},
    [ROLE_HEADER]      = {{ 16, 254, 0, ' '},      {231, 238, 0, ' '},      {BLACK, WHITE, 0, ' '},       {OWN, OWN, REVERSE, 'H'}},
    [ROLE_PAYLOAD]     = {{ 16, HUE, 0, ' '},      { 16, HUE, 0, ' '},      {BLACK, HUE, 0, ' '},         {OWN, OWN, 0, '='}},
    [ROLE_PADDING]     = {{236, HUE, 0, U'░'},     {236, HUE, 0, U'░'},     {BLACK, HUE, 0, U'░'},        {OWN, OWN, 0, '~'}},
    [ROLE_FOOTER]      = {{231, 242, 0, ' '},      { 16, 248, 0, ' '},      {WHITE, BLUE, 0, ' '},        {OWN, OWN, 0, 'F'}},
    [ROLE_HOLE_HEADER] = {{ 16, 248, 0, ' '},      {231, 242, 0, ' '},      {BLACK, WHITE, 0, ' '},       {OWN, OWN, REVERSE, 'H'}},
    [ROLE_HOLE]        = {{240, 235, 0, U'·'},     {248, 255, 0, U'·'},     {WHITE, BLACK, 0, U'·'},      {OWN, OWN, 0, '.'}},
    [ROLE_HOLE_LABEL]  = {{251, 235, 0, ' '},      {238, 255, 0, ' '},      {WHITE, BLACK, 0, ' '},       {OWN, OWN, 0, ' '}},
    [ROLE_HOLE_FOOTER] = {{253, 239, 0, ' '},      {236, 250, 0, ' '},      {WHITE, BLUE, 0, ' '},        {OWN, OWN, 0, 'F'}},
    [ROLE_LINK]        = {{231,  18, 0, ' '},      {231,  17, 0, ' '},      {CYAN, BLACK, BOLD, 'L'},     {OWN, OWN, 0, 'L'}},
    [ROLE_RESERVED]    = {{231,  61, 0, '/'},      {231,  61, 0, '/'},      {YELLOW, BLACK, 0, '/'},      {OWN, OWN, 0, '/'}},
    [ROLE_STATUS]      = {{231,  61, 0, ' '},      {231,  61, 0, ' '},      {WHITE, BLUE, 0, ' '},        {OWN, OWN, REVERSE, ' '}},
    [ROLE_CHANGED]     = {{ 16, 226, BOLD, U'◆'},  { 16, 226, BOLD, U'◆'},  {WHITE, RED, BOLD, U'◆'},     {OWN, OWN, REVERSE | BOLD, '*'}},
    [ROLE_DAMAGE]      = {{231, 124, BOLD, U'×'},  {231, 124, BOLD, U'×'},  {WHITE, RED, BOLD, U'×'},     {OWN, OWN, REVERSE | BOLD, 'X'}},
    [ROLE_SHADE_1]     = {{ 67, 237, 0, ':'},      { 67, 152, 0, ':'},      {CYAN, BLACK, 0, ':'},        {OWN, OWN, 0, ':'}},
    [ROLE_SHADE_2]     = {{235,  24, 0, ':'},      {231, 110, 0, ':'},      {CYAN, BLACK, 0, U'░'},       {OWN, OWN, 0, '-'}},
    [ROLE_SHADE_3]     = {{235,  67, 0, ':'},      {231,  67, 0, ':'},      {CYAN, BLACK, 0, U'▒'},       {OWN, OWN, 0, '+'}},
    [ROLE_SHADE_4]     = {{235, 110, 0, U'·'},     {231,  24, 0, U'·'},     {BLACK, CYAN, 0, U'·'},       {OWN, OWN, 0, '%'}},
    [ROLE_SHADE_FULL]  = {{235, 110, 0, ' '},      {231,  24, 0, ' '},      {BLACK, CYAN, 0, ' '},        {OWN, OWN, 0, '@'}},
};
// clang-format on

/* Light enough for black text, and ordered so that neighbours stay apart for colour-blind eyes. */
static const int16_t HUES[HUE_COUNT] = {179, 74, 173, 139, 114, 219, 157, 104};
static const int16_t BASIC_HUES[] = {YELLOW, CYAN, GREEN, MAGENTA};

static Look plain_look(const RoleLooks *looks, Display display) {
    if (display.theme == THEME_MONO || display.colours < 8) {
        return looks->mono;
    }
    if (display.colours < 256) {
        return looks->basic;
    }
    return display.theme == THEME_LIGHT ? looks->light : looks->dark;
}

static Look hued_look(Style style, Display display) {
    Look look = plain_look(&ROLES[style_role(style)], display);
    unsigned hue = (style >> HUE_SHIFT) % HUE_COUNT;
    if (look.paper == HUE) {
        look.paper = (int16_t)(display.colours < 256 ? BASIC_HUES[hue % 4] : HUES[hue]);
    } else if (style & SOLID && look.paper == OWN) {
        look = (Look){OWN, OWN, REVERSE, ' '};
    }
    return look;
}

/* With 8 colours, a shade lies in its glyph, which a half block would replace. */
static Look split_look(Style style, Display display) {
    Style other = style >> HALF_SHIFT;
    Look look = hued_look(style, display);
    Look half = hued_look(other, display);
    bool is_upper = style & UPPER_HALF;
    bool is_block = style_role(style) == ROLE_PAYLOAD;
    bool is_half_empty =
        is_block && style_role(other) != ROLE_PAYLOAD && style_role(other) < ROLE_SHADE_3;
    if (is_half_empty && look.paper == OWN && !display.ascii) {
        return (Look){OWN, OWN, 0, is_upper ? U'▄' : U'▀'};
    }
    if (display.ascii || half.paper == look.paper || (!is_block && display.colours < 256)) {
        if (is_half_empty) {
            look.fill = is_upper ? '\'' : ',';
        }
        return look;
    }
    /* The terminal's own background cannot be an ink. */
    if (half.paper == OWN) {
        return (Look){look.paper, OWN, 0, is_upper ? U'▄' : U'▀'};
    }
    return (Look){half.paper, look.paper, 0, is_upper ? U'▀' : U'▄'};
}

Look look_of(Style style, Display display) {
    bool is_split = style & (UPPER_HALF | LOWER_HALF);
    Look look = is_split ? split_look(style, display) : hued_look(style, display);
    if (style & SEAM && look.flags & REVERSE) {
        look.fill = '_';
    }
    look.flags |= style & (BOLD | UNDERLINE);
    look.flags ^= style & REVERSE;
    /* With 8 colours, bold black comes out grey. */
    if (look.ink == BLACK) {
        look.flags &= ~(unsigned)BOLD;
    }
    return look;
}

uint32_t colour_rgb(int colour) {
    static const uint32_t LEVELS[] = {0, 95, 135, 175, 215, 255};
    enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232 };
    if (colour >= FIRST_GREY) {
        return (8 + 10 * (uint32_t)(colour - FIRST_GREY)) * 0x010101;
    }
    int cube = colour - FIRST_OF_CUBE;
    return LEVELS[cube / 36] << 16 | LEVELS[cube / 6 % 6] << 8 | LEVELS[cube % 6];
}

const char *theme_name(Theme theme) {
    static const char *const NAMES[THEME_COUNT] = {"dark", "light", "mono"};
    return NAMES[theme];
}

Theme theme_from_environment(void) {
    const char *no_colour = getenv("NO_COLOR");
    if (no_colour && no_colour[0]) {
        return THEME_MONO;
    }
    const char *colours = getenv("COLORFGBG");
    const char *paper = colours ? strrchr(colours, ';') : NULL;
    bool is_light = paper && (strcmp(paper, ";7") == 0 || strcmp(paper, ";15") == 0);
    return is_light ? THEME_LIGHT : THEME_DARK;
}
