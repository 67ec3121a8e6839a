/* Misuse under every layout: it is refused, the heap stays whole, and its victims are marked. */
#include "fingerprint.h"
#include "fixtures.h"
#include "replay/explain/explanation.h"
#include "scenario/load.h"

#include <stdlib.h>
#include <string.h>

enum { REGION = 200 };

static void assert_says(const Lane *lane, const char *fact) {
    Explanation explanation = explain_step(lane);
    assert_contains(text_string(&explanation.sentence), fact);
    explanation_free(&explanation);
}

static void each_layout_has_its_own_victims(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"tags/first", "a's 4 B footer, b's 4 B header and 4 B of b's data."},
        {"lockbyte/first", "b's 3 B header and 9 B of b's data."},
        {"lowbit/first", "b's 4 B header and 8 B of b's data."},
        {"prevsize/first", "4 B of a's padding and b's 8 B header."},
        {"shadow/first", "overwrite 12 B of b's data."},
        {"csapp/first", "4 B of a's padding, a's 4 B footer and b's 4 B header."},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Lane *lane =
            lane_after(CASES[i][0], FIXED(REGION), "a = malloc(12); b = malloc(16); write(a, 24)");
        assert_says(lane, "Overflow of 12 B");
        assert_says(lane, CASES[i][1]);
        lane_and_scenario_free(lane);
    }
}

static void the_victims_are_the_parts_that_the_map_shows(void **state) {
    (void)state;
    static const char *const CASES[][3] = {
        {"explicit/first", "free(a); write(a, 24)", "a hole's 8 B links and 16 B of free space."},
        {"explicit/first", "free(a); free(a)", "points into a hole's links."},
        {"explicit/first", "write(a - 16, 1)", "1 B of the region's list head."},
        {"csapp/first", "write(a + 185, 2)", "2 B of the region's unusable end."},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Text text = {0};
        text_addf(&text, "a = malloc(64); b = malloc(16); %s", CASES[i][1]);
        Lane *lane = lane_after(CASES[i][0], FIXED(REGION + 3), text.bytes);
        assert_says(lane, CASES[i][2]);
        lane_and_scenario_free(lane);
        text_free(&text);
    }
}

static void assert_refused_whole(Lane *lane) {
    Step step = lane->step;
    assert_int_equal(lane->report.outcome.result, RESULT_INVALID);
    Fingerprint after = fingerprint_of(lane->viewer);
    lane_seek(lane, step - 1);
    Fingerprint before = fingerprint_of(lane->viewer);
    assert_int_equal(after.bytes, before.bytes);
    assert_int_equal(after.blocks, before.blocks);
    lane_seek(lane, step);
}

static void every_kind_is_refused_and_named(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"free(a); free(a)", "Double free: a was freed at step 3."},
        {"q = a; free(a); free(q)", "Double free"},
        {"free(a); realloc(a, 4)", "Stale pointer"},
        {"free(b + 8)", "b + 8 is 8 B into b's data."},
        {"free(a); write(a, 1)", "Use after free: a was freed at step 3."},
        {"c = realloc(a, 40); write(a, 1)", "a was replaced by realloc at step 3."},
        {"write(b - 1, 2)", "Underflow of 1 B"},
        {"write(a, SIZE_MAX)", "memory beyond the region"},
        {"write(a - 1000, 8)", "8 B of memory before the region"},
        {"write(a + (1 << 60), SIZE_MAX)", "memory beyond the region"},
        {"write(NULL, 1)", "Null pointer"},
        {"c = malloc(1000); write(c, 1)", "the request at step 3 failed"},
    };
    RulesList lanes = varied_rules();
    for (size_t i = 0; i < lanes.count * COUNT_OF(CASES); i++) {
        const char *const *misuse = CASES[i / lanes.count];
        Text text = {0};
        text_addf(&text, "a = malloc(12); b = malloc(16); %s", misuse[0]);
        Lane *lane = lane_new(scenario_of(text.bytes), lanes.items[i % lanes.count], FIXED(REGION));
        lane_seek(lane, scenario_steps(lane_scenario(lane)));
        assert_refused_whole(lane);
        assert_says(lane, misuse[1]);
        lane_and_scenario_free(lane);
        text_free(&text);
    }
    free(lanes.items);
}

static bool is_marked(const Explanation *explanation, int64_t address) {
    bool marked = false;
    for (size_t i = 0; i < explanation->notes.count; i++) {
        const Note *note = &explanation->notes.items[i];
        marked |= note->tone == TONE_DAMAGE && address >= note->from && address < note->to;
    }
    return marked;
}

/* The last step writes from `from` to `to`, of which it may touch only `own` bytes at `start`. */
static void check_write(Lane *lane, int64_t from, int64_t to, int64_t start, int64_t own) {
    Step last = scenario_steps(lane_scenario(lane));
    bool is_valid = from >= start && to <= start + own;
    uint8_t before[REGION];
    memcpy(before, lane_heap(lane)->storage.bytes, lane_heap(lane)->state.size);
    lane_seek(lane, last);
    assert_int_equal(lane->report.outcome.result, is_valid ? RESULT_OK : RESULT_INVALID);
    Explanation explanation = explain_step(lane);
    for (int64_t at = 0; at < lane_heap(lane)->state.size; at++) {
        bool is_reached = at >= from && at < to;
        assert_int_equal(lane_heap(lane)->storage.bytes[at],
                         is_valid && is_reached ? WRITTEN_BYTE : before[at]);
        assert_int_equal(is_marked(&explanation, at),
                         is_reached && (at < start || at >= start + own));
    }
    explanation_free(&explanation);
    lane_seek(lane, last - 1);
    assert_memory_equal(lane_heap(lane)->storage.bytes, before, lane_heap(lane)->state.size);
}

static void random_writes_fill_or_mark_exactly_their_bytes(void **state) {
    (void)state;
    RulesList lanes = varied_rules();
    Random random = {1};
    for (size_t round = 0; round < 40 * lanes.count; round++) {
        uint32_t request = 1 + random_below(&random, 40);
        int64_t offset = round % 2 ? (int64_t)random_below(&random, 80) - 40 : 0;
        uint32_t size = 1 + random_below(&random, round % 3 ? 40 : 300);
        bool is_freed = random_below(&random, 4) == 0;
        Text text = {0};
        text_addf(&text,
                  "a = malloc(9); b = malloc(%u); c = malloc(5); free(%s); write(b + %d, %u)",
                  request, is_freed ? "b" : "a", (int)offset, size);
        Lane *lane = lane_new(scenario_of(text.bytes), lanes.items[round / 40], FIXED(REGION));
        lane_seek(lane, 4);
        int64_t start = ledger_address(&lane->ledger, 2, 4);
        check_write(lane, start + offset, start + offset + size, start, is_freed ? 0 : request);
        lane_and_scenario_free(lane);
        text_free(&text);
    }
    free(lanes.items);
}

/* A letter a step: '!' is invalid, 'L' leaks, and '.' does neither. */
static void add_faults(Lane *lane, Text *out) {
    for (Step step = 1; step <= scenario_steps(lane_scenario(lane)); step++) {
        lane_seek(lane, step);
        Explanation explanation = explain_step(lane);
        const char *leak = strstr(text_string(&explanation.sentence), "Leak:") ? "L" : ".";
        text_add(out, lane->report.outcome.result == RESULT_INVALID ? "!" : leak);
        explanation_free(&explanation);
    }
}

static void the_lessons_hold_under_every_layout(void **state) {
    (void)state;
    static const char *const LESSONS[][2] = {
        {"interior", ".....!.."}, {"double-free", "...!..!."},      {"leak", ".L......"},
        {"overflow", "...!!!!."}, {"use-after-free", "...!..!.!."},
    };
    for (size_t i = 0; i < COUNT_OF(LESSONS); i++) {
        Diagnostic diagnostic = {0};
        Scenario *scenario = scenario_load(LESSONS[i][0], &(Loading){0}, &diagnostic);
        for (int layout = 0; layout < trait_choice_count(TRAIT_LAYOUT); layout++) {
            Rules rules = rules_of(trait_choice(TRAIT_LAYOUT, layout)->name);
            Lane *lane = lane_new(scenario, rules, FIXED(256));
            Text faults = {0};
            add_faults(lane, &faults);
            if (strcmp(text_string(&faults), LESSONS[i][1]) != 0) {
                fail_msg("%s under %s: %s", LESSONS[i][0], trait_choice(TRAIT_LAYOUT, layout)->name,
                         text_string(&faults));
            }
            text_free(&faults);
            lane_free(lane);
        }
        scenario_free(scenario);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_layout_has_its_own_victims),
        cmocka_unit_test(the_victims_are_the_parts_that_the_map_shows),
        cmocka_unit_test(every_kind_is_refused_and_named),
        cmocka_unit_test(random_writes_fill_or_mark_exactly_their_bytes),
        cmocka_unit_test(the_lessons_hold_under_every_layout),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
