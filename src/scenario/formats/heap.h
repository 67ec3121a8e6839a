/* The .heap reader, for text that is not a whole file. */
#pragma once

#include "scenario/language/parser.h"

/* Reads `text`, which ends in a newline, up to the first fault. The builder's text is then "". */
void read_statements(Parser *parser, const char *text);
