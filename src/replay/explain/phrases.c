#include "replay/explain/phrases.h"

#include "replay/units.h"

#include <stdio.h>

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

Numeral payload_of(const Telling *telling, Block block) {
    return address_of(telling, heap_payload(telling->heap, block));
}

const char *merging_rule(const Telling *telling) {
    return trait_choice(TRAIT_COALESCE, telling->heap->rules.choice[TRAIT_COALESCE])->title;
}

void note_too_small(const Telling *telling, const Event *search, Block hole, Tone tone) {
    note(telling, hole, tone, "%s < %s", room_of(telling, hole).text,
         wanted_by(telling, search).text);
}
