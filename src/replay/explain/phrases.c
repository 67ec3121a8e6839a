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

static const char *part_at(const Telling *telling, Block block, uint32_t address) {
    uint32_t payload = heap_payload(telling->heap, block);
    if (address < payload) {
        return "header";
    }
    if (address - payload >= heap_capacity(telling->heap, block)) {
        return "footer";
    }
    bool is_padding =
        block.used && address - payload >= runner_request(telling->lane->viewer, block.tag);
    return is_padding ? "padding" : "payload";
}

void say_whose(const Telling *telling, int64_t address) {
    const Heap *heap = telling->heap;
    if (address < 0 || address >= heap->state.size) {
        say(telling, "memory outside the region");
        return;
    }
    Block block = heap_block_at(heap, (uint32_t)address);
    if (!block.size) {
        say(telling, address < heap->shape.prefix ? "the region's header" : "the region's end");
        return;
    }
    const char *part = part_at(telling, block, (uint32_t)address);
    if (block.used) {
        say(telling, "%s's %s", name_of(telling, block.tag).text, part);
    } else if (part[0] == 'p') {
        say(telling, "free space");
    } else {
        say(telling, "a hole's %s", part);
    }
}
