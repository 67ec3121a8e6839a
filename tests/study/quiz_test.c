/* What is asked, what is said of wrong answers, and how a quiz runs. */
#include "replay/fixtures.h"
#include "study/quiz/quiz.h"
#include "study/quiz/selection.h"

#include <stdlib.h>
#include <string.h>

/* Holes of 30, 12, 50 and 22 B, in that order, with the rest of 160 B in use under shadow. */
#define FOUR_HOLES                                                                                 \
    "a = malloc(30); w = malloc(10); b = malloc(12); x = malloc(10); c = malloc(50)\n"             \
    "y = malloc(10); d = malloc(22); z = malloc(16); free(a); free(b); free(c); free(d)\n"
#define FOUR_BLOCKS "a = malloc(12); b = malloc(12); c = malloc(12); d = malloc(12)\n"

/* Answers a question on the last step. */
static void expect_diagnosis(const char *spec, uint64_t region, const char *text, Topic topic,
                             uint64_t answer, const char *part) {
    Lane *lane = lane_after(spec, FIXED(region), text);
    Puzzle puzzle = puzzle_pose(lane, lane->step);
    const Poser *poser = puzzle_poser(&puzzle, topic);
    assert_non_null(poser);
    assert_int_not_equal(poser->right, answer);
    Diagnosis diagnosis = puzzle_diagnose(&puzzle, poser, answer);
    assert_contains(diagnosis.sentence.bytes, part);
    diagnosis_free(&diagnosis);
    puzzle_free(&puzzle);
    lane_and_scenario_free(lane);
}

/* `expected` names each topic that the last step asks about. */
static void expect_topics(const char *spec, const char *text, const char *expected) {
    Lane *lane = lane_after(spec, FIXED(160), text);
    Puzzle puzzle = puzzle_pose(lane, lane->step);
    Text names = {0};
    for (int i = 0; i < puzzle.count; i++) {
        text_addf(&names, "%s%s", i ? ", " : "", topic_name(puzzle.posers[i].topic));
    }
    assert_string_equal(text_string(&names), expected);
    text_free(&names);
    puzzle_free(&puzzle);
    lane_and_scenario_free(lane);
}

static void only_what_is_open_is_asked(void **state) {
    (void)state;
    expect_topics("shadow/first", "a = malloc(8)", "");
    expect_topics("shadow/first", "a = malloc(160)", "which hole");
    expect_topics("shadow/first", "a = malloc(161)", "which hole");
    expect_topics("shadow/edge", FOUR_HOLES "malloc(20)", "which hole, which edge");
    expect_topics("shadow/edge", FOUR_HOLES "malloc(22)", "which hole");
    expect_topics("tags/first", "a = malloc(8)", "block size");
    expect_topics("tags/first", "a = malloc(8); b = malloc(8)", "");
    expect_topics("tags/first", FOUR_BLOCKS "free(b)", "");
    expect_topics("tags/first", FOUR_BLOCKS "free(b); free(a)", "what merges, hole size");
    expect_topics("tags/first", FOUR_BLOCKS "free(b); free(b)", "");
    expect_topics("tags/first", FOUR_BLOCKS "free(b); compact()", "bytes moved");
    /* 160 B are two holes, of 128 and 32 B. */
    expect_topics("buddy", "a = malloc(16)", "which hole");
    expect_topics("buddy", "a = malloc(17)", "which hole, block size");
}

static void a_wrong_hole_is_traced_to_its_cause(void **state) {
    (void)state;
    const char *twenty = FOUR_HOLES "malloc(20)";
    expect_diagnosis("shadow/first", 160, twenty, TOPIC_PLACE, 'D', "where best fit would put it");
    expect_diagnosis("shadow/best", 160, twenty, TOPIC_PLACE, 'C', "where worst fit would put it");
    expect_diagnosis("shadow/best", 160, twenty, TOPIC_PLACE, 'B', "Hole B holds only 12 B.");
    expect_diagnosis("shadow/best", 160, twenty, TOPIC_PLACE, PICK_NONE, "D is large enough");
    expect_diagnosis("shadow/best", 160, FOUR_HOLES "malloc(60)", TOPIC_PLACE, 'C',
                     "add the holes together");
    expect_diagnosis("table/first/order=lifo", 160, twenty, TOPIC_PLACE, 'A',
                     "lowest hole that fits, but the list has D first");
    expect_diagnosis("table/first/header=4", 100, "malloc(98)", TOPIC_PLACE, 'A', "bare request");
    expect_diagnosis("tags/first", 160, FOUR_BLOCKS "free(a); b = realloc(b, 30)", TOPIC_PLACE,
                     PICK_STAY, "grows only to the right");
}

static void a_heap_shown_in_k_is_asked_about_in_k(void **state) {
    (void)state;
    const char *text = "a = malloc(100K); b = malloc(240K)";
    Lane *lane = lane_after("buddy", FIXED(1 << 20), text);
    Puzzle puzzle = puzzle_pose(lane, lane->step);
    const Poser *place = puzzle_poser(&puzzle, TOPIC_PLACE);
    assert_non_null(strstr(place->prompt.bytes, "these 240K?"));
    assert_string_equal(place->offers[0].label, "128K at 128K");
    assert_string_equal(
        puzzle_poser(&puzzle, TOPIC_SIZE)->working.bytes,
        "It needs 240K, rounded up to 256K (a power of two), with no header or footer.");
    puzzle_free(&puzzle);
    lane_and_scenario_free(lane);
    expect_diagnosis("buddy", 1 << 20, text, TOPIC_SIZE, 256, "left out the unit");
    expect_diagnosis("buddy", 1 << 20, text, TOPIC_SIZE, 240,
                     "round up. You also left out the unit");
    expect_diagnosis("tags/first", 4096, "malloc(2040)", TOPIC_SIZE, 2, "None of the usual");
}

static void a_wrong_size_is_traced_to_every_reading_that_gives_it(void **state) {
    (void)state;
    expect_diagnosis("lockbyte/first", 160, "malloc(13)", TOPIC_SIZE, 13,
                     "You left out the header.");
    expect_diagnosis("tags/first", 160, "malloc(13)", TOPIC_SIZE, 17,
                     "You left out the header, or left out the footer.");
    expect_diagnosis("csapp/first", 160, "malloc(13)", TOPIC_SIZE, 21, "You did not round up.");
    expect_diagnosis("csapp/first", 160, "malloc(13)", TOPIC_SIZE, 13,
                     "You left out the header, left out the footer and did not round up.");
    expect_diagnosis("csapp/first", 160, "malloc(13)", TOPIC_SIZE, 99, "None of the usual");
    expect_diagnosis("csapp/first/footer=0", 160, "malloc(12)", TOPIC_SIZE, 24, "only holes have");
    expect_diagnosis("tags/first", 160, FOUR_BLOCKS "free(b); malloc(10)", TOPIC_SIZE, 18,
                     "a remainder that is too small");
    expect_diagnosis("table/first/header=2/align=4", 160, "malloc(5)", TOPIC_SIZE, 8,
                     "rounded after adding the header");
}

static void wrong_merges_and_moves_are_traced_too(void **state) {
    (void)state;
    const char *middle = FOUR_BLOCKS "free(a); free(c); free(b)";
    expect_diagnosis("lowbit/first", 160, middle, TOPIC_MERGE, PICK_BOTH, "only merges forward");
    expect_diagnosis("tags/first", 160, middle, TOPIC_MERGE, PICK_RIGHT, "hole on its left");
    expect_diagnosis("tags/first", 160, middle, TOPIC_HOLE, 36, "bookkeeping that becomes free");
    expect_diagnosis("buddy", 64, FOUR_BLOCKS "free(b); free(c)", TOPIC_MERGE, PICK_LEFT,
                     "neighbours, but not buddies");
    expect_diagnosis("tags/first", 160, FOUR_BLOCKS "free(b); compact()", TOPIC_COMPACTION, 60,
                     "in place already");
}

static Scenario *riddled_scenario(void) {
    Text text = {0};
    for (int i = 0; i < 6000; i++) {
        text_addf(&text, "p[%d] = malloc(%d)\n", i, i * 37 % 101 + 1);
    }
    for (int i = 0; i < 6000; i += 2) {
        text_addf(&text, "free(p[%d])\n", i);
    }
    text_add(&text, "malloc(70)");
    Scenario *scenario = scenario_of(text.bytes);
    text_free(&text);
    return scenario;
}

static void thousands_of_holes_give_a_handful_with_every_policys_choice(void **state) {
    (void)state;
    Lane *lane = lane_new(riddled_scenario(), rules_of("csapp/best"), FIXED(500000));
    Puzzle puzzle = puzzle_pose(lane, 9001);
    const Poser *place = puzzle_poser(&puzzle, TOPIC_PLACE);
    assert_int_equal(place->offer_count, 7);
    for (int choice = 0; choice < policy_count(); choice++) {
        Block part = heap_foresee(lane_heap(lane), policy_at(choice), 80);
        bool is_offered = false;
        for (int i = 0; i < 6; i++) {
            is_offered |= place->offers[i].block.at == heap_block_at(lane_heap(lane), part.at).at;
        }
        assert_true(is_offered);
    }
    puzzle_free(&puzzle);
    lane_scout(lane, 9001);
    Selection selection = select_steps(lane, 9001, 5);
    assert_int_equal(selection.steps.count, 5);
    assert_false(selection.is_all);
    free(selection.steps.items);
    lane_and_scenario_free(lane);
}

static void a_quiz_stays_behind_its_questions_and_counts_the_mistakes(void **state) {
    (void)state;
    Scenario *scenario = scenario_of("a = malloc(1); free(NULL); malloc(2); malloc(3); malloc(4)");
    Rules rules = rules_of("lockbyte/first");
    Replay replay = replay_new(scenario, &(RulesList){&rules, 1, 1}, FIXED(160));
    Quiz quiz = {0};
    assert_true(quiz_start(&quiz, &replay, 0, 0));
    const uint64_t answers[] = {4, 2, 3};
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        assert_int_equal(quiz.passed, i == 1);
        quiz_take_stage(&quiz, 1);
        quiz_answer(&quiz, answers[i]);
        assert_int_equal(replay.step, quiz.puzzle.step - 1);
        quiz_go_on(&quiz);
        assert_int_equal(replay.step, quiz.puzzle.step);
        quiz_go_on(&quiz);
    }
    quiz_skip(&quiz);
    quiz_end(&quiz);
    assert_int_equal(replay.step, 4);
    assert_int_equal(quiz.marks.total.right, 1);
    assert_int_equal(quiz.marks.total.answered, 3);
    assert_int_equal(quiz.marks.skipped, 1);
    assert_int_equal(quiz.marks.habits.count, 1);
    assert_int_equal(quiz.marks.habits.items[0].times, 2);
    assert_string_equal(quiz.marks.habits.items[0].kind.bytes, "left out the header");
    quiz_free(&quiz);
    replay_free(&replay);
    scenario_free(scenario);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_what_is_open_is_asked),
        cmocka_unit_test(a_wrong_hole_is_traced_to_its_cause),
        cmocka_unit_test(a_heap_shown_in_k_is_asked_about_in_k),
        cmocka_unit_test(a_wrong_size_is_traced_to_every_reading_that_gives_it),
        cmocka_unit_test(wrong_merges_and_moves_are_traced_too),
        cmocka_unit_test(thousands_of_holes_give_a_handful_with_every_policys_choice),
        cmocka_unit_test(a_quiz_stays_behind_its_questions_and_counts_the_mistakes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
