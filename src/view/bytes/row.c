#include "view/bytes/row.h"

#include "replay/units.h"
#include "view/bytes/parts.h"
#include "view/cells/lettering.h"
#include "view/spans/styles.h"
#include "view/spans/words.h"

#include <stdio.h>

void draw_offsets(Area row, Columns columns) {
    Area bytes = row_parts(row, columns).bytes;
    for (int column = 0; column < columns.per_row; column++) {
        Area place = take_left(&bytes, columns.pitch);
        take_left(&place, 1);
        putf(&place, ROLE_QUIET, column < 10 ? "+%d" : "%d", column);
    }
}

/* The map's colour, in a form that digits can be read on. */
static Style byte_style(const Page *page, uint32_t address) {
    if (page_marks_byte(page, MARK_DAMAGED, address)) {
        return ROLE_DAMAGE;
    }
    return span_label_style(page->lane, span_at(page->lane, address));
}

/* The cell before a byte's digits tells without colour what the colours tell. */
static uint32_t lead_glyph(const Page *page, uint32_t address) {
    Span span = span_at(page->lane, address);
    if (page_marks_byte(page, MARK_CURSOR, address)) {
        return U'▶';
    }
    if (page_marks_byte(page, MARK_DAMAGED, address)) {
        return U'×';
    }
    if (span.block.size && address == span.block.at) {
        return U'▏';
    }
    return span.kind == SPAN_PADDING || span.kind == SPAN_HOLE ? FILL : ' ';
}

static Numeral hex_of(int value) {
    return value == NOT_KEPT ? (Numeral){"--"} : byte_in_hex((uint8_t)value);
}

static void draw_byte(const RowParts *parts, Columns columns, const Page *page, uint32_t address) {
    Area place = byte_place(parts->bytes, columns, address);
    Area letter = area_part(parts->letters, byte_column(columns, address), 0, 1, 1);
    Style style = byte_style(page, address);
    Style written = mark_emphasis(page, MARK_WRITTEN, address);
    int value = page_value(page, address);
    Spot spot = {SPOT_ADDRESS, page->number, address};
    area_spot(place, spot);
    area_spot(letter, spot);
    area_fill(letter, style, value > ' ' && value < 0x7f ? (uint32_t)value : U'·');
    area_fill(place, style, ' ');
    uint32_t lead = lead_glyph(page, address);
    area_fill(take_left(&place, 1),
              lead == FILL ? span_style(page->lane, span_at(page->lane, address)) : style, lead);
    put(&place, style | written, hex_of(value).text);
}

static void draw_fold(const RowParts *parts, const Page *page, Range line) {
    Style style = byte_style(page, line.from);
    int value = page_value(page, line.from);
    bool is_damaged = page_marks_byte(page, MARK_DAMAGED, line.from);
    char words[96];
    snprintf(words, sizeof words, "%s%s B %s%s", is_damaged ? "× " : "",
             grouped(range_size(line)).text, value == NOT_KEPT ? "not kept" : "of ",
             value == NOT_KEPT ? "" : hex_of(value).text);
    draw_fold_band(parts->bytes, style, mark_emphasis(page, MARK_WRITTEN, line.from), words);
    area_fill(parts->letters, style, ' ');
    area_spot(parts->bytes, (Spot){SPOT_ADDRESS, page->number, line.from});
}

static void draw_address(const RowParts *parts, const Page *page, Range line, uint32_t address) {
    Area column = parts->address;
    bool is_damaged = page_has_mark(page, MARK_DAMAGED, line);
    bool is_written = page_has_mark(page, MARK_WRITTEN, line);
    if (is_damaged || is_written) {
        area_fill(parts->sign, is_damaged ? ROLE_DAMAGE : ROLE_CHANGED, FILL);
    }
    put_right(&column, is_damaged || is_written ? ROLE_TEXT | BOLD : ROLE_QUIET,
              lane_address(page->lane, address).text);
}

/* Whether this row and the one above it lie in one span. */
static bool has_same_owner(Columns columns, const Page *page, Range line) {
    Range span = span_at(page->lane, line.from).range;
    return span.from + (uint32_t)columns.per_row <= line.from && line.to <= span.to;
}

void draw_line(Area row, Columns columns, const Page *page, Range line, bool is_first) {
    RowParts parts = row_parts(row, columns);
    line = lane_range(page->lane, line);
    draw_address(&parts, page, line, line.from - (uint32_t)byte_column(columns, line.from));
    if (!is_first && !is_fold(columns, line) && has_same_owner(columns, page, line)) {
        put(&parts.owners, ROLE_BORDER, "│");
    } else {
        draw_owners(parts.owners, page->lane, line);
    }
    if (is_fold(columns, line)) {
        draw_fold(&parts, page, line);
        return;
    }
    for (uint32_t at = line.from; at < line.to; at++) {
        draw_byte(&parts, columns, page, at);
    }
}
