/* Which size classes are shown, and which of them the step searches. */
#include "heap/lists/list.h"
#include "view/lists/listing.h"
#include "view/tones.h"

#include <stdio.h>

typedef enum { EMPTY_SHOWN, EMPTY_FOLDED, EMPTY_LEFT_OUT } EmptyClasses;

int classes_in_reach(const Heap *heap) {
    return (int)list_class(heap, heap->state.end - heap->shape.prefix) + 1;
}

/* A map that explains nothing, such as a quiz's, must not give the search away. */
static const Event *search_of(Listing listing) {
    bool is_told = listing.lane->step && listing.explanation->sentence.length;
    return is_told ? journal_event(&listing.lane->journal, EVENT_SEARCH) : NULL;
}

static bool has_ended(const Lane *lane, const Event *search) {
    if (!lane->stage) {
        return true;
    }
    const Event *shown = lane_stage_event(lane, lane->stage);
    return shown == search ? lane->stages.items[lane->stage - 1].kind != STAGE_LOOK
                           : shown > search;
}

static Shelf shelf_of(Listing listing, uint32_t size_class) {
    const Heap *heap = lane_heap(listing.lane);
    const Event *search = search_of(listing);
    Shelf shelf = {size_class, size_class, list_length(heap, size_class), TONE_PLAIN, ""};
    bool finds = search && search->block.size && has_ended(listing.lane, search) &&
                 list_class(heap, search->block.size) == size_class;
    if (search && list_class(heap, search->need) == size_class) {
        shelf.tone = TONE_FOCUS;
        shelf.remark = finds ? "searched first; taken from here" : "searched first";
    } else if (finds) {
        shelf.tone = TONE_GOOD;
        shelf.remark = "taken from here";
    }
    return shelf;
}

static bool is_idle(Shelf shelf) {
    return shelf.holes == 0 && shelf.tone == TONE_PLAIN;
}

static Shelves shelves_with(Listing listing, EmptyClasses empty) {
    const Heap *heap = lane_heap(listing.lane);
    uint32_t reach = (uint32_t)classes_in_reach(heap);
    Shelves all = {0};
    for (uint32_t size_class = 0; size_class < heap->shape.lists && all.count < MOST_CLASSES;
         size_class++) {
        Shelf shelf = shelf_of(listing, size_class);
        bool follows_idle = all.count && is_idle(all.shelves[all.count - 1]);
        if (is_idle(shelf) && empty == EMPTY_LEFT_OUT) {
            continue;
        }
        if (is_idle(shelf) && follows_idle && (empty == EMPTY_FOLDED || size_class > reach)) {
            all.shelves[all.count - 1].last = size_class;
        } else {
            all.shelves[all.count++] = shelf;
        }
    }
    return all;
}

Shelves shelves_of(Listing listing, int most) {
    Shelves all = shelves_with(listing, EMPTY_SHOWN);
    for (EmptyClasses empty = EMPTY_FOLDED; empty <= EMPTY_LEFT_OUT && all.count > most; empty++) {
        all = shelves_with(listing, empty);
    }
    return all.count ? all : shelves_with(listing, EMPTY_FOLDED);
}

Style shelf_style(Shelf shelf) {
    if (shelf.tone != TONE_PLAIN) {
        return tone_style(shelf.tone) | BOLD;
    }
    return shelf.holes ? ROLE_TEXT : ROLE_QUIET;
}

Numeral shelf_range(const Lane *lane, Shelf shelf, bool is_brief) {
    uint64_t limit = list_class_limit(shelf.last);
    uint64_t below = shelf.first ? list_class_limit(shelf.first - 1) : 0;
    bool is_open = shelf.last + 1 == lane_heap(lane)->shape.lists;
    Numeral range;
    if (is_open && !below) {
        snprintf(range.text, sizeof range.text, "any size");
    } else if (is_brief) {
        snprintf(range.text, sizeof range.text, "%s%.13s", is_open ? ">" : "≤",
                 in_whole_units(is_open ? below : limit).text);
    } else if (is_open || !below) {
        snprintf(range.text, sizeof range.text, "%s %.16s", is_open ? "over" : "up to",
                 with_unit(in_whole_units(is_open ? below : limit)).text);
    } else {
        snprintf(range.text, sizeof range.text, "%.8s%s to %.8s",
                 in_whole_units(below % 1024 ? below + 1 : below).text, below % 1024 ? "" : "+1",
                 with_unit(in_whole_units(limit)).text);
    }
    return range;
}
