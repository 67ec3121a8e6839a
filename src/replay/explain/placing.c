/* The stages of an allocation, other than its search. */
#include "replay/explain/stages.h"
#include "replay/explain/working.h"

void tell_measure(const Telling *telling, const Event *event) {
    say(telling, "The block needs ");
    add_size_working(telling->lane, event, &telling->out->sentence);
    if (telling->heap->shape.lists > 1 && event->need <= telling->heap->state.size) {
        say(telling, ". A search starts at ");
        say_class(telling, event->need);
    }
    say(telling, ".");
}

void tell_growth(const Telling *telling, const Event *event) {
    const char *reason = heap_halves(telling->heap)
                             ? "so that the block can start at a multiple of its size"
                             : "as much as the block needs";
    say(telling, "The region grows by %s, %s", bytes_of(telling, event->amount).text,
        event->amount == GROWTH_STEP ? "its usual step" : reason);
    if (event->block.size > event->amount) {
        say(telling, "; with the hole that ended it, that makes %s",
            with_unit(capacity_of(telling, event->block)).text);
    }
    say(telling, ".");
    note(telling,
         hole_at(block_end(event->block) - (uint32_t)event->amount, (uint32_t)event->amount),
         TONE_FOCUS, "added");
}

/* A run of no bytes is noted on the hole's own edge, so that it can be seen at all. */
static void note_run(const Telling *telling, Block run, uint32_t edge, bool is_lighter) {
    note(telling, run.size ? run : hole_at(edge, 1), is_lighter ? TONE_GOOD : TONE_PLAIN, "%s%s",
         bytes_of(telling, run.size).text, is_lighter ? ", lighter" : "");
}

void tell_edge(const Telling *telling, const Event *event) {
    Block hole = event->block;
    if (event->open_ended) {
        say(telling, "The end of a growing region is no edge to hug, so it takes the left.");
        note(telling, hole_at(hole.at, 1), TONE_GOOD, "left");
        return;
    }
    say(telling, "In use beside the hole: %s on its left, %s on its right. ",
        bytes_of(telling, event->low_run).text, bytes_of(telling, event->high_run).text);
    if (event->low_run == event->high_run) {
        say(telling, "A tie goes to the left.");
    } else {
        say(telling, "It takes the lighter edge, the %s.", event->takes_high ? "right" : "left");
    }
    note_run(telling, hole_at(hole.at - event->low_run, event->low_run), hole.at,
             !event->takes_high);
    note_run(telling, hole_at(block_end(hole), event->high_run), block_end(hole) - 1,
             event->takes_high);
}

void tell_split(const Telling *telling, const Event *event) {
    say(telling, "Of the hole's %s in all, %s are cut off for the block, and %s stay free",
        bytes_of(telling, event->block.size + event->other.size).text,
        bytes_of(telling, event->block.size).text, bytes_of(telling, event->other.size).text);
    if (telling->heap->shape.lists) {
        say(telling, ", as ");
        say_list_place(telling, event->other);
    } else if (heap_capacity(telling->heap, event->other) != event->other.size) {
        say(telling, ", with room for %s", with_unit(room_of(telling, event->other)).text);
    }
    say(telling, ".");
    note(telling, event->block, TONE_FOCUS, "the block");
    note(telling, event->other, TONE_PLAIN, "stays free");
}

void tell_whole(const Telling *telling, const Event *event) {
    if (event->block.size == event->need) {
        say(telling, "The hole is exactly the %s needed, so nothing is split.",
            bytes_of(telling, event->need).text);
    } else {
        say(telling,
            "A split would leave %s, and the smallest block takes %s, so the hole is "
            "handed out whole.",
            bytes_of(telling, event->block.size - event->need).text,
            bytes_of(telling, telling->heap->shape.smallest_block).text);
    }
    note(telling, event->block, TONE_FOCUS, "whole");
}

void tell_claim(const Telling *telling, const Event *event) {
    say(telling, "In use now: ");
    tell_bookkeeping(telling, event->block);
    say(telling, ". The caller gets %s.", payload_of(telling, event->block).text);
}

void tell_zeroing(const Telling *telling, const Event *event) {
    uint32_t payload = heap_payload(telling->heap, event->block);
    say(telling, "calloc clears the %s from %s.", bytes_of(telling, event->amount).text,
        address_of(telling, payload).text);
    note(telling, hole_at(payload, (uint32_t)event->amount), TONE_FOCUS, "zeros");
}
