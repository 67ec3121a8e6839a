#include "replay/explain/phrases.h"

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

Numeral capacity_of(const Telling *telling, Block block) {
    return grouped(heap_capacity(telling->heap, block));
}

Numeral room_of(const Telling *telling, Block hole) {
    return grouped(hole.size - telling->heap->shape.hole_header - telling->heap->shape.footer);
}

Numeral wanted_by(const Telling *telling, const Event *search) {
    const Shape *shape = &telling->heap->shape;
    return grouped(shape->holes_differ && !shape->hole_header ? search->need : telling->op->size);
}

Name name_of(const Telling *telling, Step origin) {
    return lane_block_name(telling->lane, origin);
}

Numeral address_of(const Telling *telling, uint32_t address) {
    return lane_address(telling->lane, address);
}

static void add_rounding(const Heap *heap, uint64_t sum, uint64_t need, Text *out) {
    const Shape *shape = &heap->shape;
    bool is_least = need - sum >= shape->align;
    if (heap_halves(heap) && need > shape->smallest_block) {
        text_addf(out, ", rounded up to a power of two, %s", grouped(need).text);
    } else if (is_least || heap_halves(heap)) {
        text_addf(out, ", raised to the smallest block, %s", grouped(need).text);
    } else {
        text_addf(out, ", rounded up to %s", grouped(need).text);
    }
}

void add_size_working(const Heap *heap, const Event *measure, Text *out) {
    const Shape *shape = &heap->shape;
    uint32_t overhead = shape->header + shape->footer;
    bool is_countable = measure->need != UINT64_MAX;
    uint64_t size = shape->grain && is_countable ? measure->need - overhead : measure->amount;
    text_add(out, grouped(measure->amount).text);
    if (size != measure->amount) {
        text_addf(out, ", rounded up to %s%s", grouped(size).text, overhead ? "," : "");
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
        text_addf(out, " = %s", grouped(size + overhead).text);
    }
    if (measure->need != size + overhead) {
        add_rounding(heap, size + overhead, measure->need, out);
    }
    text_add(out, overhead ? " B" : " B, with no header or footer");
}
