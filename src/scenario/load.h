/* Reading a scenario in any format. The format is told from the content. */
#pragma once

#include "scenario/diagnostic.h"
#include "scenario/scenario.h"
#include "scenario/watcher.h"

/* All zeros is "nothing special". */
typedef struct {
    const char *encoding; /* iconv's name for that of the file; a bundled scenario ignores it */
    LoadWatcher watcher;
} Loading;

/* These return NULL and fill `diagnostic` when the input is refused. */

/* `bytes` need not end in NUL. `origin` names the input in warnings. */
Scenario *scenario_parse(const char *bytes, size_t length, const char *origin,
                         Diagnostic *diagnostic);
/* `name` is a file, "-" for standard input or, when no such file exists, a bundled scenario. */

Scenario *scenario_load(const char *name, const Loading *loading, Diagnostic *diagnostic);
/* What messages call the input that scenario_load reads for `name`: "<stdin>" for "-". */
const char *scenario_origin(const char *name);
