/* Pointers that are not what they should be: refused, checked or lost. */
#include "replay/explain/phrases.h"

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

static void say_how_it_ended(const Telling *telling) {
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

void tell_misuse(const Telling *telling) {
    Block victim = block_starting_at_pointer(telling);
    verdict(telling, TONE_WARNING, "invalid");
    if (telling->lane->report.misuse == MISUSE_FREED) {
        say(telling, telling->op->kind == OP_FREE ? "Double free: " : "Stale pointer: ");
        say_how_it_ended(telling);
    } else if (victim.size) {
        say_pointer(telling);
        say(telling, " is not a pointer that was handed out.");
    } else {
        say_where_it_points(telling);
    }
    if (victim.size) {
        Name name = name_of(telling, victim.tag);
        say(telling, " That address is now %s's, so a real %s would have released %s.", name.text,
            op_kind_name((OpKind)telling->op->kind), name.text);
        note(telling, victim, TONE_WARNING, "at risk");
    } else {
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
        say(telling, " Leak: no name is left for the %s B from step %s.",
            grouped(runner_request(lane->viewer, leaks.items[0])).text,
            grouped(leaks.items[0]).text);
    } else if (leaks.count) {
        say(telling, " Leak: no name is left for %s blocks.", grouped(leaks.count).text);
    }
    for (size_t i = 0; i < leaks.count; i++) {
        uint32_t address = ledger_address(&lane->ledger, leaks.items[i], lane->step);
        note(telling, heap_block_of(telling->heap, address), TONE_WARNING, "leaked");
    }
    free(leaks.items);
}
