/* Each stage is held against the heap itself, not against the event that it was made from. */
#include "fingerprint.h"
#include "fixtures.h"
#include "heap/lists/list.h"
#include "replay/explain/explanation.h"
#include "replay/explain/phrases.h"
#include "replay/units.h"
#include "support/bounds.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const Lane *lane;
    const Heap *heap;
    Explanation told;
    Outcome outcome; /* of the whole step */
} Witness;

static void assert_says(const Witness *witness, const char *format, ...) PRINTF_LIKE(2);
static void assert_says(const Witness *witness, const char *format, ...) {
    Text fact = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&fact, format, arguments);
    va_end(arguments);
    assert_contains(text_string(&witness->told.sentence), fact.bytes);
    text_free(&fact);
}

static const Note *note_saying(const Witness *witness, const char *text) {
    for (size_t i = 0; i < witness->told.notes.count; i++) {
        if (strstr(witness->told.notes.items[i].text, text)) {
            return &witness->told.notes.items[i];
        }
    }
    return NULL;
}

static uint64_t request_of(const Witness *witness) {
    return scenario_op(lane_scenario(witness->lane), witness->lane->step)->size;
}

static void check_reason(const Witness *witness, const Note *note) {
    Block block = heap_block_at(witness->heap, note->from);
    bool fits = block.size >= heap_need(witness->heap, request_of(witness));
    assert_int_equal(note->to - note->from, block.size);
    assert_int_equal(strcmp(note->text, "in use") == 0, block.used);
    assert_int_equal(strstr(note->text, " < ") != NULL, !block.used && !fits);
    if (strstr(note->text, "smaller one") || strstr(note->text, "larger one")) {
        const Note *chosen = note_saying(witness, "chosen");
        assert_int_equal(chosen->to - chosen->from < block.size,
                         strstr(note->text, "smaller") != NULL);
    }
}

static void check_search(const Witness *witness) {
    for (size_t i = 0; i < witness->told.notes.count; i++) {
        check_reason(witness, &witness->told.notes.items[i]);
    }
    const Note *chosen = note_saying(witness, "chosen");
    if (chosen) {
        assert_in_range(witness->outcome.address, chosen->from, chosen->to);
        assert_says(witness, "at %s", shown_address(witness->lane, chosen->from).text);
    }
    if (chosen && !heap_halves(witness->heap)) {
        assert_int_equal(witness->told.notes.count, witness->outcome.visited);
        assert_says(witness, "after %u %s", witness->outcome.visited,
                    witness->heap->shape.lists ? "list entr" : "block");
    }
}

/* First, best and worst fit, worked out again from the blocks. */
static void check_others(const Witness *witness) {
    const Heap *heap = witness->heap;
    uint64_t need = heap_need(heap, request_of(witness));
    Block picks[3] = {0};
    Block (*next)(const Heap *, Block) = heap->shape.lists ? list_after : heap_after;
    for (Block block = heap->shape.lists ? list_first_from(heap, 0) : heap_first(heap); block.size;
         block = next(heap, block)) {
        if (!block.used && block.size >= need) {
            picks[0] = picks[0].size ? picks[0] : block;
            picks[1] = picks[1].size && picks[1].size <= block.size ? picks[1] : block;
            picks[2] = picks[2].size >= block.size ? picks[2] : block;
        }
    }
    assert_says(witness, "goes to %s", shown_address(witness->lane, witness->outcome.address).text);
    static const char *const NAMES[] = {"first", "best", "worst"};
    for (int i = 0; i < 3; i++) {
        const Note *note = note_saying(witness, NAMES[i]);
        note = note ? note : note_saying(witness, "the others");
        assert_int_equal((note ? note : &witness->told.notes.items[0])->from, picks[i].at);
    }
}

static uint32_t run_beside(const Heap *heap, Block hole, Block (*next)(const Heap *, Block)) {
    uint32_t run = 0;
    for (Block block = next(heap, hole); block.used; block = next(heap, block)) {
        run += block.size;
    }
    return run;
}

static void check_edge(const Witness *witness) {
    Block hole =
        heap_block_at(witness->heap, witness->outcome.address - 1 + !witness->heap->shape.header);
    if (!heap_grows(witness->heap) || heap_after(witness->heap, hole).size) {
        assert_says(witness, "%s B on its left, %s B on its right",
                    grouped(run_beside(witness->heap, hole, heap_before)).text,
                    grouped(run_beside(witness->heap, hole, heap_after)).text);
    }
}

static void check_claim(const Witness *witness) {
    assert_true(heap_block_of(witness->heap, witness->outcome.address).used);
    assert_says(witness, "gets %s.", shown_address(witness->lane, witness->outcome.address).text);
}

static void check_case(const Witness *witness) {
    const Heap *heap = witness->heap;
    Block freed = heap_block_at(heap, note_saying(witness, "freed")->from);
    assert_false(freed.used);
    assert_says(witness, "Case %d of 4",
                1 + 2 * block_is_hole(heap_before(heap, freed)) +
                    block_is_hole(heap_after(heap, freed)));
}

static void check_merge(const Witness *witness) {
    Block merged = heap_block_at(witness->heap, note_saying(witness, "merged")->from);
    assert_false(merged.used);
    assert_says(witness, "= %s",
                with_unit(shown_amount(witness->lane, heap_capacity(witness->heap, merged))).text);
}

static void check_listing(const Witness *witness) {
    const Heap *heap = witness->heap;
    Block hole = heap_block_at(heap, note_saying(witness, "listed")->from);
    uint32_t size_class = list_class(heap, hole.size);
    uint32_t place = 0;
    uint32_t length = 0;
    for (Block entry = list_first_from(heap, size_class);
         entry.size && list_class(heap, entry.size) == size_class;
         entry = list_after(heap, entry)) {
        length++;
        place = entry.at == hole.at ? length : place;
    }
    assert_says(witness, length == 1 ? "the only entry" : "entry %u of %u", place, length);
}

static void check_buddy(const Witness *witness) {
    Block hole = heap_block_at(witness->heap, note_saying(witness, "free")->from);
    Block buddy = heap_block_at(witness->heap, hole.at ^ hole.size);
    assert_says(witness,
                block_is_hole(buddy) && buddy.size == hole.size ? "They merge." : "Merging stops.");
}

static void check_slide(const Witness *witness) {
    const Lane *lane = witness->lane;
    Block moved = heap_block_at(witness->heap, note_saying(witness, "moved here")->from);
    uint32_t was = ledger_address(&lane->ledger, moved.tag, lane->step - 1);
    assert_int_equal(ledger_address(&lane->ledger, moved.tag, lane->step),
                     heap_payload(witness->heap, moved));
    assert_says(witness, "from %s down to %s",
                shown_address(lane, was - witness->heap->shape.header).text,
                shown_address(lane, moved.at).text);
}

static const struct {
    const char *stage;
    void (*check)(const Witness *witness);
} CHECKS[] = {{"search", check_search}, {"others", check_others}, {"edge", check_edge},
              {"claim", check_claim},   {"case", check_case},     {"merge", check_merge},
              {"list", check_listing},  {"buddy", check_buddy},   {"slide", check_slide}};

static void check_figures(const Lane *lane) {
    const Heap *heap = lane_heap(lane);
    uint32_t live = 0;
    uint32_t padding = 0;
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        if (block.used && !block_is_reserved(block)) {
            uint32_t held =
                min_u32(runner_request(lane->viewer, block.tag), heap_capacity(heap, block));
            live += held;
            padding += heap_capacity(heap, block) - held;
        }
    }
    Figures figures = figures_of(lane->viewer);
    assert_int_equal(figures.tally.live, live);
    assert_int_equal(figures.padding, padding);
}

static void check_stage(const Lane *lane, Outcome outcome, int *counts) {
    Witness witness = {lane, lane_heap(lane), explain_step(lane), outcome};
    const Text *sentence = &witness.told.sentence;
    assert_true(sentence->length && sentence->bytes[sentence->length - 1] == '.');
    for (size_t i = 0; i < witness.told.notes.count; i++) {
        const Note *note = &witness.told.notes.items[i];
        assert_in_range(note->to, note->from + 1, witness.heap->state.size);
    }
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        if (strcmp(stage_name(lane, lane->stage), CHECKS[i].stage) == 0) {
            CHECKS[i].check(&witness);
            counts[i]++;
        }
    }
    explanation_free(&witness.told);
}

static void check_step(Lane *lane, Step step, int *counts) {
    lane_seek(lane, step);
    Fingerprint after = fingerprint_of(lane->viewer);
    Outcome outcome = lane->report.outcome;
    lane_show_stage(lane, 0);
    for (int stage = (int)lane->stages.count; stage > 0; stage--) {
        lane_show_stage(lane, stage);
        check_figures(lane);
        check_stage(lane, outcome, counts);
    }
    lane_show_stage(lane, 0);
    assert_lane_shows(lane, after);
    /* The next step is sought straight from a stage, and must find the heap whole. */
    lane_show_stage(lane, 2);
    lane_seek(lane, step + (step < scenario_steps(lane_scenario(lane))));
    lane_seek(lane, step);
    assert_lane_shows(lane, after);
}

static void every_random_stage_is_true_and_leaves_no_trace(void **state) {
    (void)state;
    enum { STEPS = 150 };
    int counts[COUNT_OF(CHECKS)] = {0};
    RulesList lanes = varied_rules();
    for (size_t seed = 0; seed < 2 * lanes.count; seed++) {
        bool grows = seed % 2;
        Lane *lane = lane_new(random_scenario(seed, STEPS, grows ? 900 : 70), lanes.items[seed / 2],
                              grows ? GROWING : FIXED(500));
        for (Step step = 1; step <= STEPS; step++) {
            check_step(lane, step, counts);
        }
        lane_and_scenario_free(lane);
    }
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        assert_true(counts[i] > 100);
    }
    free(lanes.items);
}

static void expect_stages(const char *spec, const char *text, const char *expected) {
    Lane *lane = lane_after(spec, FIXED(256), text);
    lane_show_stage(lane, 0);
    Text names = {0};
    for (int stage = 1; (size_t)stage <= lane->stages.count; stage++) {
        text_addf(&names, "%s%s", stage > 1 ? " " : "", stage_name(lane, stage));
    }
    assert_string_equal(text_string(&names), expected);
    text_free(&names);
    lane_and_scenario_free(lane);
}

static void stages_come_in_the_order_of_the_work(void **state) {
    (void)state;
    expect_stages("tags/first", "a = malloc(8)", "size search others split claim");
    expect_stages("tags/edge", "a = calloc(2, 4)", "size search edge others split claim zero");
    expect_stages("tags/first", "p[0..2] = malloc(8); free(p[0]); free(p[2]); free(p[1])",
                  "check release left right case merge merge");
    expect_stages("prevsize/first", "a = malloc(8); b = malloc(8); a = realloc(a, 999)",
                  "check size release left right case search search undo");
}

static void a_long_search_is_summed_up(void **state) {
    (void)state;
    Lane *lane = lane_after("csapp/first", GROWING, "p[0..39999] = malloc(8); q = malloc(8)");
    lane_show_stage(lane, 2);
    assert_in_range(lane->stages.count, 4, 6);
    Witness witness = {lane, .told = explain_step(lane)};
    assert_says(&witness, "40,000 in use");
    assert_in_range(witness.told.notes.count, 0, 1);
    explanation_free(&witness.told);
    lane_and_scenario_free(lane);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stages_come_in_the_order_of_the_work),
        cmocka_unit_test(a_long_search_is_summed_up),
        cmocka_unit_test(every_random_stage_is_true_and_leaves_no_trace),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
