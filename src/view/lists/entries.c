/* What each entry of a list says, and in which tone. */
#include "heap/lists/list.h"
#include "replay/units.h"
#include "support/unicode.h"
#include "view/lists/listing.h"
#include "view/tones.h"

#include <stdio.h>

static bool is_about(const Note *note, Block hole) {
    return note->from == hole.at && note->to == block_end(hole);
}

static Tone tone_of(Listing listing, Block hole) {
    for (size_t i = 0; i < listing.explanation->notes.count; i++) {
        if (is_about(&listing.explanation->notes.items[i], hole)) {
            return listing.explanation->notes.items[i].tone;
        }
    }
    return TONE_QUIET;
}

static bool has_rover(const Heap *heap, uint32_t address) {
    return heap->policy->roves && heap->state.rover == address;
}

/* A size class goes by the whole block, so there the tags are added to the size on the map. */
static void add_size(const Lane *lane, Block hole, Text *out) {
    const Heap *heap = lane_heap(lane);
    uint32_t capacity = heap_capacity(heap, hole);
    if (heap->shape.lists > 1) {
        text_addf(out, " (%s+%u B)", shown_amount(lane, capacity).text, hole.size - capacity);
    } else {
        text_addf(out, " (%s)", shown_size(lane, capacity).text);
    }
}

Entry entry_of_hole(Listing listing, Block hole, EntryForm form) {
    const Heap *heap = lane_heap(listing.lane);
    Tone tone = tone_of(listing, hole);
    Text text = {0};
    text_add(&text, tone_sign(tone));
    if (form <= FORM_PLACE) {
        text_add(&text, ordinal(list_position(heap, hole)).text);
        text_add(&text, form == FORM_PLACE ? "" : ": ");
    }
    if (form != FORM_PLACE) {
        text_add(&text, shown_address(listing.lane, hole.at).text);
    }
    if (form == FORM_PLACE_AND_SIZE || form == FORM_SIZE) {
        add_size(listing.lane, hole, &text);
    }
    text_add(&text, has_rover(heap, hole.at) ? " ◆ rover" : "");
    Entry entry = entry_of_words(text.bytes);
    text_free(&text);
    entry.hole = hole;
    entry.style = tone == TONE_BAD ? ROLE_HOLE_LABEL : ROLE_LINK;
    if (tone == TONE_FOCUS || tone == TONE_GOOD || tone == TONE_PLAIN) {
        entry.style |= tone == TONE_PLAIN ? BOLD : BOLD | REVERSE;
    }
    return entry;
}

Entry entry_of_head(Listing listing) {
    bool roves = has_rover(lane_heap(listing.lane), NO_ADDRESS);
    Entry entry = entry_of_words(roves ? "head ◆ rover" : "head");
    entry.style = ROLE_TEXT | BOLD;
    return entry;
}

Entry entry_of_words(const char *words) {
    Entry entry = {.style = ROLE_QUIET};
    snprintf(entry.text, sizeof entry.text, "%s", words);
    return entry;
}

int entry_columns(const Entry *entry) {
    return string_width(entry->text) + (entry->hole.size ? 2 : 0);
}

static Block listed_at(const Heap *heap, uint32_t address, uint32_t size_class) {
    Block block = address < heap->state.end ? heap_block_at(heap, address) : (Block){0};
    return list_has(block) && list_class(heap, block.size) == size_class ? block : (Block){0};
}

Block listing_focus(Listing listing, uint32_t size_class) {
    const Heap *heap = lane_heap(listing.lane);
    for (size_t i = 0; i < listing.explanation->notes.count; i++) {
        const Note *note = &listing.explanation->notes.items[i];
        bool leads = i == 0 || note->tone == TONE_FOCUS || note->tone == TONE_GOOD;
        Block hole = leads ? listed_at(heap, note->from, size_class) : (Block){0};
        if (hole.size) {
            return hole;
        }
    }
    return heap->policy->roves ? listed_at(heap, heap->state.rover, size_class) : (Block){0};
}
