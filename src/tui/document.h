/* The scenario that is open, and its replay. */
#pragma once

#include "replay/replay.h"

/* All zeros is "nothing open". */
typedef struct {
    char *source; /* the name that it was loaded by; NULL for the empty heap */
    Scenario *scenario;
    Replay replay;
    RulesList written_lanes; /* those of the file alone, which its captions describe */
    Region written_region;
} Document;

/* Takes the scenario over, and closes what was open. On failure it frees the scenario instead. */
bool document_open(Document *document, Scenario *scenario, const char *source,
                   const Settings *options, Diagnostic *diagnostic);
void document_close(Document *document);

/* Whether the captions may no longer be true. */
bool document_is_altered(const Document *document);
