/* What is written inside a span: the fullest of its labels that fits, turned upright if need be. */
#include "heap/decode.h"
#include "replay/units.h"
#include "support/bounds.h"
#include "view/spans/styles.h"
#include "view/spans/words.h"
#include "view/svg/figure.h"

enum { NAME_SIZE = 18, DETAIL_SIZE = 15, SMALL_SIZE = 12, TURNED_SIZE = 11, CLEARANCE = 2 };

typedef struct {
    Canvas canvas;
    const Lane *lane;
    Box box;
    Style style;
    bool is_textured; /* words then get a plain patch behind them */
} Plate;

static void clear_behind(Plate plate, double y, double width, double height) {
    if (plate.is_textured) {
        Box patch = {plate.box.x + (plate.box.width - width) / 2, y - height / 2, width, height};
        svg_rectangle(plate.canvas, patch, paint_of(plate.style, plate.canvas.theme).paper, NULL);
    }
}

static bool fits(Plate plate, Style flags, double size, const char *text) {
    Font font = svg_font(plate.canvas, plate.style | flags, size, ALIGN_CENTRE);
    return *text && type_width(font, text) + CLEARANCE <= plate.box.width;
}

/* `line` counts from the middle of the plate, and may be a half. */
static bool try_line(Plate plate, double line, Style flags, double size, const char *text) {
    if (!fits(plate, flags, size, text)) {
        return false;
    }
    Font font = svg_font(plate.canvas, plate.style | flags, size, ALIGN_CENTRE);
    double pitch = plate.box.height < 70 ? 18 : 22;
    double y = plate.box.y + plate.box.height / 2 + line * pitch;
    clear_behind(plate, y, type_width(font, text) + CLEARANCE, size + CLEARANCE);
    svg_text(plate.canvas, plate.box.x + plate.box.width / 2, y, font, text);
    return true;
}

static bool try_any_size(Plate plate, double line, Style flags, double size, const char *text) {
    return try_line(plate, line, flags, size, text) ||
           try_line(plate, line, flags, SMALL_SIZE, text);
}

static bool try_turned(Plate plate, Style flags, const char *text) {
    double size = plate.box.width >= SMALL_SIZE + 4 ? SMALL_SIZE + 1 : TURNED_SIZE;
    Font font = svg_font(plate.canvas, plate.style | flags, size, ALIGN_CENTRE);
    double length = type_width(font, text) + 2 * CLEARANCE;
    double y = plate.box.y + plate.box.height / 2;
    if (!*text || plate.box.width < size || length > plate.box.height) {
        return false;
    }
    clear_behind(plate, y, size, length);
    svg_text_upward(plate.canvas, plate.box.x + plate.box.width / 2, y, font, text);
    return true;
}

static bool try_size(Plate plate, double line, uint32_t bytes) {
    return try_any_size(plate, line, 0, DETAIL_SIZE, shown_size(plate.lane, bytes).text) ||
           try_line(plate, line, 0, SMALL_SIZE, shown_amount(plate.lane, bytes).text) ||
           try_line(plate, line, 0, SMALL_SIZE, brief_size(bytes).text);
}

static bool try_shortened(Plate plate, const char *name) {
    enum { LEAST_WIDTH = 44 };
    Font font = svg_font(plate.canvas, BOLD, SMALL_SIZE, ALIGN_CENTRE);
    Text start = {0};
    type_add_shortened(font, name, plate.box.width - 3 * CLEARANCE, &start);
    bool is_written =
        plate.box.width >= LEAST_WIDTH && try_line(plate, -0.5, BOLD, SMALL_SIZE, start.bytes);
    text_free(&start);
    return is_written;
}

static void label_payload(Plate plate, Step origin) {
    const Lane *lane = plate.lane;
    Name name = lane_block_name(lane, origin);
    uint32_t request = runner_request(lane->viewer, origin);
    bool is_leaked = ledger_is_leaked(&lane->ledger, origin, lane->step);
    if (is_leaked &&
        (plate.box.height < 70 || !try_line(plate, 1.35, BOLD, SMALL_SIZE, "leaked"))) {
        name = name_as_leaked(name);
    }
    if (try_any_size(plate, -0.5, BOLD, NAME_SIZE, name.text) || try_shortened(plate, name.text) ||
        !try_turned(plate, BOLD, name.text)) {
        try_size(plate, 0.5, request);
    }
}

static void label_with_size(Plate plate, const char *word, uint32_t bytes) {
    bool has_word = try_any_size(plate, -0.5, 0, DETAIL_SIZE, word);
    if (!try_size(plate, has_word ? 0.5 : 0, bytes) && !has_word) {
        try_turned(plate, 0, shown_amount(plate.lane, bytes).text);
    }
}

static void label_bookkeeping(Plate plate, Span span) {
    bool is_header = span.kind == SPAN_HEADER;
    Text stored = {0};
    span_add_value(plate.lane, span, &stored);
    const char *value = text_string(&stored);
    if (fits(plate, 0, SMALL_SIZE, value) || !try_turned(plate, 0, value)) {
        const char *word = span_word(plate.lane, span);
        const char *letter = is_header ? "H" : "F";
        bool has_word = span.kind != SPAN_FRAME &&
                        try_line(plate, -0.5, 0, SMALL_SIZE,
                                 fits(plate, 0, SMALL_SIZE, "header") ? word : letter);
        try_any_size(plate, has_word ? 0.5 : 0, 0, DETAIL_SIZE, value);
    }
    text_free(&stored);
}

static void label_links(Plate plate, Block hole) {
    LinkLabels labels = link_labels(plate.lane, hole, true);
    if (!fits(plate, 0, SMALL_SIZE, labels.next.text) ||
        !fits(plate, 0, SMALL_SIZE, labels.previous.text)) {
        labels = link_labels(plate.lane, hole, false);
    }
    try_line(plate, -0.5, 0, SMALL_SIZE, labels.next.text);
    try_line(plate, 0.5, 0, SMALL_SIZE, labels.previous.text);
}

static void label_heads(Plate plate, Span span) {
    const char *word = span_word(plate.lane, span);
    Text values = {0};
    span_add_value(plate.lane, span, &values);
    if (try_line(plate, -0.5, 0, SMALL_SIZE, word)) {
        try_any_size(plate, 0.5, 0, DETAIL_SIZE, values.bytes);
    } else {
        Text both = {0};
        text_addf(&both, "%s %s", word, values.bytes);
        try_turned(plate, 0, try_turned(plate, 0, both.bytes) ? "" : word);
        text_free(&both);
    }
    text_free(&values);
}

static void label_nobodys(Plate plate, const char *word) {
    if (!try_any_size(plate, 0, 0, DETAIL_SIZE, word)) {
        try_turned(plate, 0, word);
    }
}

/* From close by, the bytes themselves run along the top. Returns the height that they take. */
static double label_bytes(const LaneFigure *figure, Plate plate, Span span) {
    enum { MOST_BYTES = 48, HEIGHT = 18 };
    const Heap *heap = lane_heap(figure->lane);
    Range window = figure->scale->window;

    if (range_size(window) > MOST_BYTES || !span_has_bytes(figure->lane, span)) {
        return 0;
    }
    plate.box.height = HEIGHT;
    for (uint32_t at = max_u32(span.range.from, window.from);
         at < min_u32(span.range.to, window.to); at++) {
        plate.box = figure_box(figure, plate.box, (Range){at, at + 1});
        try_line(plate, 0, 0, SMALL_SIZE, byte_in_hex(heap_byte(heap, at)).text);
    }
    return HEIGHT - 4;
}

void label_span(const LaneFigure *figure, Span span, Box box) {
    const Lane *lane = figure->lane;
    Style style = span_style(lane, span);
    Plate plate = {figure->canvas, lane, box, span_label_style(lane, span),
                   paint_of(style, figure->canvas.theme).texture != TEXTURE_NONE};
    double taken = label_bytes(figure, plate, span);
    plate.box.y += taken;
    plate.box.height -= taken;
    if (span.kind == SPAN_PAYLOAD) {
        label_payload(plate, span.block.tag);
    } else if (span.kind == SPAN_HOLE) {
        label_with_size(plate, hole_word(lane, span.block).text,
                        heap_capacity(lane_heap(lane), span.block));
    } else if (span.kind == SPAN_PADDING) {
        label_with_size(plate, "pad", range_size(span.range));
    } else if (span.kind == SPAN_LINKS) {
        label_links(plate, span.block);
    } else if (span.kind == SPAN_HEADS) {
        label_heads(plate, span);
    } else if (!span_is_bookkeeping(span)) {
        label_nobodys(plate, span_word(lane, span));
    } else {
        label_bookkeeping(plate, span);
    }
}
