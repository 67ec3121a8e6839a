#include "view/spans/words.h"

#include "heap/decode.h"
#include "heap/lists/list.h"
#include "replay/units.h"

#include <inttypes.h>
#include <stdio.h>

const char *span_word(const Lane *lane, Span span) {
    static const char *const WORDS[] = {
        [SPAN_FRAME] = "header",      [SPAN_HEADER] = "header",     [SPAN_PAYLOAD] = "data",
        [SPAN_PADDING] = "pad",       [SPAN_FOOTER] = "footer",     [SPAN_HOLE] = "space",
        [SPAN_RESERVED] = "reserved", [SPAN_UNUSABLE] = "unusable", [SPAN_HEADS] = "heads",
        [SPAN_LINKS] = "links"};
    const Heap *heap = lane_heap(lane);
    if (span.kind == SPAN_HEADS && heap->shape.lists == 1) {
        return "head";
    }
    return span.kind == SPAN_FRAME && span.range.from == heap->state.end ? "end" : WORDS[span.kind];
}

Numeral hole_word(const Lane *lane, Block hole) {
    const Heap *heap = lane_heap(lane);
    bool has_place = heap->shape.lists == 1 && list_has(hole);
    return has_place ? ordinal(list_position(heap, hole)) : (Numeral){"free"};
}

Name name_as_leaked(Name name) {
    Name marked;
    snprintf(marked.text, sizeof marked.text, "!%.*s", NAME_LONGEST, name.text);
    return marked;
}

Numeral byte_in_hex(uint8_t byte) {
    Numeral hex;
    snprintf(hex.text, sizeof hex.text, "%02x", byte);
    return hex;
}

/* As it is stored: an address, or 0 for none. */
static Numeral link_value(const Lane *lane, uint32_t link) {
    return link == NO_ADDRESS ? grouped(0) : lane_address(lane, link);
}

LinkLabels link_labels(const Lane *lane, Block hole, bool in_words) {
    Links links = list_links(lane_heap(lane), hole);
    LinkLabels labels;
    snprintf(labels.next.text, sizeof labels.next.text, "%s%.16s", in_words ? "next " : "→",
             link_value(lane, links.next).text);
    snprintf(labels.previous.text, sizeof labels.previous.text, "%s%.16s", in_words ? "prev " : "←",
             link_value(lane, links.previous).text);
    return labels;
}

static void add_words(const Heap *heap, uint32_t at, const Word *words, Text *out) {
    for (const Word *word = words; word->width; at += word->width, word++) {
        int64_t value = heap_word(heap, at, *word);
        text_add(out, word == words ? "" : " ");
        if (word->kind == WORD_CHARACTER) {
            text_add_char(out, (uint32_t)value);
        } else {
            text_addf(out, "%" PRId64, value);
        }
    }
}

static void add_fields(const Heap *heap, Span span, Text *out) {
    for (const Field *field = heap->shape.fields; field->name; field++) {
        if (field->kind != FIELD_SPARE &&
            (field->kind != FIELD_OF_PREVIOUS || span.kind != SPAN_FOOTER)) {
            text_addf(out, "%s%" PRId64, field == heap->shape.fields ? "" : "/",
                      heap_field(heap, span.range.from, *field));
        }
    }
}

void span_add_value(const Lane *lane, Span span, Text *out) {
    const Heap *heap = lane_heap(lane);
    if (span.kind == SPAN_HEADS) {
        for (uint32_t list = 0; list < heap->shape.lists; list++) {
            text_addf(out, "%s%s", list ? " " : "", link_value(lane, list_head(heap, list)).text);
        }
    } else if (span.kind == SPAN_LINKS) {
        LinkLabels labels = link_labels(lane, span.block, true);
        text_addf(out, "%s, %s", labels.next.text, labels.previous.text);
    } else if (span.kind == SPAN_FRAME && span.range.from < heap->shape.prefix) {
        add_words(heap, span.range.from, heap->shape.prefix_words, out);
    } else if (span_is_bookkeeping(span)) {
        add_fields(heap, span, out);
    }
}
