/* The addresses up the side of a picture. */
#include "replay/units.h"
#include "support/bounds.h"
#include "view/cells/lettering.h"
#include "view/history/chart.h"

/* Counted from the top. */
static int row_of_address(Area area, Range window, uint64_t address) {
    int up = (int)((address - window.from) * (uint64_t)area.height / range_size(window));
    return max_int(area.height - 1 - up, 0);
}

static void label_address(Area gutter, int y, const Lane *lane, uint64_t address) {
    Area label = area_row(gutter, y);
    put_right(&label, ROLE_BORDER, "┤");
    put_right(&label, ROLE_QUIET, shown_address(lane, (uint32_t)address).text);
}

/* Both ends of the window, round numbers in the rows that hold them, and the cursor. */
void draw_addresses(Area gutter, const Chart *chart) {
    enum { ROWS_APART = 2 };
    Range window = chart->extents->window;
    Area line = area_part(gutter, gutter.width - 1, 0, 1, gutter.height);
    area_fill(line, ROLE_BORDER, U'│');
    uint64_t interval = ruler_interval(
        chart->lane, (uint64_t)range_size(window) * ROWS_APART / (uint64_t)gutter.height + 1);
    for (uint64_t at = (window.from / interval + 1) * interval; at < window.to; at += interval) {
        int y = row_of_address(gutter, window, at);
        if (y >= ROWS_APART && y < gutter.height - ROWS_APART) {
            label_address(gutter, y, chart->lane, at);
        }
    }
    label_address(gutter, 0, chart->lane, window.to);
    if (gutter.height > 1) {
        label_address(gutter, gutter.height - 1, chart->lane, window.from);
    }
    if (chart->cursor >= window.from && chart->cursor < window.to) {
        area_set(line, 0, row_of_address(gutter, window, chart->cursor), ROLE_ACCENT | BOLD, U'▶');
    }
}
