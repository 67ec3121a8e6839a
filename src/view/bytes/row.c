#include "view/bytes/row.h"

#include "heap/decode.h"
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/lettering.h"

#include <stdio.h>

/* The parts of a row, from the left. */
typedef struct {
    Area sign, address, bytes, letters, owners;
} RowParts;

static RowParts parts_of(Area row, Columns columns) {
    RowParts parts = {.sign = take_left(&row, 1)};
    take_left(&row, 1);
    parts.address = take_left(&row, columns.address);
    take_left(&row, 1);
    parts.bytes = take_left(&row, columns.per_row * columns.pitch);
    take_left(&row, columns.has_letters);
    parts.letters = take_left(&row, columns.has_letters ? columns.per_row : 0);
    take_left(&row, 1);
    parts.owners = row;
    return parts;
}

static int column_of(Columns columns, uint32_t address) {
    return (int)(address % (uint32_t)columns.per_row);
}

static Area place_of(Area bytes, Columns columns, uint32_t address) {
    return area_part(bytes, column_of(columns, address) * columns.pitch, 0, columns.pitch, 1);
}

static bool is_fold(Columns columns, Range line) {
    return range_size(line) > (uint32_t)columns.per_row;
}

void draw_offsets(Area row, Columns columns) {
    Area bytes = parts_of(row, columns).bytes;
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
    Span span = span_at(page->lane, address);
    return span.kind == SPAN_HOLE ? ROLE_HOLE_LABEL : span_style(page->lane, span);
}

static Style emphasis(const Page *page, Mark mark, uint32_t address) {
    return page_marks_byte(page, mark, address) ? WRITTEN_FLAGS : 0;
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
    Numeral hex = {"--"};
    if (value != NOT_KEPT) {
        snprintf(hex.text, sizeof hex.text, "%02x", (unsigned)value);
    }
    return hex;
}

static void draw_byte(const RowParts *parts, Columns columns, const Page *page, uint32_t address) {
    Area place = place_of(parts->bytes, columns, address);
    Area letter = area_part(parts->letters, column_of(columns, address), 0, 1, 1);
    Style style = byte_style(page, address);
    Style written = emphasis(page, MARK_WRITTEN, address);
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

static void draw_band(Area band, Style style, Style flags, const char *words) {
    int width = string_width(words);
    area_fill(band, style, ' ');
    for (int x = 1; x < (band.width - width) / 2 - 1; x++) {
        area_set(band, x, 0, style, U'┄');
        area_set(band, band.width - 1 - x, 0, style, U'┄');
    }
    put_centred(band, style | flags, words);
}

static void draw_fold(const RowParts *parts, const Page *page, Range line) {
    Style style = byte_style(page, line.from);
    int value = page_value(page, line.from);
    bool is_damaged = page_marks_byte(page, MARK_DAMAGED, line.from);
    char words[96];
    snprintf(words, sizeof words, "%s%s B %s%s", is_damaged ? "× " : "",
             grouped(range_size(line)).text, value == NOT_KEPT ? "not kept" : "of ",
             value == NOT_KEPT ? "" : hex_of(value).text);
    draw_band(parts->bytes, style, emphasis(page, MARK_WRITTEN, line.from), words);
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
    RowParts parts = parts_of(row, columns);
    line = lane_range(page->lane, line);
    draw_address(&parts, page, line, line.from - (uint32_t)column_of(columns, line.from));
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

static Style entry_style(uint32_t entry) {
    return entry ? ROLE_STATUS : ROLE_QUIET;
}

static void draw_status_fold(Area band, const Page *page, Range line) {
    uint32_t first = heap_status(lane_heap(page->lane), line.from);
    char words[48] = "all 0";
    if (first) {
        snprintf(words, sizeof words, "%u down to %u", first,
                 heap_status(lane_heap(page->lane), line.to - 1));
    }
    draw_band(band, entry_style(first), emphasis(page, MARK_STATUS, line.from), words);
}

/* An entry starts under its own byte. One that is too long takes the next one's place too. */
static void draw_entries(Area bytes, Columns columns, const Page *page, Range line) {
    const Heap *heap = lane_heap(page->lane);
    for (uint32_t at = line.from; at < line.to; at++) {
        Area place = place_of(bytes, columns, at);
        area_fill(place, entry_style(heap_status(heap, at)), ' ');
        area_spot(place, (Spot){SPOT_ADDRESS, page->number, at});
    }
    int end = (column_of(columns, line.to - 1) + 1) * columns.pitch;
    int free_from = 0;
    for (uint32_t at = line.from; at < line.to; at++) {
        char entry[16];
        int width = snprintf(entry, sizeof entry, "%u", heap_status(heap, at));
        int x = column_of(columns, at) * columns.pitch + (width == 1 ? 2 : 1);
        if (x >= free_from && x + width <= end) {
            Area place = area_part(bytes, x, 0, width, 1);
            put(&place, entry_style(heap_status(heap, at)) | emphasis(page, MARK_STATUS, at),
                entry);
            free_from = x + width + 1;
        }
    }
}

void draw_status_line(Area row, Columns columns, const Page *page, Range line) {
    RowParts parts = parts_of(row, columns);
    line = lane_range(page->lane, line);
    put_right(&parts.address, ROLE_QUIET, "status");
    if (page_has_mark(page, MARK_STATUS, line)) {
        area_fill(parts.sign, ROLE_CHANGED, FILL);
    }
    if (is_fold(columns, line)) {
        draw_status_fold(parts.bytes, page, line);
    } else {
        draw_entries(parts.bytes, columns, page, line);
    }
}
