/* A replay and a scene to draw in tests, with no terminal. */
#pragma once

#include "replay/fixtures.h"
#include "view/panels/quiz/quiz.h"
#include "view/scene.h"

typedef struct {
    Scenario *scenario;
    Replay replay;
    Scene scene;
    Grid grid;
    Text text; /* the grid as it reads, without colour */
} Studio;

/* Takes the scenario over. `settings` are lines such as "layout all", or empty. */
Studio *studio_new(Scenario *scenario, const char *settings);
Studio *studio_of_lesson(const char *name);
void studio_free(Studio *studio);

void studio_draw(Studio *studio, int width, int height);
void studio_draw_quiz(Studio *studio, const Quiz *quiz, int width, int height);
/* These print the screen when they fail. */
void assert_shows(const Studio *studio, const char *text);
void assert_lacks(const Studio *studio, const char *text);
/* The cell at which a text first starts. */
const Cell *studio_find(const Studio *studio, const char *text);
