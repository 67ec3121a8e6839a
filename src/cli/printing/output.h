/* Standard output: what it can show, and whether writing to it has worked. */
#pragma once

#include "cli/printing/progress.h"
#include "cli/status.h"
#include "support/text.h"
#include "view/cells/palette.h"

typedef struct {
    Text pending; /* add to it freely */
    Display display;
    bool is_terminal;
    bool may_reach_terminal; /* it is one, or a pipe whose reader may print */
    Progress progress;       /* makes way for whatever is flushed */
    int width;               /* in cells, for text that is laid out */
    int error;               /* errno of the first write that failed; later output is dropped */
} Output;

/* Call setlocale first. */
Output output_open(bool force_ascii);

/* Both return false once a write has failed, when there is no point in going on. */
bool output_flush(Output *output);
/* Flushes only when enough is pending, so it can be called for every line. */
bool output_drain(Output *output);

/* Wipes the progress line and flushes. Reports a failed write, and then returns false. A closed
 * pipe is no failure. */
bool output_close(Output *output);
