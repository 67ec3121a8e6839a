/* Pointers that are not what they should be: refused, checked or lost. */
#include "replay/explain/owner.h"

#include <stdlib.h>

static void say_pointer(const Telling *telling) {
    scenario_add_argument_text(lane_scenario(telling->lane), telling->lane->step,
                               &telling->out->sentence);
}

/* The one byte that the step's pointer points at, or no block when that is outside the region. */
static Block pointed_byte(const Telling *telling) {
    const Report *report = &telling->lane->report;
    bool inside =
        report->argument && report->pointer >= 0 && report->pointer < telling->heap->state.size;
    return inside ? hole_at((uint32_t)report->pointer, 1) : (Block){0};
}

static Block block_starting_at_pointer(const Telling *telling) {
    Block byte = pointed_byte(telling);
    return byte.size ? heap_block_of(telling->heap, byte.at) : byte;
}

void say_how_it_ended(const Telling *telling) {
    const Lane *lane = telling->lane;
    Step ended = lane->ledger.records[lane->report.argument].ended;
    bool reallocated = lane->ledger.records[ended].address != NO_ADDRESS;
    say(telling, "%s was %s at step %s.",
        scenario_name(lane_scenario(lane), telling->op->argument).text,
        reallocated ? "replaced by realloc" : "freed", grouped(ended).text);
}

static void say_where_it_points(const Telling *telling) {
    const Report *report = &telling->lane->report;
    say_pointer(telling);
    if (!report->argument) {
        say(telling, " is NULL, or an offset from it, and points to no block.");
        return;
    }
    say(telling, " points into ");
    say_whose(telling, report->pointer);
    say(telling, ", not to the start of a payload in use.");
}

static void say_what_is_at_risk(const Telling *telling, Block victim) {
    Name name = name_of(telling, victim.tag);
    say(telling, " That address is now %s's, so a real %s would have released %s.", name.text,
        op_kind_name((OpKind)telling->op->kind), name.text);
    note(telling, victim, TONE_WARNING, "at risk");
}

static void tell_stale_pointer(const Telling *telling, Block victim) {
    say(telling, telling->op->kind == OP_FREE ? "Double free: " : "Stale pointer: ");
    say_how_it_ended(telling);
    if (victim.size) {
        say_what_is_at_risk(telling, victim);
        return;
    }
    say(telling, " It now points into ");
    say_whose(telling, telling->lane->report.pointer);
    say(telling, ". Nothing changed.");
    note(telling, pointed_byte(telling), TONE_WARNING, "freed before");
}

/* An allocator finds a header by stepping back from the pointer, whatever lies there. */
static void tell_interior_pointer(const Telling *telling, Part data) {
    int64_t pointer = telling->lane->report.pointer;
    uint32_t header = telling->heap->shape.header;
    say(telling, "Interior pointer: ");
    say_pointer(telling);
    say(telling, " is %s into %s's data.", bytes_of(telling, (uint64_t)(pointer - data.from)).text,
        name_of(telling, data.span.block.tag).text);
    if (header) {
        say(telling, " A real %s would take the %u B before it for a header.",
            op_kind_name((OpKind)telling->op->kind), header);
        note(telling, within_region(telling, pointer - header, pointer), TONE_DAMAGE,
             "not a header");
    } else {
        say(telling, " No block starts there, so nothing changed.");
        note(telling, pointed_byte(telling), TONE_WARNING, "points here");
    }
}

void tell_misuse(const Telling *telling) {
    const Report *report = &telling->lane->report;
    Block victim = block_starting_at_pointer(telling);
    Part part = part_at(telling, report->pointer);
    verdict(telling, TONE_WARNING, "invalid");
    if (report->misuse == MISUSE_FREED) {
        tell_stale_pointer(telling, victim);
    } else if (victim.size) {
        say_pointer(telling);
        say(telling, " is not a pointer that was handed out.");
        say_what_is_at_risk(telling, victim);
    } else if (report->argument && part.span.kind == SPAN_PAYLOAD) {
        tell_interior_pointer(telling, part);
    } else {
        say_where_it_points(telling);
        say(telling, " Nothing changed.");
        note(telling, pointed_byte(telling), TONE_WARNING, "points here");
    }
}

void tell_check(const Telling *telling) {
    const Report *report = &telling->lane->report;
    if (!report->is_valid) {
        verdict(telling, TONE_WARNING, "not valid");
        say_where_it_points(telling);
        note(telling, pointed_byte(telling), TONE_WARNING, "points here");
        return;
    }
    Block block = block_starting_at_pointer(telling);
    verdict(telling, TONE_GOOD, "valid");
    say(telling, "%s is where %s's payload starts.",
        address_of(telling, (uint32_t)report->pointer).text, name_of(telling, block.tag).text);
    if (report->misuse == MISUSE_FREED) {
        say(telling, " The allocator cannot know that ");
        say_how_it_ended(telling);
    }
    note(telling, block, TONE_GOOD, "valid");
}

void tell_leaks(const Telling *telling) {
    const Lane *lane = telling->lane;
    StepList leaks = {0};
    ledger_leaks_at(&lane->ledger, lane->step, &leaks);
    if (leaks.count == 1) {
        say(telling, " Leak: no name is left for the %s from step %s, so nothing can free them.",
            bytes_of(telling, runner_request(lane->viewer, leaks.items[0])).text,
            grouped(leaks.items[0]).text);
    } else if (leaks.count) {
        say(telling, " Leak: no name is left for %s blocks, so nothing can free them.",
            grouped(leaks.count).text);
    }
    for (size_t i = 0; i < leaks.count; i++) {
        uint32_t address = ledger_address(&lane->ledger, leaks.items[i], lane->step);
        note(telling, heap_block_of(telling->heap, address), TONE_WARNING, "leaked");
    }
    free(leaks.items);
}
