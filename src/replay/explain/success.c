/* One sentence on a step that worked. */
#include "replay/explain/stages.h"

static void say_edge(const Telling *telling, const Event *edge) {
    if (edge->open_ended) {
        say(telling, ", on the left: the end of a growing region is no edge");
    } else if (edge->low_run == edge->high_run) {
        say(telling, ", on the left: its edges tie, with %s in use at each",
            bytes_of(telling, edge->low_run).text);
    } else {
        say(telling, ", on the %s: %s in use at that edge, %s at the other",
            edge->takes_high ? "right" : "left",
            bytes_of(telling, edge->takes_high ? edge->high_run : edge->low_run).text,
            bytes_of(telling, edge->takes_high ? edge->low_run : edge->high_run).text);
    }
}

static void say_split(const Telling *telling) {
    const Event *edge = event_of(telling, EVENT_EDGE);
    const Event *split = event_of(telling, EVENT_SPLIT);
    const Event *whole = event_of(telling, EVENT_WHOLE);
    if (heap_halves(telling->heap)) {
        say_halvings(telling);
    } else if (edge) {
        say_edge(telling, edge);
    } else if (split && !heap_capacity(telling->heap, split->other)) {
        say(telling, " and split it, leaving 0 B: a hole that is all bookkeeping");
    } else if (split) {
        say(telling, " and split it, leaving %s",
            with_unit(capacity_of(telling, split->other)).text);
    } else if (whole->block.size > whole->need) {
        say(telling, " whole: the %s left over cannot hold a block",
            bytes_of(telling, whole->block.size - whole->need).text);
    } else {
        say(telling, ": an exact fit");
    }
}

static bool list_differs_from_addresses(const Heap *heap) {
    return heap->shape.lists > 1 ||
           (heap->shape.lists && heap->rules.choice[TRAIT_ORDER] != ORDER_ADDRESS);
}

/* The textbook's exercise knows a hole by its size, and its three lanes have one row each. */
static bool is_exercise_in_holes(const Telling *telling) {
    return telling->heap->rules.holes.count && scenario_counts_in_k(lane_scenario(telling->lane)) &&
           !list_differs_from_addresses(telling->heap) && event_of(telling, EVENT_SPLIT) &&
           !event_of(telling, EVENT_EDGE);
}

static void tell_allocation(const Telling *telling) {
    const Event *search = event_of(telling, EVENT_SEARCH);
    const Event *growth = event_of(telling, EVENT_GROW);
    if (growth) {
        say(telling, "No hole fits, so the region grew by %s and the block went into its last hole",
            bytes_of(telling, growth->amount).text);
    } else if (is_exercise_in_holes(telling)) {
        say(telling, "Took the %s (%s), leaving %s", search->policy->chooses,
            with_unit(room_of(telling, search->block)).text,
            with_unit(capacity_of(telling, event_of(telling, EVENT_SPLIT)->other)).text);
    } else {
        const Shape *shape = &telling->heap->shape;
        bool follows_list = !search->policy->prefers && list_differs_from_addresses(telling->heap);
        say(telling, "Took the %s%s (%s at %s%s)", search->policy->chooses,
            follows_list ? " in list order" : "", with_unit(room_of(telling, search->block)).text,
            address_of(telling, search->block.at).text,
            shape->hole_footer > shape->footer ? ", with its footer" : "");
        say_split(telling);
    }
    say(telling, event_of(telling, EVENT_ZERO) ? "; filled with zeros." : ".");
    note(telling, event_of(telling, EVENT_CLAIM)->block, TONE_GOOD, "new");
}

/* The hole that a release ended as. */
static Block hole_left_by(const Event *neighbours) {
    uint32_t from = neighbours->merges_low ? neighbours->low.at : neighbours->block.at;
    uint32_t to = block_end(neighbours->merges_high ? neighbours->high : neighbours->block);
    return hole_at(from, to - from);
}

static const char *sides(bool low, bool high) {
    if (low && high) {
        return "holes on both sides";
    }
    return low ? "hole on its left" : "hole on its right";
}

/* A hole can have other bookkeeping than the block had, and so another capacity. */
static void say_freed(const Telling *telling) {
    const Event *release = event_of(telling, EVENT_RELEASE);
    uint32_t before = heap_capacity(telling->heap, release->other);
    uint32_t after = heap_capacity(telling->heap, release->block);
    say(telling, "Freed %s (%s", name_of(telling, telling->lane->report.argument).text,
        bytes_of(telling, before).text);
    if (after != before) {
        say(telling, ", or %s as a hole", bytes_of(telling, after).text);
    }
    say(telling, ")");
}

static void tell_release(const Telling *telling) {
    const Event *around = event_of(telling, EVENT_NEIGHBOURS);
    bool merges = around->merges_low || around->merges_high;
    bool low_stays = block_is_hole(around->low) && !around->merges_low;
    bool high_stays = block_is_hole(around->high) && !around->merges_high;
    say_freed(telling);
    if (merges) {
        say(telling, " and merged it with the %s, making %s",
            sides(around->merges_low, around->merges_high),
            with_unit(capacity_of(telling, hole_left_by(around))).text);
    }
    if (low_stays || high_stays) {
        say(telling, "; the %s stay%s apart, as this heap %s", sides(low_stays, high_stays),
            low_stays && high_stays ? "" : "s", merging_rule(telling));
    } else if (!merges) {
        say(telling, "; no hole lies beside it, so nothing merges");
    }
    if (telling->heap->shape.lists) {
        say(telling, ". It is ");
        say_list_place(telling, heap_block_at(telling->heap, around->block.at));
    }
    say(telling, ".");
    note(telling, hole_left_by(around), TONE_PLAIN, merges ? "merged" : "freed");
}

static void tell_resize(const Telling *telling, const Event *resize) {
    if (resize->block.size > resize->low.size) {
        say(telling, "Grew in place from %s to %s, into the hole on its right.",
            capacity_of(telling, resize->low).text,
            with_unit(capacity_of(telling, resize->block)).text);
        note(telling, resize->block, TONE_GOOD, "grew");
    } else if (resize->block.size < resize->low.size) {
        say(telling, "Shrank in place from %s to %s, and freed the rest.",
            capacity_of(telling, resize->low).text,
            with_unit(capacity_of(telling, resize->block)).text);
        note(telling, resize->block, TONE_GOOD, "shrank");
    } else {
        say(telling, "Stayed as it was: its %s are enough, with too little over to split off.",
            with_unit(capacity_of(telling, resize->block)).text);
        note(telling, resize->block, TONE_GOOD, "stayed");
    }
}

static void tell_move(const Telling *telling) {
    const Event *copy = event_of(telling, EVENT_COPY);
    const Event *growth = event_of(telling, EVENT_GROW);
    bool released_first = telling->heap->rules.choice[TRAIT_REALLOC] == REALLOC_MERGE;
    if (released_first) {
        say(telling, "Released it first, then took ");
    } else {
        say(telling, event_of(telling, EVENT_WEIGH) ? "No room in place, so it took " : "Took ");
    }
    if (growth) {
        say(telling, "space from growing the region by %s", bytes_of(telling, growth->amount).text);
    } else {
        say(telling, "the %s", event_of(telling, EVENT_SEARCH)->policy->chooses);
    }
    note(telling, event_of(telling, EVENT_CLAIM)->block, TONE_GOOD, copy ? "moved here" : "stayed");
    if (!copy) {
        say(telling, ", at the same address: no data moved.");
        return;
    }
    say(telling, "%s copied %s from %s%s.", released_first ? " and" : ",",
        bytes_of(telling, copy->amount).text, payload_of(telling, copy->other).text,
        released_first ? "" : " and freed the old block");
    note(telling, copy->other, TONE_PLAIN, "was here");
}

static void tell_nothing_to_do(const Telling *telling) {
    if (telling->op->kind == OP_FREE) {
        verdict(telling, TONE_GOOD, "ok");
        say(telling, "The pointer is NULL, and freeing NULL does nothing.");
    } else {
        verdict(telling, TONE_GOOD, "NULL");
        say(telling, "A request for 0 B returns NULL; that is no failure.");
    }
}

void tell_success(const Telling *telling) {
    const Report *report = &telling->lane->report;
    if (report->outcome.address == NO_ADDRESS) {
        if (!report->argument) {
            tell_nothing_to_do(telling);
            return;
        }
        verdict(telling, TONE_GOOD, "freed");
        if (heap_halves(telling->heap)) {
            tell_buddy_release(telling);
        } else {
            tell_release(telling);
        }
        return;
    }
    verdict(telling, TONE_GOOD, address_of(telling, report->outcome.address).text);
    const Event *resize = event_of(telling, EVENT_RESIZE);
    if (resize) {
        tell_resize(telling, resize);
    } else if (report->argument) {
        tell_move(telling);
    } else {
        tell_allocation(telling);
    }
}
