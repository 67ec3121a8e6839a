/* Sizes, indexes, ranges and pointers, worked out as they are read. */
#pragma once

#include "scenario/language/value.h"

Value read_expression(Parser *parser);
/* An expression, or "FIRST..LAST [by STRIDE]", which gives its value for the statement's turn. */
Value read_ranged(Parser *parser);
/* Reads "p" or "p[INDEX]", starting at a word. */
NameId read_name(Parser *parser);
