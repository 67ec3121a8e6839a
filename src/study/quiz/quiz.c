#include "study/quiz/quiz.h"

/* The lane goes first, as the replay would have it wait for its scout. */
static void show_step(Quiz *quiz, Step step) {
    lane_seek(quiz->lane, step);
    replay_seek(quiz->replay, step);
}

static bool ask_after(Quiz *quiz, Step done) {
    for (Step step = done + 1; step <= scenario_steps(quiz->replay->scenario); step++) {
        puzzle_free(&quiz->puzzle);
        quiz->puzzle = puzzle_pose(quiz->lane, step);
        if (quiz->puzzle.count) {
            replay_seek(quiz->replay, quiz->lane->step);
            quiz->phase = QUIZ_ASKING;
            quiz->passed = step - done - 1;
            quiz->asked = 0;
            quiz->has_erred = false;
            return true;
        }
    }
    quiz->phase = QUIZ_OVER;
    return false;
}

bool quiz_start(Quiz *quiz, Replay *replay, int lane, Step start) {
    quiz_free(quiz);
    *quiz = (Quiz){.replay = replay, .lane = replay->lanes.items[lane], .start = start};
    replay_seek(replay, start);
    if (ask_after(quiz, start)) {
        return true;
    }
    show_step(quiz, start);
    return false;
}

void quiz_free(Quiz *quiz) {
    puzzle_free(&quiz->puzzle);
    diagnosis_free(&quiz->diagnosis);
    marks_free(&quiz->marks);
    *quiz = (Quiz){0};
}

static void judge(Quiz *quiz, Verdict verdict) {
    diagnosis_free(&quiz->diagnosis);
    quiz->phase = QUIZ_JUDGED;
    quiz->verdict = verdict;
    quiz->has_erred |= verdict == VERDICT_WRONG;
}

void quiz_answer(Quiz *quiz, uint64_t answer) {
    const Poser *poser = quiz_poser(quiz);
    if (poser->offer_count && !poser_offer(poser, answer)) {
        return;
    }
    bool is_right = answer == poser->right;
    judge(quiz, is_right ? VERDICT_RIGHT : VERDICT_WRONG);
    quiz->answer = answer;
    if (!is_right) {
        quiz->diagnosis = puzzle_diagnose(&quiz->puzzle, poser, answer);
    }
    marks_enter(&quiz->marks, poser->topic, is_right ? NULL : &quiz->diagnosis);
}

void quiz_skip(Quiz *quiz) {
    judge(quiz, VERDICT_SKIPPED);
    quiz->marks.skipped++;
}

void quiz_go_on(Quiz *quiz) {
    if (quiz->phase == QUIZ_JUDGED && !quiz_is_at_last_poser(quiz)) {
        quiz->asked++;
        quiz->phase = QUIZ_ASKING;
    } else if (quiz->phase == QUIZ_JUDGED || quiz->lane->stage) {
        show_step(quiz, quiz->puzzle.step);
        quiz->phase = QUIZ_SHOWING;
    } else if (!ask_after(quiz, quiz->puzzle.step)) {
        show_step(quiz, scenario_steps(quiz->replay->scenario));
    }
}

void quiz_take_stage(Quiz *quiz, int direction) {
    if (quiz->phase == QUIZ_JUDGED && quiz_is_at_last_poser(quiz)) {
        quiz_go_on(quiz);
    }
    if (quiz->phase == QUIZ_SHOWING) {
        int stage = quiz->lane->stage;
        lane_show_stage(quiz->lane, 0);
        int stops = (int)quiz->lane->stages.count + 1;
        lane_show_stage(quiz->lane, (stage + direction + stops) % stops);
    }
}

void quiz_end(Quiz *quiz) {
    if (quiz->phase != QUIZ_OVER) {
        show_step(quiz, quiz->puzzle.step - (quiz->phase != QUIZ_SHOWING));
        quiz->phase = QUIZ_OVER;
    }
}
