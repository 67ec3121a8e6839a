/* Getting a file's bytes into memory. */
#pragma once

#include "scenario/load.h"

#include <stdio.h>

/* Refuses a directory, and input that is binary or too large, without reading it all. It may also
 * stop within a line that is too long, which source_decode then refuses. */
bool fetch_bytes(FILE *file, const Loading *loading, Text *bytes, Diagnostic *diagnostic);
