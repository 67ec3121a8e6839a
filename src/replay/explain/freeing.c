/* The stages of a release: the check, the neighbours and the merges. */
#include "replay/explain/stages.h"

void tell_validity(const Telling *telling, const Event *event) {
    say(telling,
        "%s is the payload of a block in use, %s: ", payload_of(telling, event->block).text,
        name_of(telling, event->block.tag).text);
    tell_bookkeeping(telling, event->block);
    say(telling, ".");
}

void tell_marked_free(const Telling *telling, const Event *event) {
    say(telling, "%s is free now: ", name_of(telling, event->other.tag).text);
    tell_bookkeeping(telling, event->block);
    say(telling, ".");
}

static void tell_neighbour(const Telling *telling, const Event *event, Block neighbour) {
    if (neighbour.used) {
        say(telling, " It is %s, in use.", name_of(telling, neighbour.tag).text);
    } else {
        say(telling, " It is a hole of %s.", with_unit(capacity_of(telling, neighbour)).text);
    }
    note(telling, neighbour, TONE_FOCUS, neighbour.used ? "in use" : "free");
    note(telling, event->block, TONE_PLAIN, "freed");
}

static void tell_no_neighbour(const Telling *telling, const Event *event, const char *place,
                              const char *side) {
    say(telling, "This is the %s block, so it has no neighbour on its %s.", place, side);
    note(telling, event->block, TONE_PLAIN, "freed");
}

void tell_low_neighbour(const Telling *telling, const Event *event) {
    if (!event->low.size) {
        tell_no_neighbour(telling, event, "first", "left");
        return;
    }
    bool looks = telling->heap->rules.choice[TRAIT_COALESCE] == COALESCE_BOTH;
    if (telling->heap->shape.hole_footer > telling->heap->shape.footer && event->low.used) {
        say(telling, "A bit in this header says that the block on the left is in use, so no footer "
                     "is read.");
        tell_neighbour(telling, event, event->low);
        return;
    }
    say(telling, "The block on the left, at %s, %s %s.", address_of(telling, event->low.at).text,
        looks ? "is found" : "is never looked at; it could be found",
        telling->heap->layout->finds_previous);
    tell_neighbour(telling, event, event->low);
}

void tell_high_neighbour(const Telling *telling, const Event *event) {
    if (!event->high.size) {
        tell_no_neighbour(telling, event, "last", "right");
        return;
    }
    say(telling, "The block on the right is found by adding this one's size: %s + %s = %s.",
        address_of(telling, event->block.at).text, amount_of(telling, event->block.size).text,
        address_of(telling, event->high.at).text);
    tell_neighbour(telling, event, event->high);
}

static void note_side(const Telling *telling, Block neighbour, bool merges) {
    if (block_is_hole(neighbour)) {
        note(telling, neighbour, merges ? TONE_GOOD : TONE_WARNING,
             merges ? "merges" : "stays apart");
    } else {
        note(telling, neighbour, TONE_QUIET, "in use");
    }
}

void tell_case(const Telling *telling, const Event *event) {
    /* In the textbook's order. */
    static const char *const CASES[] = {"neither neighbour is free", "only the right one is free",
                                        "only the left one is free", "both neighbours are free"};
    static const char *const ENDS[] = {"nothing merges", "it merges with the right one",
                                       "it merges with the left one", "all three become one hole"};
    int holes = 2 * block_is_hole(event->low) + block_is_hole(event->high);
    int merges = 2 * event->merges_low + event->merges_high;
    say(telling, "Case %d of 4: %s", holes + 1, CASES[holes]);
    if (merges != holes) {
        say(telling, ", but this heap %s", merging_rule(telling));
    }
    say(telling, ", so %s.", ENDS[merges]);
    note_side(telling, event->low, event->merges_low);
    note_side(telling, event->high, event->merges_high);
    note(telling, event->block, TONE_PLAIN, "freed");
}

void tell_merge(const Telling *telling, const Event *event) {
    const Heap *heap = telling->heap;
    uint32_t won = heap_capacity(heap, event->block) - heap_capacity(heap, event->low) -
                   heap_capacity(heap, event->high);
    say(telling, "Two holes become one: %s + %s", capacity_of(telling, event->low).text,
        capacity_of(telling, event->high).text);
    if (won) {
        say(telling, " + %u for the %s between them", won,
            heap->shape.hole_footer ? "footer and header" : "header");
    }
    say(telling, " = %s.", with_unit(capacity_of(telling, event->block)).text);
    if (heap->shape.link) {
        say(telling, " The neighbour was unlinked from its list first.");
    }
    note(telling, event->block, TONE_FOCUS, "merged");
}
