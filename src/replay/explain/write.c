/* A write: the bytes that it filled, or those that it would have destroyed, and whose they are. */
#include "replay/explain/owner.h"

/* A longer list names its first parts, and sums up the rest. */
enum { MOST_PARTS_NAMED = 4 };

/* Bytes that a write would reach. There can be more of them than an address can count. */
typedef struct {
    int64_t from;
    uint64_t size;
} Stretch;

static Stretch stretch_below(Stretch stretch, int64_t address) {
    uint64_t room = stretch.from < address ? (uint64_t)address - (uint64_t)stretch.from : 0;
    return (Stretch){stretch.from, stretch.size < room ? stretch.size : room};
}

static Stretch stretch_from(Stretch stretch, int64_t address) {
    uint64_t below = stretch_below(stretch, address).size;
    return (Stretch){stretch.from + (int64_t)below, stretch.size - below};
}

static Block in_region(const Telling *telling, Stretch stretch) {
    stretch = stretch_below(stretch, telling->heap->state.size);
    return within_region(telling, stretch.from, stretch.from + (int64_t)stretch.size);
}

static uint64_t bytes_in_part(Stretch stretch, Part part) {
    return part.to == INT64_MAX ? stretch.size : stretch_below(stretch, part.to).size;
}

static void say_the_rest(const Telling *telling, Stretch rest) {
    Stretch beyond = stretch_from(rest, telling->heap->state.size);
    say(telling, "%s more, as far as ", bytes_of(telling, rest.size).text);
    say_whose(telling, beyond.size ? beyond.from : beyond.from - 1);
}

static void say_victims(const Telling *telling, Stretch stretch) {
    for (int named = 1;; named++) {
        Part part = part_at(telling, stretch.from);
        uint64_t bytes = bytes_in_part(stretch, part);
        bool is_last = bytes == stretch.size;
        if (named > 1) {
            say(telling, is_last || named == MOST_PARTS_NAMED ? " and " : ", ");
        }
        if (!is_last && named == MOST_PARTS_NAMED) {
            say_the_rest(telling, stretch);
            return;
        }
        say_bytes_of(telling, part, bytes);
        if (is_last) {
            return;
        }
        stretch = stretch_from(stretch, part.to);
    }
}

static void mark_victims(const Telling *telling, Stretch stretch, const char *how) {
    Block inside = in_region(telling, stretch);
    if (inside.size) {
        note(telling, inside, TONE_DAMAGE, "%s %s", bytes_of(telling, stretch.size).text, how);
    } else if (stretch.size && stretch.from < 0) {
        note(telling, hole_at(0, 1), TONE_WARNING, "before the region");
    } else if (stretch.size) {
        note(telling, hole_at(telling->heap->state.size - 1, 1), TONE_WARNING, "beyond the region");
    }
}

static void tell_null_write(const Telling *telling) {
    const Lane *lane = telling->lane;
    Step source = telling->op->source;
    if (lane->ledger.records[source].result == RESULT_FAILED) {
        say(telling, "Null pointer: the request at step %s failed, so %s is NULL.",
            grouped(source).text, scenario_name(lane_scenario(lane), telling->op->argument).text);
    } else {
        say(telling, "Null pointer: it points to no block.");
    }
    say(telling, " A real program would most likely crash here.");
}

static void tell_use_after_free(const Telling *telling, Stretch written) {
    say(telling, "Use after free: ");
    say_how_it_ended(telling);
    if (written.size) {
        say(telling, " It would overwrite ");
        say_victims(telling, written);
        say(telling, ".");
        mark_victims(telling, written, "overwritten");
    }
}

static bool is_own_padding(const Telling *telling, Stretch stretch) {
    Part part = part_at(telling, stretch.from);
    return part.span.kind == SPAN_PADDING &&
           part.span.block.tag == telling->lane->report.argument &&
           bytes_in_part(stretch, part) == stretch.size;
}

static void say_overrun(const Telling *telling, const char *name, Stretch stretch) {
    say(telling, "%s of %s: it would overwrite ", name, bytes_of(telling, stretch.size).text);
    say_victims(telling, stretch);
    say(telling, is_own_padding(telling, stretch) ? ", which is harmless only by luck." : ".");
}

static void tell_out_of_bounds(const Telling *telling, Stretch written) {
    const Lane *lane = telling->lane;
    int64_t start = ledger_address(&lane->ledger, lane->report.argument, lane->step);
    Stretch under = stretch_below(written, start);
    Stretch over =
        stretch_from(written, start + runner_request(lane->viewer, lane->report.argument));
    if (under.size) {
        say_overrun(telling, "Underflow", under);
        mark_victims(telling, under, "too early");
    }
    if (over.size) {
        say(telling, "%s", under.size ? " " : "");
        say_overrun(telling, "Overflow", over);
        mark_victims(telling, over, "too far");
    }
    if (!written.size) {
        say(telling, "The pointer lies outside %s's data.",
            name_of(telling, lane->report.argument).text);
    }
}

static void tell_filling(const Telling *telling, Stretch written) {
    const Lane *lane = telling->lane;
    uint32_t request = runner_request(lane->viewer, lane->report.argument);
    verdict(telling, TONE_GOOD, "ok");
    say(telling, "Wrote %s at %s, within the %s that %s asked for.",
        bytes_of(telling, written.size).text, address_of(telling, (uint32_t)written.from).text,
        bytes_of(telling, request).text, name_of(telling, lane->report.argument).text);
    note(telling, in_region(telling, written), TONE_GOOD, "written");
}

void tell_write(const Telling *telling) {
    const Report *report = &telling->lane->report;
    Stretch written = {report->pointer, telling->op->size};
    if (!report->misuse) {
        tell_filling(telling, written);
        return;
    }
    verdict(telling, TONE_WARNING, "invalid");
    if (report->misuse == MISUSE_NULL) {
        tell_null_write(telling);
    } else if (report->misuse == MISUSE_FREED) {
        tell_use_after_free(telling, written);
    } else {
        tell_out_of_bounds(telling, written);
    }
}
