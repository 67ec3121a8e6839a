#include "study/duel/captions.h"

#include "replay/lane.h"
#include "replay/units.h"
#include "study/duel/naming.h"

#include <ctype.h>
#include <string.h>

enum { MOST_LISTED_HOLES = 4, STEPS_OF_RUN_UP = 8 };

typedef struct {
    const Duel *duel;
    Lane *lanes[SIDE_COUNT]; /* both show the step that is being captioned */
    Text *out;
} Narrator;

/* The side is the subject of a new sentence, or of its second half. */
static void add_subject(const Narrator *narrator, Side side, bool opens) {
    Text *out = narrator->out;
    if (out->length) {
        text_add(out, opens ? " " : "; ");
    }
    size_t start = out->length;
    duel_add_side_name(narrator->duel, side, out);
    if (opens) {
        out->bytes[start] = (char)toupper((unsigned char)out->bytes[start]);
    }
}

static Block hole_from(const Heap *heap, uint32_t address) {
    return index_hole_from(heap->storage.index, address, 1);
}

/* "no hole", "one hole of 8 B" or "holes of 8, 16 and 8 B". Sizes are capacities, as on the map. */
static void add_holes(const Lane *lane, Text *out) {
    const Heap *heap = lane_heap(lane);
    Figures figures = figures_of(lane->viewer);
    if (figures.holes == 0) {
        text_add(out, "no hole");
    } else if (figures.holes > MOST_LISTED_HOLES) {
        text_addf(out, "%s holes of up to %s B", grouped(figures.holes).text,
                  grouped(figures.largest_free).text);
    } else {
        text_add(out, figures.holes == 1 ? "one hole of " : "holes of ");
        Block hole = {0};
        for (uint32_t i = 1; i <= figures.holes; i++) {
            hole = hole_from(heap, block_end(hole));
            const char *after = i == figures.holes ? " B" : i + 1 == figures.holes ? " and " : ", ";
            text_addf(out, "%s%s", grouped(heap_capacity(heap, hole)).text, after);
        }
    }
}

static void tell_holes(const Narrator *narrator) {
    Text holes[SIDE_COUNT] = {{0}};
    add_holes(narrator->lanes[LOSER], &holes[LOSER]);
    add_holes(narrator->lanes[WINNER], &holes[WINNER]);
    if (strcmp(text_string(&holes[LOSER]), text_string(&holes[WINNER])) == 0) {
        text_addf(narrator->out, "%sEach heap now has %s.", narrator->out->length ? " " : "",
                  text_string(&holes[LOSER]));
    } else {
        add_subject(narrator, LOSER, true);
        text_addf(narrator->out, " now has %s", text_string(&holes[LOSER]));
        add_subject(narrator, WINNER, false);
        text_addf(narrator->out, " has %s.", text_string(&holes[WINNER]));
    }
    text_free(&holes[LOSER]);
    text_free(&holes[WINNER]);
}

static Name name_at_step(const Lane *lane) {
    return lane_block_name(lane, lane->step);
}

/* The block that the step on show returned, or no block. */
static Block placed_block(const Lane *lane) {
    return heap_block_of(lane_heap(lane), lane->report.outcome.address);
}

/* The hole that the step on show chose, or no block. */
static Block chosen_hole(const Lane *lane) {
    const Event *search = journal_event(&lane->journal, EVENT_SEARCH);
    return search ? search->block : (Block){0};
}

/* What a side did with the step's request. `shares_hole` when the other side chose the same. */
static void add_placing(const Lane *lane, const char *object, bool shares_hole, Text *out) {
    const Event *search = journal_event(&lane->journal, EVENT_SEARCH);
    Block hole = chosen_hole(lane);
    Numeral capacity = grouped(heap_capacity(lane_heap(lane), hole));
    const char *end = placed_block(lane).at == hole.at ? "low" : "high";
    if (!search) {
        text_addf(out, " resizes %s where it is", object);
    } else if (shares_hole) {
        text_addf(out, " puts %s at the %s end", object, end);
    } else {
        text_addf(out, " puts %s in the %s (%s B at %s)", object, search->policy->chooses,
                  capacity.text, lane_address(lane, hole.at).text);
    }
}

static void tell_placings(const Narrator *narrator) {
    const Lane *loser = narrator->lanes[LOSER];
    const Lane *winner = narrator->lanes[WINNER];
    Block hole = chosen_hole(loser);
    Block other = chosen_hole(winner);
    bool shares_hole = hole.size && hole.at == other.at && hole.size == other.size;
    add_subject(narrator, LOSER, true);
    add_placing(loser, name_at_step(loser).text, shares_hole, narrator->out);
    if (shares_hole) {
        text_addf(narrator->out, " of the %s B hole",
                  grouped(heap_capacity(lane_heap(loser), hole)).text);
    }
    add_subject(narrator, WINNER, false);
    add_placing(winner, "it", shares_hole, narrator->out);
    text_add(narrator->out, ".");
}

static bool share_layout(const Narrator *narrator) {
    return lane_heap(narrator->lanes[LOSER])->layout == lane_heap(narrator->lanes[WINNER])->layout;
}

static bool placed_apart(const Narrator *narrator) {
    return share_layout(narrator) &&
           placed_block(narrator->lanes[LOSER]).at != placed_block(narrator->lanes[WINNER]).at;
}

static bool have_parted(const Narrator *narrator) {
    Figures loser = figures_of(narrator->lanes[LOSER]->viewer);
    Figures winner = figures_of(narrator->lanes[WINNER]->viewer);
    return !share_layout(narrator) || placed_apart(narrator) || loser.holes != winner.holes ||
           loser.free != winner.free;
}

static void tell_difference(const Narrator *narrator) {
    if (placed_apart(narrator)) {
        tell_placings(narrator);
    } else {
        tell_holes(narrator);
    }
}

static void tell_parting(const Narrator *narrator) {
    text_add(narrator->out,
             share_layout(narrator) ? "Here they part." : "The layouts differ from the start.");
    tell_difference(narrator);
}

static void tell_opening(const Narrator *narrator) {
    const Duel *duel = narrator->duel;
    text_addf(narrator->out, "Two heaps of %s B get the same %s steps.",
              grouped(duel->region.size).text, grouped(duel->moves.count).text);
    add_subject(narrator, LOSER, true);
    text_add(narrator->out, " will fail the last");
    add_subject(narrator, WINNER, false);
    text_add(narrator->out, " will not.");
}

static void tell_need(const Narrator *narrator) {
    const Lane *loser = narrator->lanes[LOSER];
    Text *out = narrator->out;
    uint64_t size = scenario_op(lane_scenario(loser), loser->step)->size;
    text_addf(out, "%s needs %s B", name_at_step(loser).text, grouped(size).text);
    if (loser->report.argument) {
        text_addf(out, ", and has %s",
                  grouped(runner_request(loser->viewer, loser->report.argument)).text);
    }
    text_add(out, ".");
}

static void tell_how_it_loses(const Narrator *narrator) {
    const Lane *loser = narrator->lanes[LOSER];
    Text *out = narrator->out;
    Figures figures = figures_of(loser->viewer);
    add_subject(narrator, LOSER, true);
    if (figures.holes > 1) {
        text_addf(out, " fails: it has %s B free, but in ", grouped(figures.free).text);
    } else {
        text_add(out, figures.holes ? " fails: it has only " : " fails: it has ");
    }
    add_holes(loser, out);
    text_add(out, ".");
}

static void tell_how_it_wins(const Narrator *narrator) {
    const Lane *winner = narrator->lanes[WINNER];
    Text *out = narrator->out;
    add_subject(narrator, WINNER, true);
    Block hole = chosen_hole(winner);
    if (!hole.size) {
        text_addf(out, " resizes %s where it is.", name_at_step(winner).text);
        return;
    }
    const Event *release = journal_event(&winner->journal, EVENT_RELEASE);
    bool reuses = release && release->other.at >= hole.at && release->other.at < block_end(hole);
    text_addf(out,
              reuses ? " frees the old block first, and so finds %s B in one piece."
                     : " finds %s B in one piece.",
              grouped(heap_capacity(lane_heap(winner), hole)).text);
}

static void tell_failure(const Narrator *narrator) {
    tell_need(narrator);
    tell_how_it_loses(narrator);
    tell_how_it_wins(narrator);
}

void duel_write_captions(const Duel *duel, const Scenario *scenario, Text *captions) {
    Narrator narrator = {.duel = duel};
    for (Side side = 0; side < SIDE_COUNT; side++) {
        narrator.lanes[side] = lane_new(scenario, duel->lanes[side], duel->region);
    }
    Step last = scenario_steps(scenario);
    bool are_apart = false;
    for (Step step = 1; step <= last; step++) {
        lane_seek(narrator.lanes[LOSER], step);
        lane_seek(narrator.lanes[WINNER], step);
        narrator.out = &captions[step - 1];
        if (step == last) {
            tell_failure(&narrator);
        } else if (!are_apart && have_parted(&narrator)) {
            are_apart = true;
            tell_parting(&narrator);
        } else if (step == 1) {
            tell_opening(&narrator);
        } else if (are_apart && last - step <= STEPS_OF_RUN_UP) {
            tell_difference(&narrator);
        }
    }
    lane_free(narrator.lanes[LOSER]);
    lane_free(narrator.lanes[WINNER]);
}
