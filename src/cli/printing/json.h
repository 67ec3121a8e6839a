/* Writing JSON with no spaces. Commas are put in as they are needed.
 *
 * `key` is NULL for a value that is no member of an object. Keys are the program's own words, and
 * are not escaped. */
#pragma once

#include "support/text.h"

#include <stdbool.h>

/* `bracket` is '{' or '[', and then '}' or ']'. */
void json_open(Text *out, const char *key, char bracket);
void json_close(Text *out, char bracket);

void json_number(Text *out, const char *key, uint64_t number);
/* `literal` must be JSON already, such as 0.25. */
void json_literal(Text *out, const char *key, const char *literal);
void json_bool(Text *out, const char *key, bool value);
void json_null(Text *out, const char *key);
/* All that could steer a terminal is escaped, and broken UTF-8 becomes U+FFFD. */
void json_string(Text *out, const char *key, const char *string);
/* A string of two digits for each byte. */
void json_hex(Text *out, const char *key, const uint8_t *bytes, size_t length);
