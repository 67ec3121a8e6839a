/* Explanations state the allocator's real numbers. They are tested by their facts, so that the
 * wording around those can change. */
#include "fixtures.h"
#include "replay/explain/explanation.h"
#include "replay/explain/phrases.h"
#include "replay/units.h"

#include <stdlib.h>
#include <string.h>

static void expect_facts(Lane *lane, const char *verdict, const char *const *facts) {
    Explanation explanation = explain_step(lane);
    assert_string_equal(text_string(&explanation.verdict), verdict);
    for (; *facts; facts++) {
        assert_contains(text_string(&explanation.sentence), *facts);
    }
    explanation_free(&explanation);
    lane_and_scenario_free(lane);
}

/* Of the last step. */
#define EXPECT(spec, region, text, verdict, ...)                                                   \
    expect_facts(lane_after(spec, region, text), verdict, (const char *[]){__VA_ARGS__, NULL})

static void an_allocation_names_its_hole_and_the_rest(void **state) {
    (void)state;
    EXPECT("tags/first", FIXED(90), "a = malloc(5)", "9", "77 B at 5", "leaving 64 B");
    EXPECT("tags/first", FIXED(90), "a = malloc(70)", "9", "whole", "7 B left over");
    EXPECT("tags/first", FIXED(90), "a = calloc(7, 11)", "9", "exact fit", "zeros");
    EXPECT("shadow/edge", FIXED(128), "a = malloc(8); b = malloc(4)", "124", "120 B at 8", "right",
           "0 B in use at that edge", "8 B at the other");
    EXPECT("csapp/first", GROWING, "a = malloc(5000)", "16", "grew by 5,008 B");
}

static void the_working_shows_overhead_and_rounding(void **state) {
    (void)state;
    Lane *lane = lane_after("csapp/first", FIXED(128), "a = malloc(13)");
    Explanation explanation = explain_step(lane);
    assert_string_equal(text_string(&explanation.working),
                        "13 + 4 header + 4 footer = 21, rounded up to 24 B");
    explanation_free(&explanation);
    lane_and_scenario_free(lane);
}

static void a_free_names_its_merges(void **state) {
    (void)state;
    const char *text = "p[0..3] = malloc(8); free(p[0]); free(p[2]); free(p[1])";
    EXPECT("tags/first", FIXED(128), text, "freed", "p[1] (8 B)", "both sides", "making 40 B");
    EXPECT("lowbit/first", FIXED(128), text, "freed", "right, making 20 B", "left stays apart");
}

static void a_realloc_says_whether_it_moved(void **state) {
    (void)state;
    EXPECT("tags/first", FIXED(128), "a = malloc(8); a = realloc(a, 20)", "9", "from 8 to 20 B");
    EXPECT("tags/first", FIXED(128), "a = malloc(40); a = realloc(a, 9)", "9", "from 40 to 9 B");
    EXPECT("tags/first", FIXED(128), "a = malloc(8); b = malloc(8); a = realloc(a, 20)", "41",
           "copied 8 B from 9");
    EXPECT("prevsize/first", FIXED(128), "a = malloc(8); a = realloc(a, 20)", "8", "no data moved");
}

static void a_failure_names_its_cause(void **state) {
    (void)state;
    EXPECT("tags/first", FIXED(90), "a = malloc(100)", "NULL", "100 B asked for", "77 B free");
    EXPECT("shadow/first", FIXED(128), "a = malloc(8); b = malloc(4); free(a); c = malloc(120)",
           "NULL", "124 B are free", "2 pieces", "b (placed at step 2)");
    EXPECT("lowbit/first", FIXED(48),
           "a = malloc(20); b = malloc(20); free(a); free(b); c = malloc(30)", "NULL",
           "would make 44 B");
    EXPECT("lockbyte/first", GROWING, "a = malloc(70000)", "NULL", "65,542 B");
    EXPECT("tags/first", FIXED(90), "a = calloc(0x100000000, 0x100000000)", "NULL", "overflows");
}

static void misuse_names_its_victim(void **state) {
    (void)state;
    EXPECT("tags/first", FIXED(90), "a = malloc(8); free(a); b = malloc(8); free(a)", "invalid",
           "a was freed at step 2", "would have released b");
    EXPECT("tags/first", FIXED(90), "a = malloc(8); free(a + 9)", "invalid", "a + 9", "a's footer");
    EXPECT("tags/first", FIXED(90), "a = malloc(8); a = malloc(4)", "25", "8 B from step 1");
}

static void assert_states_size(const Lane *lane, const Explanation *explanation, const char *before,
                               uint32_t size) {
    Text fact = {0};
    text_addf(&fact, "%s%s", before, with_unit(shown_amount(lane, size)).text);
    assert_contains(text_string(&explanation->sentence), text_string(&fact));
    text_free(&fact);
}

/* Holds the sentence against the heap itself, not against the events that it was made from. */
static void assert_true_to_the_heap(const Lane *lane, const Explanation *explanation) {
    const Heap *heap = lane_heap(lane);
    const Report *report = &lane->report;
    const char *sentence = text_string(&explanation->sentence);
    assert_true(explanation->verdict.length && explanation->sentence.length);
    assert_int_equal(explanation->tone == TONE_BAD, report->outcome.result == RESULT_FAILED);
    if (report->outcome.address != NO_ADDRESS) {
        char *unit;
        uint64_t shown = strtoul(text_string(&explanation->verdict), &unit, 10);
        shown <<= *unit == 'K' ? 10 : 20 * (*unit == 'M');
        assert_int_equal(shown, lane_base(lane) + report->outcome.address);
    }
    if (strstr(sentence, "leaving ")) {
        Block rest = heap_after(heap, heap_block_of(heap, report->outcome.address));
        assert_states_size(lane, explanation, "leaving ", heap_capacity(heap, rest));
    }
    if (strstr(sentence, "making ")) {
        Block hole = heap_block_at(heap, (uint32_t)report->pointer - heap->shape.header);
        assert_states_size(lane, explanation, "making ", heap_capacity(heap, hole));
    }
    for (size_t i = 0; i < explanation->notes.count; i++) {
        const Note *note = &explanation->notes.items[i];
        assert_in_range(note->to, note->from + 1, heap->state.size);
    }
}

static void every_random_step_is_explained_truly(void **state) {
    (void)state;
    enum { STEPS = 600 };
    RulesList lanes = varied_rules();
    for (size_t seed = 0; seed < 2 * lanes.count; seed++) {
        bool grows = seed % 2;
        Lane *lane = lane_new(random_scenario(seed, STEPS, grows ? 4000 : 70),
                              lanes.items[seed / 2], grows ? GROWING : FIXED(500));
        for (Step step = 1; step <= STEPS; step++) {
            lane_seek(lane, step);
            Explanation explanation = explain_step(lane);
            assert_true_to_the_heap(lane, &explanation);
            explanation_free(&explanation);
        }
        lane_and_scenario_free(lane);
    }
    free(lanes.items);
}

static void a_listed_hole_is_placed_in_its_list(void **state) {
    (void)state;
    const char *text = "p[0..3] = malloc(16); free(p[0]); free(p[2])";
    EXPECT("table/header=4", FIXED(100), text, "freed", "16 B, or 20 B as a hole", "entry 2 of 3");
    EXPECT("explicit/order=lifo", FIXED(176), text, "freed", "p[2] (16 B)", "entry 1 of 3");
    EXPECT("segregated", FIXED(320), text, "freed", "entry 1 of 2 in the list for 17 to 32 B");
    EXPECT("table/order=lifo/base=1000", FIXED(100),
           "p[0..3] = malloc(16); free(p[0]); free(p[2]); a = malloc(4)", "1032",
           "in list order (16 B at 1032)");
}

static void a_block_without_a_footer_is_freed_at_its_own_size(void **state) {
    (void)state;
    EXPECT("csapp/footer=0", FIXED(112), "a = malloc(12); b = malloc(1); free(a)", "freed",
           "12 B, or 8 B as a hole");
    EXPECT("csapp/footer=0", FIXED(48), "a = malloc(20)", "16", "all bookkeeping");
}

static void buddies_are_halved_and_merged(void **state) {
    (void)state;
    EXPECT("buddy", FIXED(1024), "a = malloc(100)", "0", "3 times, to 128 B",
           "28 B of it are padding");
    EXPECT("buddy", FIXED(1024), "a = malloc(100); free(a)", "freed", "3 times, making 1K");
    EXPECT("buddy", FIXED(1024), "a = malloc(512); b = malloc(256); free(b)", "freed",
           "with its buddy, making 512 B", "that hole's buddy at 0 is a, in use");
    EXPECT("buddy", FIXED(1024), "p[0..3] = malloc(256); free(p[1..2]); a = malloc(300)", "NULL",
           "512 B are free", "a hole of 512 B from forming");
}

static void compaction_counts_what_it_moved(void **state) {
    (void)state;
    EXPECT("table", FIXED(100), "p[0..2] = malloc(20); free(p[0]); compact()", "moved",
           "40 B in 2 blocks", "one hole of 60 B");
    EXPECT("table", FIXED(100), "a = malloc(20); compact()", "ok", "Nothing moved");
}

static void a_scenario_written_in_k_is_told_in_k(void **state) {
    (void)state;
    EXPECT("table/holes=100K:500K", FIXED(614401), "a = malloc(212K)", "102401", "fits (500K)",
           "leaving 288K.");
    EXPECT("table/holes=100K:500K", FIXED(614401), "a = malloc(550K)", "NULL", "600K are free",
           "the largest has 500K.");
    EXPECT("buddy", FIXED(1 << 20), "a = malloc(100K); b = malloc(240K)", "256K", "256K at 256K",
           "16K of it are padding");
    EXPECT("tags/first", FIXED(4096), "a = malloc(1K)", "9", "4,083 B at 5");
    EXPECT("table", FIXED(4096), "a = malloc(1024)", "0", "4,096 B", "leaving 3,072 B");
    EXPECT("table", FIXED(4096), "a = malloc(1K); b = malloc(1)", "1024", "3,072 B at 1024");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_listed_hole_is_placed_in_its_list),
        cmocka_unit_test(a_block_without_a_footer_is_freed_at_its_own_size),
        cmocka_unit_test(buddies_are_halved_and_merged),
        cmocka_unit_test(compaction_counts_what_it_moved),
        cmocka_unit_test(a_scenario_written_in_k_is_told_in_k),
        cmocka_unit_test(an_allocation_names_its_hole_and_the_rest),
        cmocka_unit_test(the_working_shows_overhead_and_rounding),
        cmocka_unit_test(a_free_names_its_merges),
        cmocka_unit_test(a_realloc_says_whether_it_moved),
        cmocka_unit_test(a_failure_names_its_cause),
        cmocka_unit_test(misuse_names_its_victim),
        cmocka_unit_test(every_random_step_is_explained_truly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
