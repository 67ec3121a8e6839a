/* Saying why text is not a scenario: which construct it is, or what was probably meant. */
#pragma once

#include "scenario/language/parser.h"

/* These four are about the current token. */

/* `wanted` is what should stand there: "a name", "')'". */
void refuse_token(Parser *parser, const char *wanted);
void refuse_statement(Parser *parser);
void refuse_operand(Parser *parser);
void refuse_function(Parser *parser);

/* For a name that holds neither a pointer nor a number. */
void refuse_name(Parser *parser, const char *at, NameId name);
/* `operand` is the first token of what sizeof was asked about. */
void refuse_size_of(Parser *parser, const char *at, Slice operand);
void refuse_payload_access(Parser *parser, const char *at);
