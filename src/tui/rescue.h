/* A fatal error, such as running out of memory, prints what was typed and not saved. */
#pragma once

#include "tui/app.h"

/* Call once, before the terminal is opened, so that at exit it is handed back first. The app must
 * last until rescue_stand_down. */
void rescue_stand_by(const App *app);
void rescue_stand_down(void);
