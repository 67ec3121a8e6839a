/* The interactive screen. */
#pragma once

#include "scenario/scenario.h"
#include "view/cells/palette.h"

typedef struct {
    Scenario *scenario; /* taken over; NULL opens the picker */
    const char *source; /* the name that it was loaded by */
    /* They apply to every scenario opened. With `scenario`, they must give a lane that can run. */
    const Settings *options;
    Step step;
    Theme theme; /* theme_from_environment(), unless the user chose one */
    bool ascii;  /* forced; a locale that is not UTF-8 has the same effect */
    bool presents, no_mouse, quizzes;
} TuiRequest;

/* Call setlocale first. Returns the exit status, having printed the cause of any but 0. */
int tui_run(const TuiRequest *request);
