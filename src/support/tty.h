/* Questions about the terminal behind a descriptor, which need not have one. */
#pragma once

#include <stdbool.h>

/* 80 when it cannot be told. */
int tty_columns(int descriptor);
/* True while this process is a background job there. */
bool tty_is_anothers(int descriptor);
/* Whether TERM names a terminal that understands escape sequences. */
bool tty_takes_escapes(void);
