/* A growing UTF-8 string. All zeros is the empty one. */
#pragma once

#include "support/numeral.h"

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

typedef struct {
    char *bytes; /* NUL-terminated once anything has been added */
    size_t length, capacity;
} Text;

void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
void text_add_char(Text *text, uint32_t character);
void text_addf(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_addv(Text *text, const char *format, va_list arguments);

/* Adds text from outside with control characters and broken UTF-8 spelled out (^[, \x9b), so that
 * it is safe to send to a terminal. A tab becomes a space. */
void text_add_visible(Text *text, const char *bytes, size_t length);

/* Never NULL. Valid until the text next changes. */
const char *text_string(const Text *text);
void text_clear(Text *text);
void text_free(Text *text);
