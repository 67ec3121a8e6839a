/* A quiz in progress on one lane of a replay, which it moves from step to step. */
#pragma once

#include "replay/replay.h"
#include "study/quiz/marks.h"

typedef enum {
    QUIZ_ASKING,
    QUIZ_JUDGED,  /* the heap is still the one that was asked about */
    QUIZ_SHOWING, /* the step, or one of its stages, once all of its questions are done */
    QUIZ_OVER
} QuizPhase;

typedef enum { VERDICT_RIGHT, VERDICT_WRONG, VERDICT_SKIPPED } Verdict;

/* All zeros is no quiz. */
typedef struct {
    Replay *replay;
    Lane *lane;
    Step start; /* the step that it began after */
    QuizPhase phase;
    Puzzle puzzle;
    Step passed; /* steps with nothing to ask, just before the puzzle's */
    int asked;   /* which of the puzzle's posers */
    uint64_t answer;
    Verdict verdict;
    Diagnosis diagnosis;
    bool has_erred; /* at this step */
    Marks marks;
} Quiz;

/* Asks about the steps after `start`. False, with the replay at `start`, when they have nothing to
 * ask. The lane must run, and the caller frees the quiz either way. */
bool quiz_start(Quiz *quiz, Replay *replay, int lane, Step start);
void quiz_free(Quiz *quiz);

static inline const Poser *quiz_poser(const Quiz *quiz) {
    return &quiz->puzzle.posers[quiz->asked];
}

static inline bool quiz_is_at_last_poser(const Quiz *quiz) {
    return quiz->asked + 1 == quiz->puzzle.count;
}

/* Both are for QUIZ_ASKING. An answer that is not on offer is ignored. */
void quiz_answer(Quiz *quiz, uint64_t answer);
void quiz_skip(Quiz *quiz);
/* From a verdict or a step, on to whatever comes next. */
void quiz_go_on(Quiz *quiz);
/* Once a step's questions are done: to its next stage or the one before. Its end lies between the
 * last stage and the first. */
void quiz_take_stage(Quiz *quiz, int direction);
/* Leaves the replay at the last step that was shown, or before the one that was asked about. */
void quiz_end(Quiz *quiz);
