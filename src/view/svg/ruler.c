/* Addresses above the bar, each on a tick. The first to claim a place keeps it. */
#include "replay/units.h"
#include "view/svg/figure.h"
#include "view/svg/row.h"

#include <stdlib.h>

enum { NUMBER_HEIGHT = 16, TICK_HEIGHT = 5, NUMBER_SIZE = 13 };

typedef struct {
    const LaneFigure *figure;
    Box line;
    Row row;
    Text ticks;
} Ruler;

static void mark_address(Ruler *ruler, uint32_t address, Style style) {
    const LaneFigure *figure = ruler->figure;
    Range range = figure_range(figure);
    double x = figure_x(figure, address);
    Font font = svg_font(figure->canvas, style, NUMBER_SIZE, ALIGN_CENTRE);
    if (address >= range.from && address <= range.to &&
        row_try_text(&ruler->row, figure->canvas, ruler->line, x, font,
                     shown_address(figure->lane, address).text)) {
        path_add_line(&ruler->ticks, x, box_bottom(ruler->line), 0, TICK_HEIGHT);
    }
}

static void mark_blocks(Ruler *ruler, Range range) {
    for (uint32_t at = range.from; at < range.to;) {
        Span span = span_at(ruler->figure->lane, at);
        mark_address(ruler, span.block.size ? span.block.at : at, ROLE_QUIET);
        at = span.block.size ? block_end(span.block) : span.range.to;
    }
}

static void mark_round_numbers(Ruler *ruler, Range range, uint32_t most) {
    uint64_t interval =
        ruler_interval(ruler->figure->lane, range_size(ruler->figure->scale->window) / most + 1);
    for (uint64_t at = range.from - range.from % interval; at < range.to; at += interval) {
        mark_address(ruler, (uint32_t)at, ROLE_QUIET);
    }
}

double band_of_ruler(const LaneFigure *figure, double top) {
    enum { MOST_ON_A_LONG_RULER = 12, MOST_BYTES_NUMBERED = 40 };
    Ruler ruler = {figure, band_box(top, NUMBER_HEIGHT), {0}, {0}};
    Range range = figure_range(figure);
    if (figure->explanation->notes.count && !figure->scale->is_dense) {
        mark_address(&ruler, figure->explanation->notes.items[0].from, ROLE_TEXT | BOLD);
    }
    if (range_size(range)) {
        mark_address(&ruler, range.from, ROLE_QUIET);
        mark_address(&ruler, range.to, ROLE_QUIET);
    }
    if (figure->scale->is_dense) {
        mark_round_numbers(&ruler, range, MOST_ON_A_LONG_RULER);
    } else {
        mark_blocks(&ruler, range);
    }
    if (range_size(figure->scale->window) < MOST_BYTES_NUMBERED) {
        mark_round_numbers(&ruler, range, MOST_BYTES_NUMBERED);
    }
    svg_stroke(figure->canvas, &ruler.ticks, paint_of(ROLE_QUIET, figure->canvas.theme).ink, 1);
    free(ruler.row.items);
    return NUMBER_HEIGHT + TICK_HEIGHT;
}
