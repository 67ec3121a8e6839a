/* Why a request failed. */
#include "replay/explain/phrases.h"
#include "replay/shortage.h"

enum { MOST_NAMED = 3, MOST_NOTED = 64 };

static void note_small_holes(const Telling *telling, const Event *search, uint32_t from) {
    Index *index = telling->heap->storage.index;
    Block hole = index_hole_from(index, from, 1);
    for (int noted = 0; hole.size && noted < MOST_NOTED; noted++) {
        note_too_small(telling, search, hole, TONE_BAD);
        hole = index_hole_from(index, block_end(hole), 1);
    }
}

/* Neighbouring culprits share a note. */
static void collect_culprits(const Telling *telling, Block stretch, Block released) {
    StepList *culprits = &telling->out->culprits;
    Block run = {0};
    for (Block block = heap_block_at(telling->heap, stretch.at);
         block.size && block.at < block_end(stretch) && culprits->count < MOST_NOTED;
         block = heap_after(telling->heap, block)) {
        if (block.used && !(released.size && block.at == released.at)) {
            LIST_PUSH(*culprits, block.tag);
            run = hole_at(run.size ? run.at : block.at, run.size + block.size);
        } else {
            note(telling, run, TONE_WARNING, "in the way");
            run = (Block){0};
        }
    }
    note(telling, run, TONE_WARNING, "in the way");
}

static void say_culprit(const Telling *telling, Step culprit, bool is_first) {
    const Lane *lane = telling->lane;
    say(telling, "%s (%sstep %s)", name_of(telling, culprit).text, is_first ? "placed at " : "",
        grouped(ledger_placed_at(&lane->ledger, culprit, lane->step)).text);
}

static bool blames_reserved_block(const Telling *telling) {
    const StepList *culprits = &telling->out->culprits;
    bool blames = false;
    for (size_t i = 0; i < culprits->count; i++) {
        blames |= !culprits->items[i];
    }
    return blames;
}

static void tell_pieces(const Telling *telling, const Shortage *shortage, Block released) {
    collect_culprits(telling, shortage->stretch, released);
    uint32_t named = shortage->blockers > MOST_NAMED ? MOST_NAMED - 1 : shortage->blockers;
    say(telling, "%s are free, but in %s pieces; ", bytes_of(telling, shortage->free).text,
        grouped(shortage->holes).text);
    if (blames_reserved_block(telling)) {
        say(telling, "the largest has %s.",
            bytes_of(telling, figures_of(telling->lane->viewer).largest_free).text);
        return;
    }
    for (uint32_t i = 0; i < named; i++) {
        const char *separator = i + 1 == shortage->blockers ? " and " : ", ";
        say(telling, "%s", i ? separator : "");
        say_culprit(telling, telling->out->culprits.items[i], i == 0);
    }
    if (named < shortage->blockers) {
        say(telling, " and %s more", grouped(shortage->blockers - named).text);
    }
    say(telling, " keep%s ", shortage->blockers == 1 ? "s" : "");
    if (heap_halves(telling->heap)) {
        say(telling, "a hole of %s from forming at %s.",
            bytes_of(telling, shortage->stretch.size).text,
            address_of(telling, shortage->stretch.at).text);
    } else {
        say(telling, "%s apart.", shortage->holes == 2 ? "them" : "a large enough run");
    }
}

static void tell_unmerged(const Telling *telling, const Shortage *shortage) {
    say(telling, "The adjacent holes from %s would make %s, but this heap %s, so they stay apart.",
        address_of(telling, shortage->stretch.at).text,
        with_unit(room_of(telling, shortage->stretch)).text, merging_rule(telling));
}

static void tell_shortage(const Telling *telling, const Event *search) {
    const Event *rollback = event_of(telling, EVENT_ROLLBACK);
    Block released = rollback ? rollback->block : (Block){0};
    Shortage shortage =
        shortage_of(telling->lane->viewer, telling->op->size, search->need, released);
    if (rollback) {
        say(telling, "Counting its own block as free: ");
    }
    if (shortage.kind == SHORTAGE_IN_PIECES) {
        tell_pieces(telling, &shortage, released);
    } else if (shortage.kind == SHORTAGE_UNMERGED) {
        tell_unmerged(telling, &shortage);
    } else {
        say(telling, "Not enough free bytes: %s asked for, ",
            bytes_of(telling, telling->op->size).text);
        if (shortage.free >= telling->op->size) {
            say(telling, "which take a block of %s; ", bytes_of(telling, search->need).text);
        }
        say(telling, "%s free in all.", bytes_of(telling, shortage.free).text);
    }
    note_small_holes(telling, search, shortage.holes > MOST_NOTED ? shortage.stretch.at : 0);
}

void tell_failure(const Telling *telling) {
    const Event *search = event_of(telling, EVENT_SEARCH);
    const Layout *layout = telling->heap->layout;
    verdict(telling, TONE_BAD, "NULL");
    if (!search) {
        OpDetail detail = scenario_detail(lane_scenario(telling->lane), telling->op);
        say(telling, "%s times %s overflows 64 bits, so calloc refuses.",
            grouped(detail.count).text, grouped(detail.each).text);
    } else if (heap_grows(telling->heap)) {
        say(telling, "No hole fits, and the region cannot grow past %s, because %s.",
            bytes_of(telling, layout->largest_region).text, layout->largest_because);
    } else {
        tell_shortage(telling, search);
    }
    if (telling->lane->report.argument) {
        say(telling, " %s is unchanged.", name_of(telling, telling->lane->report.argument).text);
    }
}
