/* Numbers as they are written. One that could be taken in two ways is refused, with the cause. */
#pragma once

#include "scenario/language/parser.h"

/* Reads the current number token, and a unit that follows it after a blank. */
uint64_t read_number(Parser *parser);

/* Refuses, and returns true, when the current token is a comma that splits digits: "1,000". */
bool refuse_comma_in_number(Parser *parser);
