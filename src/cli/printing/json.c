#include "cli/printing/json.h"

#include "support/unicode.h"

#include <inttypes.h>
#include <string.h>

enum { REPLACEMENT_CHARACTER = 0xfffd };

/* Texts are written out at line ends only, so their last byte tells whether a value came before. */
static void begin_value(Text *out, const char *key) {
    char last = out->length ? out->bytes[out->length - 1] : '\n';
    if (last != '\n' && last != '{' && last != '[') {
        text_add_bytes(out, ",", 1);
    }
    if (key) {
        text_add_bytes(out, "\"", 1);
        text_add(out, key);
        text_add_bytes(out, "\":", 2);
    }
}

void json_open(Text *out, const char *key, char bracket) {
    begin_value(out, key);
    text_add_bytes(out, &bracket, 1);
}

void json_close(Text *out, char bracket) {
    text_add_bytes(out, &bracket, 1);
}

/* Without printf, which would be most of the cost of a line. */
void json_number(Text *out, const char *key, uint64_t number) {
    char digits[20];
    size_t first = sizeof digits;
    do {
        digits[--first] = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    begin_value(out, key);
    text_add_bytes(out, digits + first, sizeof digits - first);
}

void json_literal(Text *out, const char *key, const char *literal) {
    begin_value(out, key);
    text_add(out, literal);
}

void json_bool(Text *out, const char *key, bool value) {
    json_literal(out, key, value ? "true" : "false");
}

void json_null(Text *out, const char *key) {
    json_literal(out, key, "null");
}

static size_t plain_length(const char *string) {
    size_t length = 0;
    while (string[length] >= ' ' && string[length] <= '~' && string[length] != '"' &&
           string[length] != '\\') {
        length++;
    }
    return length;
}

static void add_special(Text *out, uint32_t character) {
    if (character == '"' || character == '\\') {
        text_addf(out, "\\%c", (int)character);
    } else if (is_control(character)) {
        text_addf(out, "\\u%04" PRIx32, character);
    } else {
        text_add_char(out, character == UTF8_BROKEN ? REPLACEMENT_CHARACTER : character);
    }
}

void json_string(Text *out, const char *key, const char *string) {
    begin_value(out, key);
    text_add_bytes(out, "\"", 1);
    for (const char *end = string + strlen(string); string < end;) {
        size_t plain = plain_length(string);
        text_add_bytes(out, string, plain);
        string += plain;
        if (string < end) {
            add_special(out, utf8_next(&string, end));
        }
    }
    text_add_bytes(out, "\"", 1);
}

void json_hex(Text *out, const char *key, const uint8_t *bytes, size_t length) {
    static const char DIGITS[] = "0123456789abcdef";
    begin_value(out, key);
    text_add_bytes(out, "\"", 1);
    for (size_t i = 0; i < length; i++) {
        char pair[] = {DIGITS[bytes[i] >> 4], DIGITS[bytes[i] & 0xf]};
        text_add_bytes(out, pair, sizeof pair);
    }
    text_add_bytes(out, "\"", 1);
}
