/* What compact() moved, and what that won. */
#include "replay/explain/stages.h"

void tell_slide(const Telling *telling, const Event *event) {
    say(telling, "%s slides from %s down to %s, which copies %s.",
        block_is_reserved(event->block) ? "A reserved block"
                                        : name_of(telling, event->block.tag).text,
        address_of(telling, event->other.at).text, address_of(telling, event->block.at).text,
        bytes_of(telling, event->block.size).text);
    note(telling, event->block, TONE_FOCUS, "moved here");
}

void tell_gathering(const Telling *telling, const Event *event) {
    Figures figures = figures_of(telling->lane->viewer);
    if (event->amount) {
        say(telling, "Moved %s in %s block%s. ", bytes_of(telling, event->amount).text,
            grouped(event->visited).text, plural(event->visited));
    } else {
        say(telling, "Nothing moved, as every block is as low as it can be. ");
    }
    if (figures.holes > 1) {
        say(telling, "Buddies must stay aligned, so %s holes remain, the largest of %s.",
            grouped(figures.holes).text, bytes_of(telling, figures.largest_free).text);
    } else if (figures.holes) {
        say(telling, "The free space is one hole of %s.", bytes_of(telling, figures.free).text);
        note(telling, index_hole_from(telling->heap->storage.index, 0, 1), TONE_GOOD, "one hole");
    } else {
        say(telling, "No byte is free.");
    }
}

void tell_compaction(const Telling *telling) {
    const Journal *journal = &telling->lane->journal;
    const Event *slide = event_of(telling, EVENT_SLIDE);
    verdict(telling, TONE_GOOD, slide ? "moved" : "ok");
    tell_gathering(telling, event_of(telling, EVENT_GATHER));
    if (slide) {
        Block last = journal->moments.items[journal->moments.count - 2].event.block;
        note(telling, hole_at(slide->block.at, block_end(last) - slide->block.at), TONE_PLAIN,
             "moved");
    }
}
