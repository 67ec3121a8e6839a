/* The themes, as seen with each kind of colour vision. */
#include "support/alloc.h"
#include "testing.h"
#include "view/cells/palette.h"
#include "view/eyes.h"

#include <math.h>

/* Contrasts: what WCAG asks of text, and of large text and graphics. */
static const double READABLE = 4.5;
static const double LEGIBLE = 3;
/* Distances. */
static const double DISTINCT = 8;
static const double APART = 15;
static const double FAR_APART = 30;

enum { BLACK = 0, CHARCOAL = 0x1e1e1e, SOLARIZED_DARK = 0x002b36 };
enum { WHITE = 0xffffff, SOLARIZED_LIGHT = 0xfdf6e3 };

static const Role PARTS[] = {ROLE_FRAME,  ROLE_HEADER, ROLE_PAYLOAD,
                             ROLE_FOOTER, ROLE_HOLE,   ROLE_LINK};

typedef struct {
    Theme theme;
    Eyes eyes;
} Viewer;

static Look look_to(Viewer viewer, Style style) {
    return look_of(style, (Display){.theme = viewer.theme, .colours = 256});
}

static uint32_t ink(Viewer viewer, Style style) {
    return colour_rgb(look_to(viewer, style).ink);
}

static uint32_t paper(Viewer viewer, Style style) {
    return colour_rgb(look_to(viewer, style).paper);
}

static void expect(Viewer viewer, double (*measure)(Eyes, uint32_t, uint32_t), uint32_t one,
                   uint32_t other, double least) {
    double value = measure(viewer.eyes, one, other);
    if (value < least) {
        fail_msg("%s theme, eyes %d: #%06x and #%06x measure %.2f, under %.1f",
                 theme_name(viewer.theme), viewer.eyes, one, other, value, least);
    }
}

static void expect_papers_apart(Viewer viewer, Style one, Style other, double least) {
    expect(viewer, distance_to, paper(viewer, one), paper(viewer, other), least);
}

/* Positive when the second is further from the theme's background. */
static double gain_in_weight(Viewer viewer, Style from, Style to) {
    double gain = lightness_to(viewer.eyes, paper(viewer, to)) -
                  lightness_to(viewer.eyes, paper(viewer, from));
    return viewer.theme == THEME_DARK ? gain : -gain;
}

static void for_every_viewer(void (*check)(Viewer viewer)) {
    for (Eyes eyes = 0; eyes < EYES_COUNT; eyes++) {
        check((Viewer){THEME_DARK, eyes});
        check((Viewer){THEME_LIGHT, eyes});
    }
}

static void the_simulation_confuses_what_such_eyes_confuse(void **state) {
    (void)state;
    static const uint32_t CONFUSED[EYES_COUNT][2] = {[PROTANOPIA] = {0xff5f5f, 0x00875f},
                                                     [DEUTERANOPIA] = {0xaf0000, 0x5f5f00},
                                                     [TRITANOPIA] = {0x00afff, 0x00d7af}};
    assert_true(fabs(contrast_to(TYPICAL, BLACK, WHITE) - 21) < 0.01);
    for (Eyes eyes = PROTANOPIA; eyes < EYES_COUNT; eyes++) {
        const uint32_t *pair = CONFUSED[eyes];
        assert_true(distance_to(eyes, pair[0], pair[1]) <
                    distance_to(TYPICAL, pair[0], pair[1]) / 3);
        assert_true(distance_to(eyes, BLACK, WHITE) > 99);
    }
}

static void check_text(Viewer viewer) {
    static const Role COLOURED[] = {ROLE_QUIET, ROLE_ACCENT, ROLE_GOOD, ROLE_BAD, ROLE_WARNING};
    bool is_dark = viewer.theme == THEME_DARK;
    for (size_t i = 0; i < COUNT_OF(COLOURED); i++) {
        uint32_t colour = ink(viewer, COLOURED[i]);
        expect(viewer, contrast_to, colour, is_dark ? BLACK : WHITE, READABLE);
        /* A light terminal gets the dark theme too, unless it announces itself. */
        expect(viewer, contrast_to, colour, WHITE, LEGIBLE);
        expect(viewer, contrast_to, colour, SOLARIZED_LIGHT, LEGIBLE);
        if (is_dark) {
            expect(viewer, contrast_to, colour, CHARCOAL, LEGIBLE);
            expect(viewer, contrast_to, colour, SOLARIZED_DARK, LEGIBLE);
        }
    }
    expect(viewer, distance_to, ink(viewer, ROLE_GOOD), ink(viewer, ROLE_BAD), APART);
}

static void text_reads_on_the_usual_backgrounds(void **state) {
    (void)state;
    for_every_viewer(check_text);
}

static void check_labels(Viewer viewer) {
    static const Role LABELLED[] = {
        ROLE_SELECTED,    ROLE_FRAME,      ROLE_HEADER,      ROLE_PAYLOAD, ROLE_FOOTER,
        ROLE_HOLE_HEADER, ROLE_HOLE_LABEL, ROLE_HOLE_FOOTER, ROLE_STATUS,  ROLE_CHANGED,
        ROLE_DAMAGE,      ROLE_LINK,       ROLE_RESERVED};
    for (unsigned hue = 0; hue < HUE_COUNT; hue++) {
        for (size_t i = 0; i < COUNT_OF(LABELLED); i++) {
            Style style = with_hue(LABELLED[i], hue);
            expect(viewer, contrast_to, ink(viewer, style), paper(viewer, style), READABLE);
        }
        Style padding = with_hue(ROLE_PADDING, hue);
        expect(viewer, contrast_to, ink(viewer, padding), paper(viewer, padding), LEGIBLE);
    }
}

static void labels_read_on_their_blocks(void **state) {
    (void)state;
    for_every_viewer(check_labels);
}

static void check_parts(Viewer viewer) {
    static const Role NEIGHBOURS[][2] = {
        {ROLE_FOOTER, ROLE_HOLE_HEADER},  {ROLE_HOLE_FOOTER, ROLE_HEADER},
        {ROLE_HOLE_HEADER, ROLE_HOLE},    {ROLE_HOLE, ROLE_HOLE_FOOTER},
        {ROLE_FRAME, ROLE_HOLE_HEADER},   {ROLE_HOLE_FOOTER, ROLE_HOLE_HEADER},
        {ROLE_PAYLOAD, ROLE_HOLE_HEADER}, {ROLE_PAYLOAD, ROLE_CHANGED},
        {ROLE_PAYLOAD, ROLE_DAMAGE},      {ROLE_CHANGED, ROLE_DAMAGE},
        {ROLE_LINK, ROLE_HOLE_HEADER},    {ROLE_LINK, ROLE_HOLE_FOOTER},
        {ROLE_RESERVED, ROLE_HOLE},       {ROLE_RESERVED, ROLE_PAYLOAD}};
    for (unsigned hue = 0; hue < HUE_COUNT; hue++) {
        for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
            for (size_t j = 0; j < i; j++) {
                expect_papers_apart(viewer, with_hue(PARTS[i], hue), with_hue(PARTS[j], hue),
                                    APART);
            }
        }
        for (size_t i = 0; i < COUNT_OF(NEIGHBOURS); i++) {
            expect_papers_apart(viewer, with_hue(NEIGHBOURS[i][0], hue), NEIGHBOURS[i][1], APART);
        }
    }
}

static void the_parts_of_a_region_stay_apart(void **state) {
    (void)state;
    for_every_viewer(check_parts);
}

static void check_hues(Viewer viewer) {
    for (unsigned hue = 0; hue < HUE_COUNT; hue++) {
        for (unsigned later = 1; later < HUE_COUNT; later++) {
            expect_papers_apart(viewer, with_hue(ROLE_PAYLOAD, hue),
                                with_hue(ROLE_PAYLOAD, hue + later),
                                later == 1 ? FAR_APART : DISTINCT);
        }
    }
}

static void blocks_differ_and_successive_ones_most(void **state) {
    (void)state;
    for_every_viewer(check_hues);
}

static void check_shades(Viewer viewer) {
    for (Role shade = ROLE_SHADE_1; shade <= ROLE_SHADE_4; shade++) {
        Role emptier = shade == ROLE_SHADE_1 ? ROLE_HOLE : shade - 1;
        assert_true(gain_in_weight(viewer, emptier, shade) >= DISTINCT);
    }
}

static void fuller_shades_are_heavier(void **state) {
    (void)state;
    for_every_viewer(check_shades);
}

/* Of the eight, blue is lost on black, and green, yellow and cyan on white. */
static void eight_colour_text_reads_on_black_and_on_white(void **state) {
    (void)state;
    enum { RED = 1, MAGENTA = 5 };
    for (Role role = ROLE_TEXT; role <= ROLE_SELECTED; role++) {
        int colour = look_of(role, (Display){.colours = 8}).ink;
        assert_true(colour == DEFAULT_COLOUR || colour == RED || colour == MAGENTA);
    }
}

static bool look_alike(Look one, Look other) {
    return one.paper == other.paper && one.flags == other.flags && one.fill == other.fill;
}

/* The first eight colours are the terminal's choice, so they cannot be measured. */
static void on_every_display_used_and_free_differ_in_glyph(void **state) {
    (void)state;
    static const Display DISPLAYS[] = {{THEME_DARK, 256, false},
                                       {THEME_LIGHT, 256, false},
                                       {THEME_DARK, 8, false},
                                       {THEME_MONO, 256, false}};
    for (const Display *display = DISPLAYS; display < DISPLAYS + COUNT_OF(DISPLAYS); display++) {
        uint32_t used = look_of(ROLE_PAYLOAD, *display).fill;
        assert_int_not_equal(used, look_of(ROLE_HOLE, *display).fill);
        assert_int_not_equal(used, look_of(ROLE_PADDING, *display).fill);
        for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
            for (size_t j = 0; j < i; j++) {
                assert_false(look_alike(look_of(PARTS[i], *display), look_of(PARTS[j], *display)));
            }
        }
    }
}

static int count_pairs(Display display) {
    Look pairs[ROLE_COUNT * HUE_COUNT];
    int count = 0;
    for (unsigned i = 0; i < COUNT_OF(pairs); i++) {
        Look look = look_of(with_hue(i / HUE_COUNT, i), display);
        int at = 0;
        while (at < count && (pairs[at].ink != look.ink || pairs[at].paper != look.paper)) {
            at++;
        }
        pairs[at] = look;
        count += at == count;
    }
    return count;
}

static void every_theme_fits_in_64_colour_pairs(void **state) {
    (void)state;
    for (Theme theme = 0; theme < THEME_COUNT; theme++) {
        assert_in_range(count_pairs((Display){theme, 256, false}), 1, 64);
        assert_in_range(count_pairs((Display){theme, 8, false}), 1, 64);
    }
    assert_int_equal(count_pairs((Display){THEME_MONO, 256, false}), 1);
}

static bool is_in_history(Style style) {
    Role role = style_role(style);
    return role == ROLE_TEXT || role == ROLE_FRAME || role == ROLE_RESERVED ||
           role == ROLE_PAYLOAD || role == ROLE_HOLE || role >= ROLE_SHADE_1;
}

/* Every split cell that the history can draw, on top of every plain style. */
static int count_pairs_with_halves(Display display) {
    bool is_used[257][257] = {{false}};
    int count = 0;
    for (unsigned i = 0; i < ROLE_COUNT * HUE_COUNT; i++) {
        for (unsigned j = 0; j < ROLE_COUNT * HUE_COUNT; j++) {
            Style style = with_hue(i / HUE_COUNT, i);
            Style half = with_hue(j / HUE_COUNT, j);
            if (is_in_history(style) && is_in_history(half) && style_role(style) != ROLE_TEXT) {
                style = j == i ? style : with_half(style, half, UPPER_HALF);
            }
            Look look = look_of(style, display);
            count += !is_used[look.ink + 1][look.paper + 1];
            is_used[look.ink + 1][look.paper + 1] = true;
        }
    }
    return count;
}

static void split_cells_fit_in_a_terminals_colour_pairs(void **state) {
    (void)state;
    for (Theme theme = 0; theme < THEME_COUNT; theme++) {
        assert_in_range(count_pairs_with_halves((Display){theme, 256, false}), 1, 256);
        assert_in_range(count_pairs_with_halves((Display){theme, 8, false}), 1, 64);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_simulation_confuses_what_such_eyes_confuse),
        cmocka_unit_test(text_reads_on_the_usual_backgrounds),
        cmocka_unit_test(labels_read_on_their_blocks),
        cmocka_unit_test(the_parts_of_a_region_stay_apart),
        cmocka_unit_test(blocks_differ_and_successive_ones_most),
        cmocka_unit_test(fuller_shades_are_heavier),
        cmocka_unit_test(eight_colour_text_reads_on_black_and_on_white),
        cmocka_unit_test(on_every_display_used_and_free_differ_in_glyph),
        cmocka_unit_test(every_theme_fits_in_64_colour_pairs),
        cmocka_unit_test(split_cells_fit_in_a_terminals_colour_pairs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
