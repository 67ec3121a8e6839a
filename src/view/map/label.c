/* What is written inside a span: the fullest of its labels that fits. */
#include "heap/decode.h"
#include "replay/units.h"
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/map/map.h"
#include "view/spans/styles.h"
#include "view/spans/words.h"

#include <stdio.h>

enum { CELLS_TO_SHOW_A_BYTE = 3 };

/* With a space on each side where there is room, to part it from a fill pattern. */
static bool try_label(Area row, Style style, const char *text) {
    int width = string_width(text);
    if (width == 0 || width > row.width || row.height == 0) {
        return false;
    }
    if (width + 4 <= row.width) {
        area_fill(area_part(row, (row.width - width) / 2 - 1, 0, width + 2, 1), style, ' ');
    }
    put_centred(row, style, text);
    return true;
}

static bool is_lettered(const Cell *cell) {
    return cell && cell->glyph > ' ' && cell->glyph != U'▏';
}

/* Without its first cell if a word ends just before it, so that two numbers never read as one. */
static Area apart_from_word(Area row) {
    if (is_lettered(area_cell_before(row))) {
        take_left(&row, 1);
    }
    return row;
}

static bool try_size(const Map *map, Area row, Style style, uint32_t bytes) {
    row = apart_from_word(row);
    return try_label(row, style, shown_size(map->lane, bytes).text) ||
           try_label(row, style, shown_amount(map->lane, bytes).text) ||
           try_label(row, style, brief_size(bytes).text);
}

static bool try_both(const Map *map, Area row, Style style, const char *name, uint32_t bytes) {
    char both[sizeof(Name) + sizeof(Numeral)];
    snprintf(both, sizeof both, "%s %s", name, shown_briefly(map->lane, bytes).text);
    return string_width(both) + 2 <= row.width && try_label(row, style, both);
}

/* The row of a span's name. Its size goes in the next, so that the two are centred together. */
static int name_row(Area area) {
    return max_int(area.height - 1, 0) / 2;
}

static void label_payload(const Map *map, Span span, Area area) {
    Style style = span_style(map->lane, span);
    Name name = lane_block_name(map->lane, span.block.tag);
    uint32_t request = runner_request(map->lane->viewer, span.block.tag);
    int row = name_row(area);
    if (ledger_is_leaked(&map->lane->ledger, span.block.tag, map->lane->step)) {
        Area above = area_row(area, row - 1);
        if (!try_label(above, style, "leaked") && !try_label(above, style, "!")) {
            name = name_as_leaked(name);
        }
    }
    if (area.height == 1 && try_both(map, area, style, name.text, request)) {
        return;
    }
    if (!try_label(area_row(area, row), style | BOLD, name.text) && area.width > 4) {
        put_centred(area_row(area, row), style | BOLD, name.text);
    }
    try_size(map, area_row(area, row + 1), style, request);
}

static void label_hole(const Map *map, Span span, Area area) {
    uint32_t capacity = heap_capacity(lane_heap(map->lane), span.block);
    Numeral word = hole_word(map->lane, span.block);
    if (area.height > 1) {
        try_label(apart_from_word(area_row(area, name_row(area))), ROLE_HOLE_LABEL, word.text);
        try_size(map, area_row(area, name_row(area) + 1), ROLE_HOLE_LABEL, capacity);
    } else if (!try_both(map, area, ROLE_HOLE_LABEL, word.text, capacity)) {
        try_size(map, area_inset(area, 1, 0), ROLE_HOLE_LABEL, capacity);
    }
}

static void label_padding(const Map *map, Span span, Area area) {
    Style style = with_hue(ROLE_PAYLOAD, span_style(map->lane, span) >> HUE_SHIFT);
    area = area_inset(area, 1, 0);
    if (area.height > 2 && try_label(area_row(area, name_row(area)), style, "pad")) {
        try_size(map, area_row(area, name_row(area) + 1), style, range_size(span.range));
    }
}

/* Links that fill their hole leave no other place for its word. */
static void label_links(const Map *map, Span span, Area area) {
    const Heap *heap = lane_heap(map->lane);
    int row = name_row(area);
    if (range_size(span.range) == heap_capacity(heap, span.block)) {
        try_label(area_row(area, max_int(row - 1, 0)), ROLE_LINK,
                  hole_word(map->lane, span.block).text);
        row = max_int(row, 1);
    }
    LinkLabels labels = link_labels(map->lane, span.block, true);
    if (max_int(string_width(labels.next.text), string_width(labels.previous.text)) > area.width) {
        labels = link_labels(map->lane, span.block, false);
    }
    try_label(area_row(area, row), ROLE_LINK, labels.next.text);
    try_label(area_row(area, row + 1), ROLE_LINK, labels.previous.text);
}

static void label_heads(const Map *map, Span span, Area area) {
    Text values = {0};
    span_add_value(map->lane, span, &values);
    try_label(area_row(area, name_row(area)), ROLE_LINK, span_word(map->lane, span));
    try_label(area_row(area, name_row(area) + 1), ROLE_LINK, values.bytes);
    text_free(&values);
}

/* Too narrow for its word, it spells it downward. */
static void label_nobodys(Area area, const char *word) {
    int length = string_width(word);
    if (try_label(area_row(area, name_row(area)), ROLE_RESERVED, word) || area.height < length) {
        return;
    }
    for (int i = 0; i < length; i++) {
        area_set(area, area.width / 2, (area.height - length) / 2 + i, ROLE_RESERVED,
                 (uint32_t)word[i]);
    }
}

/* Whether the value that ends at this cell matters less than the header's after it. A footer only
 * repeats its own header, so it always makes room. The region's header does when it must. */
static bool gives_way(const Cell *cell) {
    Role role = cell ? style_role(cell->style) : ROLE_TEXT;
    return role == ROLE_FOOTER || role == ROLE_HOLE_FOOTER ||
           (role == ROLE_FRAME && cell_is_digit(cell));
}

static void clear_value_before(Area row) {
    Area line = {row.grid, 0, row.y, row.x, 1};
    Role role = style_role(area_cell_before(row)->style);
    for (int x = row.x - 1; x >= 0 && style_role(area_cell(line, x, 0)->style) == role; x--) {
        area_cell(line, x, 0)->glyph = FILL;
    }
}

/* A label may cover the seam where the rows above and below still show it, but a value may not
 * run into the size of the block before. */
static bool try_tag_label(Area area, Area beside_seam, int row, Style style, const char *text) {
    Area line = area_row(area, row);
    const Cell *before = area_cell_before(line);
    bool may_cover_seam = area.height > 1 && (gives_way(before) || !cell_is_digit(before));
    bool fits = try_label(area_row(beside_seam, row), style, text) ||
                (may_cover_seam && try_label(line, style, text));
    if (fits && string_width(text) > 1 && is_lettered(area_cell(line, 0, 0)) && gives_way(before)) {
        clear_value_before(line);
    }
    return fits;
}

static void label_bookkeeping(const Map *map, Span span, Area area, Area beside_seam) {
    Style style = span_style(map->lane, span);
    int row = name_row(area);
    Text value = {0};
    span_add_value(map->lane, span, &value);
    if (span.kind == SPAN_FRAME && span.range.from < lane_heap(map->lane)->shape.prefix) {
        /* The value of a list's head may end just before. */
        take_left(&area, apart_from_word(area_row(area, row + 1)).x - area.x);
        beside_seam = area;
    }
    /* In a single row, a value needs a margin to stand apart from its neighbours. */
    bool has_value = area.height > 1
                         ? try_tag_label(area, beside_seam, row + 1, style, text_string(&value))
                         : try_label(area_inset(area, 1, 0), style, text_string(&value));
    text_free(&value);
    if (span.kind == SPAN_FRAME || (has_value && area.height == 1)) {
        return;
    }
    bool is_header = span.kind == SPAN_HEADER;
    if (!try_label(area_row(area_inset(area, 1, 0), row), style, span_word(map->lane, span))) {
        try_tag_label(area, beside_seam, row, style, is_header ? "H" : "F");
    }
}

/* Zoomed in far enough, the bar's top row shows the bytes themselves. */
static void label_bytes(const Map *map, Span span) {
    const Scale *scale = map->scale;
    const Heap *heap = lane_heap(map->lane);
    bool is_close =
        (uint64_t)range_size(scale->window) * CELLS_TO_SHOW_A_BYTE <= (uint64_t)scale->cells;
    if (!is_close || !span_has_bytes(map->lane, span) || map->shape.heights[BAND_BAR] < 3) {
        return;
    }
    Style style = span_label_style(map->lane, span);
    for (uint32_t at = max_u32(span.range.from, scale->window.from);
         at < min_u32(span.range.to, scale->window.to); at++) {
        Area row =
            area_row(map_widest_piece(map, BAND_BAR, scale_cells(scale, (Range){at, at + 1})), 0);
        area_fill(row, style, ' ');
        take_left(&row, 1);
        try_label(row, style, byte_in_hex(heap_byte(heap, at)).text);
    }
}

void draw_label(const Map *map, Span span, CellRange cells) {
    Area area = map_widest_piece(map, BAND_BAR, cells);
    Area beside_seam = area;
    take_left(&beside_seam, span_starts_block(span));
    label_bytes(map, span);
    if (span.kind == SPAN_PAYLOAD) {
        label_payload(map, span, beside_seam.width ? beside_seam : area);
    } else if (span.kind == SPAN_HOLE) {
        label_hole(map, span, beside_seam);
    } else if (span.kind == SPAN_PADDING) {
        label_padding(map, span, area);
    } else if (span.kind == SPAN_LINKS) {
        label_links(map, span, area);
    } else if (span.kind == SPAN_HEADS) {
        label_heads(map, span, area);
    } else if (!span_is_bookkeeping(span)) {
        label_nobodys(area, span_word(map->lane, span));
    } else if (area.height > 1 || area.width > 1) {
        label_bookkeeping(map, span, area, beside_seam);
    }
}
