/* The stages that only a realloc has. */
#include "replay/explain/stages.h"

void tell_weighing(const Telling *telling, const Event *event) {
    if (heap_halves(telling->heap)) {
        tell_buddy_weighing(telling, event);
        return;
    }
    Block block = event->block;
    say(telling, "It needs %s, and its block takes %s", bytes_of(telling, event->need).text,
        bytes_of(telling, block.size).text);
    note(telling, block, TONE_FOCUS, "%s", bytes_of(telling, block.size).text);
    if (block.size < event->need && block_is_hole(event->high)) {
        say(telling, ", or %s with the hole on its right",
            bytes_of(telling, block.size + event->high.size).text);
        note(telling, event->high, event->stays ? TONE_GOOD : TONE_BAD, "+ %s",
             bytes_of(telling, event->high.size).text);
    } else if (block.size < event->need) {
        say(telling, ", with no hole on its right");
    }
    say(telling, event->stays ? ". That is enough, so it stays." : ". So it has to move.");
}

void tell_resized(const Telling *telling, const Event *event) {
    if (event->block.size == event->low.size) {
        say(telling, "Its capacity stays at %s",
            with_unit(capacity_of(telling, event->block)).text);
    } else {
        say(telling, "Its capacity goes from %s to %s", capacity_of(telling, event->low).text,
            with_unit(capacity_of(telling, event->block)).text);
    }
    if (event->other.size) {
        say(telling, ", and the rest is a hole of %s",
            with_unit(capacity_of(telling, event->other)).text);
    }
    say(telling, ". No data moves.");
    note(telling, event->block, TONE_FOCUS, "in place");
    note(telling, event->other, TONE_PLAIN, "the rest");
}

void tell_copy(const Telling *telling, const Event *event) {
    uint32_t from = heap_payload(telling->heap, event->other);
    uint32_t to = heap_payload(telling->heap, event->block);
    say(telling, "%s of data are copied from %s to %s.", bytes_of(telling, event->amount).text,
        address_of(telling, from).text, address_of(telling, to).text);
    if (!event->block.used && telling->heap->rules.choice[TRAIT_REALLOC] == REALLOC_MERGE) {
        say(telling, " That comes before the split, whose header could land in the data.");
    }
    note(telling, hole_at(to, (uint32_t)event->amount), TONE_FOCUS, "to here");
    note(telling, hole_at(from, (uint32_t)event->amount), TONE_PLAIN, "from here");
}

void tell_rollback(const Telling *telling, const Event *event) {
    say(telling, "The release is rolled back: %s is in use again at %s, with its data untouched.",
        name_of(telling, event->block.tag).text, payload_of(telling, event->block).text);
    note(telling, event->block, TONE_FOCUS, "restored");
}
