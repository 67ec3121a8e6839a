/* The names that a picture may be written under. */
#pragma once

#include "scenario/diagnostic.h"

#include <stdbool.h>

#define SVG_ENDING ".svg"

/* Refuses the file that the scenario came from, which may be NULL, and a name that promises another
 * format. */
bool svg_check_file_name(const char *path, const char *scenario_file, Diagnostic *why_not);
