#include "replay/explain/phrases.h"

#include "support/slice.h"

#include <stdio.h>
#include <stdlib.h>

void explanation_free(Explanation *explanation) {
    text_free(&explanation->verdict);
    text_free(&explanation->sentence);
    text_free(&explanation->working);
    free(explanation->notes.items);
    free(explanation->culprits.items);
    *explanation = (Explanation){0};
}

void say(const Telling *telling, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_addv(&telling->out->sentence, format, arguments);
    va_end(arguments);
}

void note(const Telling *telling, Block where, Tone tone, const char *format, ...) {
    if (!where.size) {
        return;
    }
    Note added = {.from = where.at, .to = block_end(where), .tone = tone};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(added.text, sizeof added.text, format, arguments);
    va_end(arguments);
    LIST_PUSH(telling->out->notes, added);
}

void verdict(const Telling *telling, Tone tone, const char *word) {
    telling->out->tone = tone;
    text_add(&telling->out->verdict, word);
}

Numeral amount_of(const Telling *telling, uint64_t bytes) {
    return shown_amount(telling->lane, bytes);
}

Numeral capacity_of(const Telling *telling, Block block) {
    return amount_of(telling, heap_capacity(telling->heap, block));
}

Numeral room_of(const Telling *telling, Block hole) {
    return amount_of(telling,
                     hole.size - telling->heap->shape.hole_header - telling->heap->shape.footer);
}

Numeral wanted_by(const Telling *telling, const Event *search) {
    const Shape *shape = &telling->heap->shape;
    return amount_of(telling,
                     shape->holes_differ && !shape->hole_header ? search->need : telling->op->size);
}

Name name_of(const Telling *telling, Step origin) {
    return lane_block_name(telling->lane, origin);
}

Numeral address_of(const Telling *telling, uint32_t address) {
    return shown_address(telling->lane, address);
}

typedef Numeral Spelling(uint64_t bytes);

static const char *rounding_of(const Heap *heap, uint64_t sum, uint64_t need) {
    if (heap_halves(heap) && need > heap->shape.smallest_block) {
        return "rounded up to a power of two,";
    }
    bool is_least = need - sum >= heap->shape.align || heap_halves(heap);
    return is_least ? "raised to the smallest block," : "rounded up to";
}

static void add_working(const Heap *heap, const Event *measure, Spelling *spell, Text *out) {
    const Shape *shape = &heap->shape;
    uint32_t overhead = shape->header + shape->footer;
    bool is_countable = measure->need != UINT64_MAX;
    uint64_t size = shape->grain && is_countable ? measure->need - overhead : measure->amount;
    text_add(out, spell(measure->amount).text);
    if (size != measure->amount) {
        text_addf(out, ", rounded up to %s%s", spell(size).text, overhead ? "," : "");
    }
    if (shape->header) {
        text_addf(out, " + %u header", shape->header);
    }
    if (shape->footer) {
        text_addf(out, " + %u footer", shape->footer);
    }
    if (!is_countable) {
        text_add(out, ": more than 64 bits can count");
        return;
    }
    if (overhead) {
        text_addf(out, " = %s", spell(size + overhead).text);
    }
    if (measure->need != size + overhead) {
        text_addf(out, ", %s %s", rounding_of(heap, size + overhead, measure->need),
                  spell(measure->need).text);
    }
    text_add(out, is_digit(out->bytes[out->length - 1]) ? " B" : "");
    text_add(out, overhead ? "" : ", with no header or footer");
}

void add_size_working(const Heap *heap, const Event *measure, Text *out) {
    add_working(heap, measure, grouped, out);
}

void add_step_working(const Telling *telling, const Event *measure, Text *out) {
    add_working(telling->heap, measure, lane_counts_in_k(telling->lane) ? in_whole_units : grouped,
                out);
}
