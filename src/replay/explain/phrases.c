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

Name name_of(const Telling *telling, Step origin) {
    return lane_block_name(telling->lane, origin);
}

Numeral address_of(const Telling *telling, uint32_t address) {
    return lane_address(telling->lane, address);
}

void add_size_working(const Heap *heap, const Event *measure, Text *out) {
    const Shape *shape = &heap->shape;
    uint32_t overhead = shape->header + shape->footer;
    text_add(out, grouped(measure->amount).text);
    if (shape->header) {
        text_addf(out, " + %u header", shape->header);
    }
    if (shape->footer) {
        text_addf(out, " + %u footer", shape->footer);
    }
    if (measure->need == UINT64_MAX) {
        text_add(out, ": more than 64 bits can count");
        return;
    }
    if (overhead) {
        text_addf(out, " = %s", grouped(measure->amount + overhead).text);
    }
    if (measure->need != measure->amount + overhead) {
        text_addf(out, ", rounded up to %s", grouped(measure->need).text);
    }
    text_add(out, overhead ? " B" : " B, with no header or footer");
}
