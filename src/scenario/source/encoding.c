#include "scenario/source/encoding.h"

#include "support/alloc.h"
#include "support/unicode.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

enum { SAMPLE_SIZE = 4096, CHUNK_SIZE = 16 * 1024, BYTE_ORDER_MARK = 0xfeff };

/* Even a file of Chinese captions has this much ASCII, and other data has next to none. */
enum { UNITS_PER_ASCII = 10 };

typedef struct {
    const char *name;
    size_t width;
    bool is_big_endian;
} WideForm;

/* The mark of UTF-32LE starts with that of UTF-16LE, so it comes first. */
static const WideForm WIDE_FORMS[] = {
    {"UTF-32LE", 4, false},
    {"UTF-32BE", 4, true},
    {"UTF-16LE", 2, false},
    {"UTF-16BE", 2, true},
};

static uint32_t unit_at(const char *bytes, WideForm form) {
    uint32_t unit = 0;
    for (size_t i = 0; i < form.width; i++) {
        unit = unit << 8 | (unsigned char)bytes[form.is_big_endian ? i : form.width - 1 - i];
    }
    return unit;
}

/* 0 when the sample cannot be text in this form. */
static size_t count_ascii(const char *sample, size_t length, WideForm form) {
    size_t count = 0;
    for (size_t at = 0; at + form.width <= length; at += form.width) {
        uint32_t unit = unit_at(sample + at, form);
        if (unit < '\a' || unit >= UTF8_BROKEN) {
            return 0;
        }
        count += unit < 0x80;
    }
    return count * UNITS_PER_ASCII >= length / form.width ? count : 0;
}

static const char *unmarked_wide_form(const char *sample, size_t length) {
    const char *likeliest = NULL;
    size_t most = 1; /* a single zero byte proves nothing */
    for (size_t i = 0; i < COUNT_OF(WIDE_FORMS); i++) {
        size_t count = count_ascii(sample, length, WIDE_FORMS[i]);
        if (count > most) {
            most = count;
            likeliest = WIDE_FORMS[i].name;
        }
    }
    return likeliest;
}

const char *encoding_evident(const Text *bytes) {
    const char *sample = text_string(bytes);
    size_t length = bytes->length < SAMPLE_SIZE ? bytes->length : SAMPLE_SIZE;
    if (strncmp(sample, "\xef\xbb\xbf", 3) == 0) {
        return "UTF-8";
    }
    for (size_t i = 0; i < COUNT_OF(WIDE_FORMS); i++) {
        if (length >= WIDE_FORMS[i].width && unit_at(sample, WIDE_FORMS[i]) == BYTE_ORDER_MARK) {
            return WIDE_FORMS[i].name;
        }
    }
    return memchr(sample, '\0', length) ? unmarked_wide_form(sample, length) : NULL;
}

/* To iconv, "" is the locale's encoding, and a suffix such as //IGNORE drops text unseen. */
static bool open_converter(const char *name, iconv_t *converter, Diagnostic *diagnostic) {
    if (name[0] && !strchr(name, '/')) {
        *converter = iconv_open("UTF-8", name);
        if ((intptr_t)*converter != -1) {
            return true;
        }
        if (errno == ENOMEM) {
            out_of_memory();
        }
    }
    diagnostic_say(diagnostic, "this system knows no encoding called '%s'", name);
    diagnostic_suggest(diagnostic, "try cp1250, cp1251, cp1255 or koi8-u; 'iconv -l' lists all");
    return false;
}

bool encoding_check_name(const char *name, Diagnostic *diagnostic) {
    iconv_t converter;
    if (!open_converter(name, &converter, diagnostic)) {
        return false;
    }
    iconv_close(converter);
    return true;
}

/* Returns 0 or iconv's errno. With no input, it adds a letter that was held back in case an accent
 * followed, as happens in Hebrew. */
static int convert_all(iconv_t converter, char **in, size_t *left, Text *out) {
    int error = E2BIG;
    while (error == E2BIG) {
        char chunk[CHUNK_SIZE];
        char *end = chunk;
        size_t room = sizeof chunk;
        error = iconv(converter, in, left, &end, &room) == (size_t)-1 ? errno : 0;
        text_add_bytes(out, chunk, (size_t)(end - chunk));
    }
    return error;
}

bool encoding_convert(Text *text, const char *name, Diagnostic *diagnostic) {
    iconv_t converter;
    if (!open_converter(name, &converter, diagnostic)) {
        text_clear(text);
        return false;
    }
    Text out = {0};
    char *in = text->bytes;
    size_t left = text->length;
    int error = convert_all(converter, &in, &left, &out);
    convert_all(converter, NULL, NULL, &out);
    iconv_close(converter);
    if (error == EINVAL) {
        diagnostic_say(diagnostic, "the input ends in the middle of a %s character", name);
    } else if (error) {
        diagnostic_say(diagnostic, "this is not %s text: byte 0x%02X does not fit", name,
                       (unsigned char)*in);
    }
    text_free(text);
    *text = out;
    return !error;
}

static uint32_t windows_1252_character(unsigned char byte) {
    /* Elsewhere it agrees with Unicode. */
    static const uint16_t FROM_0X80[] = {
        0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008d, 0x017d, 0x008f, 0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
    };
    return byte >= 0x80 && byte < 0xa0 ? FROM_0X80[byte - 0x80] : byte;
}

void encoding_convert_windows_1252(Text *text, bool keeps_utf8) {
    Text out = {0};
    const char *end = text->bytes + text->length;
    for (const char *cursor = text->bytes; cursor < end;) {
        const char *odd = keeps_utf8 ? skip_utf8(cursor, end) : skip_ascii(cursor, end);
        text_add_bytes(&out, cursor, (size_t)(odd - cursor));
        if (odd < end) {
            text_add_char(&out, windows_1252_character((unsigned char)*odd++));
        }
        cursor = odd;
    }
    text_free(text);
    *text = out;
}
