/* What only the buddy system does: halving, and merging with the other half. */
#include "replay/explain/stages.h"

static uint32_t count_events(const Telling *telling, EventKind kind) {
    const Journal *journal = &telling->lane->journal;
    uint32_t count = 0;
    for (size_t i = 0; i < journal->moments.count; i++) {
        count += journal->moments.items[i].event.kind == kind;
    }
    return count;
}

static void say_times(const Telling *telling, uint32_t count) {
    if (count > 2) {
        say(telling, "%u times", count);
    } else {
        say(telling, count == 1 ? "once" : "twice");
    }
}

void say_halvings(const Telling *telling) {
    uint32_t halvings = count_events(telling, EVENT_HALVE);
    Block block = event_of(telling, EVENT_CLAIM)->block;
    uint64_t unused = heap_capacity(telling->heap, block) - telling->op->size;
    if (halvings) {
        say(telling, " and halved it ");
        say_times(telling, halvings);
        say(telling, ", to %s", bytes_of(telling, block.size).text);
    }
    if (unused) {
        say(telling, "; %s of it are padding", bytes_of(telling, unused).text);
    } else if (!halvings) {
        say(telling, ": an exact fit");
    }
}

void tell_buddy_choice(const Telling *telling, const Event *event) {
    Numeral need = bytes_of(telling, event->need);
    if (!event->block.size) {
        say(telling, "No hole has %s or more.", need.text);
        return;
    }
    if (event->block.size == event->need) {
        say(telling, "There is a hole of exactly %s", need.text);
    } else {
        say(telling, "No hole has exactly %s. The smallest larger one has %s", need.text,
            bytes_of(telling, event->block.size).text);
    }
    say(telling, ", at %s.", address_of(telling, event->block.at).text);
    note(telling, event->block, TONE_GOOD, "chosen");
}

void tell_halving(const Telling *telling, const Event *event) {
    say(telling,
        "Half of %s is enough, so it is cut into two buddies of %s. The one at %s stays free.",
        bytes_of(telling, 2 * (uint64_t)event->block.size).text,
        bytes_of(telling, event->block.size).text, address_of(telling, event->other.at).text);
    note(telling, event->block, TONE_FOCUS, "this half");
    note(telling, event->other, TONE_PLAIN, "its buddy");
}

/* The whole of the buddy, of which the event has only the first block. */
static Block buddy_in(const Event *event) {
    return hole_at(event->other.at, event->other.size ? event->block.size : 0);
}

static void say_buddy(const Telling *telling, const Event *event, const char *whose) {
    if (!event->other.size) {
        say(telling, "it has no buddy in the region");
        return;
    }
    say(telling, "%s buddy at %s is ", whose, address_of(telling, event->other.at).text);
    if (event->other.size < event->block.size) {
        say(telling, "split, and partly in use");
    } else if (event->other.used) {
        say(telling, "%s, in use", name_of(telling, event->other.tag).text);
    } else {
        say(telling, "free and whole");
    }
}

void tell_buddy(const Telling *telling, const Event *event) {
    say(telling, "The hole has %s at %s; ", bytes_of(telling, event->block.size).text,
        address_of(telling, event->block.at).text);
    say_buddy(telling, event, "its");
    say(telling, event->stays ? ". Merging stops." : ". They merge.");
    note(telling, buddy_in(event), event->stays ? TONE_WARNING : TONE_GOOD, "buddy");
    note(telling, event->block, TONE_FOCUS, "free");
}

void tell_buddy_weighing(const Telling *telling, const Event *event) {
    say(telling, "It needs %s, and its block takes %s. ", bytes_of(telling, event->need).text,
        bytes_of(telling, event->block.size).text);
    if (event->block.size >= event->need) {
        say(telling, "That is enough, so it stays.");
    } else if (event->stays) {
        say(telling, "Its buddies on the right are free and make that up, so it stays.");
    } else {
        say(telling, "No free buddies on its right make that up, so it has to move.");
    }
    note(telling, event->block, TONE_FOCUS, "%s", bytes_of(telling, event->block.size).text);
}

void tell_buddy_release(const Telling *telling) {
    const Journal *journal = &telling->lane->journal;
    const Event *last = &journal->moments.items[journal->moments.count - 1].event;
    uint32_t merges = count_events(telling, EVENT_MERGE);
    say(telling, "Freed %s (%s)", name_of(telling, telling->lane->report.argument).text,
        bytes_of(telling, event_of(telling, EVENT_RELEASE)->block.size).text);
    if (merges == 1) {
        say(telling, " and merged it with its buddy");
    } else if (merges) {
        say(telling, " and merged buddies ");
        say_times(telling, merges);
    }
    if (merges) {
        say(telling, ", making %s", bytes_of(telling, last->block.size).text);
    }
    if (last->other.size || !merges) {
        say(telling, "; ");
        say_buddy(telling, last, merges ? "that hole's" : "its");
    }
    say(telling, ".");
    note(telling, last->block, TONE_PLAIN, merges ? "merged" : "freed");
    note(telling, buddy_in(last), TONE_QUIET, "its buddy");
}
