#include "support/text.h"

#include "support/alloc.h"
#include "support/unicode.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void make_room(Text *text, size_t extra) {
    text->bytes = must_reserve(text->bytes, &text->capacity, text->length + extra + 1, 1);
}

void text_add_bytes(Text *text, const char *bytes, size_t length) {
    make_room(text, length);
    memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_add(Text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, uint32_t character) {
    char bytes[UTF8_LONGEST];
    text_add_bytes(text, bytes, utf8_encode(character, bytes));
}

void text_addv(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    make_room(text, 0);
    size_t room = text->capacity - text->length;
    int length = vsnprintf(text->bytes + text->length, room, format, arguments);
    if (length >= 0 && (size_t)length >= room) {
        make_room(text, (size_t)length);
        vsnprintf(text->bytes + text->length, (size_t)length + 1, format, again);
    }
    va_end(again);
    text->length += length > 0 ? (size_t)length : 0;
}

void text_addf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_addv(text, format, arguments);
    va_end(arguments);
}

void text_add_visible(Text *text, const char *bytes, size_t length) {
    for (const char *end = bytes + length; bytes < end;) {
        unsigned char first = (unsigned char)*bytes;
        uint32_t character = utf8_next(&bytes, end);
        if (character == '\t') {
            text_add(text, " ");
        } else if (character == UTF8_BROKEN) {
            text_addf(text, "\\x%02x", first);
        } else if (!is_control(character)) {
            text_add_char(text, character);
        } else if (character < 0x80) {
            text_addf(text, "^%c", (int)(character ^ 0x40));
        } else {
            text_addf(text, "\\u%04" PRIx32, character);
        }
    }
}

const char *text_string(const Text *text) {
    return text->bytes ? text->bytes : "";
}

void text_clear(Text *text) {
    text->length = 0;
    if (text->bytes) {
        text->bytes[0] = '\0';
    }
}

void text_free(Text *text) {
    free(text->bytes);
    *text = (Text){0};
}
