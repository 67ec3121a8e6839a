/* What the colours, textures and signs mean. */
#include "view/map/legend.h"

#include "view/svg/figure.h"
#include "view/svg/page.h"

enum { GAP = 14, ROW_HEIGHT = 26, SWATCH_WIDTH = 26, SWATCH_HEIGHT = 16, WORDS_SIZE = 15 };
enum { SHADES = ROLE_SHADE_FULL - ROLE_SHADE_1 + 1, SHADE_WIDTH = 14 };

typedef struct {
    Canvas canvas;
    double x, y; /* where the next entry goes: its left, and the top of its row */
} Legend;

/* Writes an entry's words, and returns the box before them that is left for its sample. */
static Box put_entry(Legend *legend, double sample_width, const char *words) {
    enum { BEFORE_WORDS = 7, AFTER_WORDS = 22 };
    Font font = svg_font(legend->canvas, ROLE_TEXT, WORDS_SIZE, ALIGN_LEFT);
    double width = sample_width + BEFORE_WORDS + type_width(font, words);
    if (legend->x + width > PAGE_MARGIN + BAND_WIDTH) {
        legend->x = PAGE_MARGIN;
        legend->y += ROW_HEIGHT;
    }
    double middle = legend->y + ROW_HEIGHT / 2.0;
    Box sample = {legend->x, middle - SWATCH_HEIGHT / 2.0, sample_width, SWATCH_HEIGHT};
    svg_text(legend->canvas, box_right(sample) + BEFORE_WORDS, middle, font, words);
    legend->x += width + AFTER_WORDS;
    return sample;
}

static void put_sample(Legend *legend, Style style, const char *words) {
    Box box = put_entry(legend, SWATCH_WIDTH, words);
    svg_area(legend->canvas, box, style, NULL);
    svg_outline(legend->canvas, box, ROLE_TEXT, 0.8);
}

static void put_shades(Legend *legend, const char *words) {
    Box box = put_entry(legend, SHADES * SHADE_WIDTH, words);
    for (int shade = 0; shade < SHADES; shade++) {
        svg_area(legend->canvas, (Box){box.x + shade * SHADE_WIDTH, box.y, SHADE_WIDTH, box.height},
                 (Style)(ROLE_SHADE_1 + shade), NULL);
    }
    svg_outline(legend->canvas, box, ROLE_TEXT, 0.8);
}

static void put_sign(Legend *legend, Style style, const char *sign, const char *words) {
    Box box = put_entry(legend, WORDS_SIZE, words);
    svg_text(legend->canvas, box.x + box.width / 2, box.y + box.height / 2,
             svg_font(legend->canvas, style | BOLD, WORDS_SIZE, ALIGN_CENTRE), sign);
}

static void put_history_signs(Legend *legend, LaneGroup lanes) {
    Box now = put_entry(legend, 2, "this step");
    svg_line(legend->canvas, now.x + 1, now.y, 0, now.height, ROLE_TEXT | BOLD);
    Tally all = mishaps_of(lanes);
    if (all.failed) {
        put_sign(legend, ROLE_BAD, "✗", "failed");
    }
    if (all.invalid) {
        put_sign(legend, ROLE_WARNING, "!", "invalid");
    }
}

/* Where blocks are drawn whole, their parts need no entries. */
static bool is_drawn(Style style, LegendNeeds needs) {
    Role role = style_role(style);
    return role == ROLE_PAYLOAD || role == ROLE_HOLE || role == ROLE_RESERVED ||
           (!needs.is_history && !needs.has_shades) || (role == ROLE_STATUS && !needs.is_history);
}

double page_legend(Canvas canvas, LaneGroup lanes, LegendNeeds needs, double top) {
    Legend legend = {canvas, PAGE_MARGIN, top + GAP};
    MapLegend parts = map_legend(lanes, true);
    for (size_t i = 0; i < COUNT_OF(parts.entries); i++) {
        LegendEntry entry = parts.entries[i];
        if (entry.is_shown && is_drawn(entry.style, needs)) {
            bool is_large = needs.has_shades && style_role(entry.style) == ROLE_PAYLOAD;
            put_sample(&legend, entry.style, is_large ? "one block in use" : entry.name);
        }
    }
    if (needs.has_shades) {
        put_shades(&legend, needs.is_history ? "small or short-lived blocks, from sparse to full"
                                             : "many small blocks, from sparse to full");
    }
    if (needs.has_damage) {
        put_sample(&legend, ROLE_DAMAGE, "misused bytes");
    }
    if (needs.is_uneven) {
        put_sign(&legend, ROLE_QUIET, "↔", "not to scale: narrow parts are widened");
    }
    if (needs.is_history) {
        put_history_signs(&legend, lanes);
    }
    return legend.y + ROW_HEIGHT - top;
}
