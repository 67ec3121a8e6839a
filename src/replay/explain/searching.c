/* The stages of a search: each block passed over and why, the choice, and others' choices. */
#include "replay/explain/stages.h"

/* A search of more blocks than this is only summed up. */
enum { MOST_MARKED = 192 };

static void note_reason(const Telling *telling, const Event *search, Block block, bool is_over) {
    if (block.used) {
        note(telling, block, TONE_QUIET, "in use");
    } else if (block.size < search->need) {
        note_too_small(telling, search, block, TONE_BAD);
    } else if (!is_over) {
        note(telling, block, TONE_PLAIN, "fits");
    } else if (block.size == search->block.size) {
        note(telling, block, TONE_PLAIN, "fits, but an earlier one ties");
    } else {
        note(telling, block, TONE_PLAIN, "fits, but a %s one does too", search->policy->prefers);
    }
}

/* Holes come first, since their reasons matter more when there is no room for all. */
static void note_trail(const Telling *telling, const Event *search, uint32_t count, bool is_over) {
    for (int used = 0; used <= 1; used++) {
        Block block = {0};
        for (uint32_t i = 0; i < count; i++) {
            block = heap_examined_after(telling->heap, search, block);
            bool is_chosen = is_over && search->block.size && block.at == search->block.at;
            if (block.used == used && !is_chosen) {
                note_reason(telling, search, block, is_over);
            }
        }
    }
}

static Block examined_last(const Telling *telling, const Event *search, uint32_t count) {
    Block block = {0};
    while (count--) {
        block = heap_examined_after(telling->heap, search, block);
    }
    return block;
}

void tell_look(const Telling *telling, const Event *event) {
    const Lane *lane = telling->lane;
    uint32_t reached = lane->stages.items[lane->stage - 1].reached;
    Block hole = examined_last(telling, event, reached);
    bool fits = hole.size >= event->need;
    say(telling, "The hole at %s holds %s", address_of(telling, hole.at).text,
        with_unit(room_of(telling, hole)).text);
    if (fits) {
        say(telling, ", so %s fit. The search goes on, in case a %s one fits too.",
            with_unit(wanted_by(telling, event)).text, event->policy->prefers);
        note(telling, hole, TONE_FOCUS, "fits");
    } else {
        say(telling, ", too few for %s. The search goes on.",
            with_unit(wanted_by(telling, event)).text);
        note_too_small(telling, event, hole, TONE_FOCUS);
    }
    note_trail(telling, event, reached - 1, false);
}

typedef struct {
    uint32_t used, small, fitting;
} Passed;

static Passed count_passed(const Telling *telling, const Event *search) {
    Passed passed = {0};
    Block block = {0};
    for (uint32_t i = 0; i < search->visited; i++) {
        block = heap_examined_after(telling->heap, search, block);
        passed.used += block.used;
        passed.small += !block.used && block.size < search->need;
    }
    passed.fitting = search->visited - passed.used - passed.small - (search->block.size > 0);
    return passed;
}

static void say_passed(const Telling *telling, Passed passed) {
    const struct {
        uint32_t count;
        const char *words;
    } parts[] = {
        {passed.used, "in use"}, {passed.small, "too small"}, {passed.fitting, "that fit"}};
    const char *separator = " Passed over: ";
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (parts[i].count) {
            bool is_one_fit = i == COUNT_OF(parts) - 1 && parts[i].count == 1;
            say(telling, "%s%s %s%s", separator, grouped(parts[i].count).text, parts[i].words,
                is_one_fit ? "s" : "");
            separator = ", ";
        }
    }
    say(telling, "%s", *separator == ',' ? "." : "");
}

static void say_visited(const Telling *telling, const Event *search) {
    say(telling, ", after %s ", grouped(search->visited).text);
    if (telling->heap->shape.lists) {
        say(telling, "list entr%s.", search->visited == 1 ? "y" : "ies");
    } else {
        say(telling, "block%s.", plural(search->visited));
    }
}

void tell_choice(const Telling *telling, const Event *event) {
    if (heap_halves(telling->heap)) {
        tell_buddy_choice(telling, event);
        return;
    }
    if (event->block.size) {
        say(telling, "The %s: %s at %s", event->policy->chooses,
            with_unit(room_of(telling, event->block)).text,
            address_of(telling, event->block.at).text);
        note(telling, event->block, TONE_GOOD, "chosen");
    } else {
        say(telling, "No hole holds %s", with_unit(wanted_by(telling, event)).text);
    }
    say_visited(telling, event);
    say_passed(telling, count_passed(telling, event));
    if (event->visited <= MOST_MARKED) {
        note_trail(telling, event, event->visited, true);
    }
    if (event->from != heap_search_start(telling->heap, event->need, NO_ADDRESS).at) {
        say(telling, " The rover was at %s.", address_of(telling, event->from).text);
    }
}

/* Adds the names of the other policies that would take `place`, and returns how many there are. */
static int add_takers(const Telling *telling, const Event *search, Block place, Text *names) {
    int count = 0;
    for (int choice = 0; choice < policy_count(); choice++) {
        const Policy *policy = policy_at(choice);
        if (policy != search->policy &&
            heap_foresee(telling->heap, policy, search->need).at == place.at) {
            text_addf(names, "%s%s", count++ ? "/" : "", policy->label.name);
        }
    }
    return count;
}

static bool is_noted(const Explanation *explanation, Block place) {
    for (size_t i = 0; i < explanation->notes.count; i++) {
        if (explanation->notes.items[i].from == place.at) {
            return true;
        }
    }
    return false;
}

static void say_own_place(const Telling *telling, const Event *search) {
    Block own = heap_foresee(telling->heap, search->policy, search->need);
    Text names = {0};
    int agreeing = add_takers(telling, search, own, &names);
    say(telling, "It goes to %s", payload_of(telling, own).text);
    if (agreeing == policy_count() - 1) {
        say(telling, ". In this heap, every policy would put it there");
    } else if (agreeing) {
        say(telling, ", as under %s", names.bytes);
    }
    say(telling, ".");
    note(telling, own, TONE_GOOD, "%s", search->policy->label.name);
    text_free(&names);
}

static void say_other_place(const Telling *telling, const Event *search, Block place) {
    Text names = {0};
    bool are_all = add_takers(telling, search, place, &names) == policy_count() - 1;
    const char *takers = are_all ? "the others" : names.bytes;
    say(telling, "%s would pick %s", takers, payload_of(telling, place).text);
    note(telling, place, TONE_FOCUS, "%s", takers);
    text_free(&names);
}

void tell_others(const Telling *telling, const Event *event) {
    say_own_place(telling, event);
    bool has_others = false;
    for (int choice = 0; choice < policy_count(); choice++) {
        Block place = heap_foresee(telling->heap, policy_at(choice), event->need);
        if (!is_noted(telling->out, place)) {
            say(telling, has_others ? "; " : " In this same heap, ");
            say_other_place(telling, event, place);
            has_others = true;
        }
    }
    say(telling, "%s", has_others ? "." : "");
}
