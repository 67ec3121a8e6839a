/* Finding the line that gives a format away. */
#pragma once

#include "support/slice.h"

/* Whether some line that has the letter `key` in it passes the test. The comments and captions of
 * a scenario may quote a log, so those do not count. Linear, and quick where the key is rare. */
bool has_telltale_line(const char *text, char key, bool (*is_telltale)(Slice line));
