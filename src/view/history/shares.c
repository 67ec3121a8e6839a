/* The region split into live, padding, metadata and free. */
#include "replay/units.h"
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/history/chart.h"

#include <stdio.h>

enum { SHARE_COUNT = 4, NARROWEST_BAR = 16 };

typedef struct {
    const char *name, *short_name;
    Style style;
    uint32_t bytes;
    int cells;
} Share;

/* Every share that is not 0 has a cell, and the rest go in proportion. */
static void share_out(Share *shares, uint32_t region, int cells) {
    for (int i = 0; i < SHARE_COUNT; i++) {
        shares[i].cells = shares[i].bytes > 0;
        cells -= shares[i].cells;
    }
    uint64_t bytes = 0;
    int given = 0;
    for (int i = 0; cells > 0 && i < SHARE_COUNT; i++) {
        bytes += shares[i].bytes;
        int due = (int)((bytes * (uint64_t)cells + region / 2) / region);
        shares[i].cells += due - given;
        given = due;
    }
}

typedef enum { KEY_FULL, KEY_SHORT, KEY_NAMES } KeyForm;

/* The same width at every step, so that the bar beside it stays put. */
static int entry_columns(const Share *share, KeyForm form, int for_value) {
    int name = string_width(form == KEY_FULL ? share->name : share->short_name);
    return 3 + name + (form == KEY_NAMES ? 0 : 1 + for_value);
}

static int key_columns(const Share *shares, KeyForm form, int for_value) {
    int columns = 0;
    for (int i = 0; i < SHARE_COUNT; i++) {
        columns += entry_columns(&shares[i], form, for_value);
    }
    return columns;
}

static void draw_key(Area *row, const Lane *lane, const Share *shares, uint32_t region) {
    int for_value = string_width(brief_size(min_u32(region, 9999)).text);
    KeyForm form = KEY_FULL;
    if (2 * key_columns(shares, form, for_value) > row->width) {
        bool has_room = key_columns(shares, KEY_SHORT, for_value) + NARROWEST_BAR <= row->width;
        form = has_room ? KEY_SHORT : KEY_NAMES;
    }
    Area key = take_right(row, key_columns(shares, form, for_value));
    for (const Share *share = shares; share < shares + SHARE_COUNT; share++) {
        Area entry = take_left(&key, entry_columns(share, form, for_value));
        take_left(&entry, 1);
        put_swatch(&entry, share->style, 1);
        putf(&entry, ROLE_QUIET, " %s", form == KEY_FULL ? share->name : share->short_name);
        if (form != KEY_NAMES) {
            putf(&entry, ROLE_TEXT, " %s", shown_briefly(lane, share->bytes).text);
        }
    }
    take_right(row, 1);
}

void draw_shares(Area row, const Lane *lane) {
    Figures figures = figures_of(lane->viewer);
    Share shares[SHARE_COUNT] = {
        {"live", "live", with_hue(ROLE_PAYLOAD, 1), .bytes = figures.tally.live},
        {"padding", "pad", with_hue(ROLE_PADDING, 1), .bytes = figures.padding},
        {"metadata", "meta", ROLE_HEADER, .bytes = figures.metadata},
        {"free", "free", ROLE_HOLE, .bytes = figures.free},
    };
    draw_key(&row, lane, shares, figures.region);
    share_out(shares, figures.region, row.width);
    /* Rounding the running total makes the percentages add up to 100. */
    double bytes = 0;
    for (const Share *share = shares; share < shares + SHARE_COUNT; share++) {
        int before = whole_percent(bytes / figures.region);
        bytes += share->bytes;
        Area part = take_left(&row, share->cells);
        char percent[16];
        int width = snprintf(percent, sizeof percent, "%d%%",
                             whole_percent(bytes / figures.region) - before);
        area_fill(part, share->style, FILL);
        if (width + 2 <= part.width) {
            put_centred(part, share->style == ROLE_HOLE ? ROLE_HOLE_LABEL : share->style, percent);
        }
    }
}
