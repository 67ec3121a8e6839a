#include "support/unicode.h"

#include <string.h>
#include <wchar.h>

static size_t sequence_length(unsigned char lead) {
    if (lead < 0xc2 || lead > 0xf4) {
        return 0;
    }
    return lead < 0xe0 ? 2 : 3 + (size_t)(lead >= 0xf0);
}

uint32_t utf8_next(const char **cursor, const char *end) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)*cursor;
    size_t available = (size_t)(end - *cursor);
    (*cursor)++;
    if (bytes[0] < 0x80) {
        return bytes[0];
    }
    size_t length = sequence_length(bytes[0]);
    if (length == 0 || length > available) {
        return UTF8_BROKEN;
    }
    uint32_t character = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80) {
            return UTF8_BROKEN;
        }
        character = character << 6 | (bytes[i] & 0x3fU);
    }
    bool surrogate = character >= 0xd800 && character < 0xe000;
    if (character < smallest[length] || character >= UTF8_BROKEN || surrogate) {
        return UTF8_BROKEN;
    }
    *cursor += length - 1;
    return character;
}

uint32_t utf8_next_in_string(const char **cursor) {
    return utf8_next(cursor, *cursor + strnlen(*cursor, UTF8_LONGEST));
}

const char *skip_characters(const char *cursor, const char *end, size_t count) {
    for (; cursor < end && count > 0; count--) {
        utf8_next(&cursor, end);
    }
    return cursor;
}

const char *skip_ascii(const char *cursor, const char *end) {
    for (uint64_t word; (size_t)(end - cursor) >= sizeof word; cursor += sizeof word) {
        memcpy(&word, cursor, sizeof word);
        if (word & UINT64_C(0x8080808080808080)) {
            break;
        }
    }
    while (cursor < end && is_ascii(*cursor)) {
        cursor++;
    }
    return cursor;
}

const char *skip_utf8(const char *cursor, const char *end) {
    for (;;) {
        const char *start = skip_ascii(cursor, end);
        cursor = start;
        if (start == end || utf8_next(&cursor, end) == UTF8_BROKEN) {
            return start;
        }
    }
}

size_t utf8_encode(uint32_t character, char bytes[UTF8_LONGEST]) {
    if (character < 0x80) {
        bytes[0] = (char)character;
        return 1;
    }
    size_t length = character < 0x800 ? 2 : 3 + (size_t)(character >= 0x10000);
    for (size_t i = length - 1; i > 0; i--, character >>= 6) {
        bytes[i] = (char)(0x80 | (character & 0x3f));
    }
    bytes[0] = (char)((0xf00U >> length) | character);
    return length;
}

bool is_control(uint32_t character) {
    bool reorders_text = (character >= 0x2028 && character <= 0x202e) ||
                         (character >= 0x2066 && character <= 0x2069);
    return character < 0x20 || (character >= 0x7f && character < 0xa0) || reorders_text;
}

int char_width(uint32_t character) {
    int width = character < 0x80 ? 1 : wcwidth((wchar_t)character);
    return width < 0 ? 1 : width;
}

int text_width(const char *bytes, size_t length) {
    int width = 0;
    for (const char *end = bytes + length; bytes < end;) {
        width += char_width(utf8_next(&bytes, end));
    }
    return width;
}

int string_width(const char *string) {
    return text_width(string, strlen(string));
}
