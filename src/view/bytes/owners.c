/* Whose bytes a row holds. */
#include "replay/units.h"
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/bytes/row.h"
#include "view/cells/lettering.h"
#include "view/spans/styles.h"
#include "view/spans/words.h"

typedef enum { DETAIL_VALUES, DETAIL_PARTS, DETAIL_INITIALS, DETAIL_NAMES } Detail;

/* The addresses of the block or frame that a span belongs to. */
static Range owner_range(Span span) {
    return span.block.size ? (Range){span.block.at, block_end(span.block)} : span.range;
}

static void add_name(const Lane *lane, Span span, Text *out) {
    if (!span.block.size) {
        text_add(out, "region");
    } else {
        text_add(out, span.block.used ? lane_block_name(lane, span.block.tag).text : "free");
    }
}

static void add_part(const Lane *lane, Span span, Detail detail, Text *out) {
    bool is_tag = span.kind == SPAN_HEADER || span.kind == SPAN_FOOTER;
    Text value = {0};
    if (span_is_bookkeeping(span)) {
        span_add_value(lane, span, &value);
    } else {
        text_add(&value, shown_size(lane, range_size(span.range)).text);
    }
    if (detail != DETAIL_INITIALS) {
        text_add(out, out->length ? ", " : " ");
        /* The owner's name has just said "reserved". */
        text_add(out, span.kind == SPAN_RESERVED ? "space" : span_word(lane, span));
        if (detail == DETAIL_VALUES && value.length) {
            text_addf(out, " %s", value.bytes);
        }
    } else if (is_tag) {
        text_add(out, span.kind == SPAN_HEADER ? " H" : " F");
    }
    text_free(&value);
}

static void add_parts(const Lane *lane, Range range, Detail detail, Text *out) {
    for (uint32_t at = range.from; detail != DETAIL_NAMES && at < range.to;) {
        Span span = span_at(lane, at);
        add_part(lane, span, detail, out);
        at = span.range.to;
    }
}

static Style name_style(const Lane *lane, Span span) {
    if (!span.block.size) {
        return ROLE_FRAME;
    }
    return span_label_style(lane, span_of_block(span.block)) | (span.block.used ? BOLD : 0);
}

/* Returns the columns that it takes, so an empty row serves to measure. */
static int put_owners(Area row, const Lane *lane, Range range, Detail detail) {
    Text name = {0};
    Text parts = {0};
    int width = 0;
    for (uint32_t at = range.from; at < range.to;) {
        Span span = span_at(lane, at);
        Range owned = {at, min_u32(owner_range(span).to, range.to)};
        text_clear(&name);
        text_clear(&parts);
        add_name(lane, span, &name);
        add_parts(lane, owned, detail, &parts);
        text_add(&parts, owned.to == range.to ? "" : (detail < DETAIL_INITIALS ? "  " : " "));
        put(&row, name_style(lane, span), text_string(&name));
        put(&row, ROLE_QUIET, text_string(&parts));
        width += string_width(text_string(&name)) + string_width(text_string(&parts));
        at = owned.to;
    }
    text_free(&name);
    text_free(&parts);
    return width;
}

void draw_owners(Area row, const Lane *lane, Range range) {
    Area nowhere = area_part(row, 0, 0, 0, 1);
    Detail detail = DETAIL_VALUES;
    while (detail < DETAIL_NAMES && put_owners(nowhere, lane, range, detail) > row.width) {
        detail++;
    }
    put_owners(row, lane, range, detail);
}
