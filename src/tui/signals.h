/* Signals as flags that the loop looks at. They are delivered only while it waits. */
#pragma once

#include <stdbool.h>

typedef struct {
    int ending; /* the signal that asks the program to end, or 0 */
    bool resized, suspending, continued;
} Signals;

void signals_catch(void);
/* Puts back the usual handling. With a signal other than 0, then dies of it. */
void signals_release(int fatal);
/* Sleeps until there is input, a signal, or `seconds` have passed; for ever if that is negative. */
void signals_wait(int descriptor, double seconds);
/* What has arrived since the last call. */
Signals signals_take(void);
/* Stops the process, as Ctrl-Z does, until it is continued. */
void signals_stop_process(void);
