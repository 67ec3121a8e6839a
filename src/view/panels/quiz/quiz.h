/* The screen of a quiz. It shows the quizzed lane alone, and no caption, list of operations or
 * other view, since each of those can tell what comes next. */
#pragma once

#include "study/quiz/quiz.h"
#include "view/scene.h"

typedef struct {
    const Quiz *quiz;
    const char *typed; /* of a number */
    size_t cursor;     /* in bytes */
    bool shows_rules;
} QuizView;

/* The scene's lane is the quiz's. Its view, zoom and inspector are not heeded. */
void draw_quiz(Area area, const Scene *scene, const QuizView *view);
