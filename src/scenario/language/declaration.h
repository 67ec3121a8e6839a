#pragma once

#include "scenario/language/parser.h"

/* Reads a C declaration with all its declarators: "char *a = malloc(8), *b, region[90]". */
void read_declaration(Parser *parser);
