/* The .heap reader, for text that is not a whole file. */
#pragma once

#include "scenario/language/parser.h"

/* Reads `text` up to its end or the first fault. It becomes the builder's text. */
void read_statements(Parser *parser, const char *text);
