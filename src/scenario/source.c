#include "scenario/source.h"

#include "scenario/limits.h"

#include <string.h>

static const char BYTE_ORDER_MARK[] = "\xef\xbb\xbf";

static bool starts_with(const Text *text, const char *mark) {
    return strncmp(text_string(text), mark, strlen(mark)) == 0;
}

bool source_is_binary(const char *bytes, size_t length) {
    return memchr(bytes, '\0', length) != NULL;
}

static bool check_encoding(const Text *text, Diagnostic *diagnostic) {
    if (starts_with(text, "\xff\xfe") || starts_with(text, "\xfe\xff")) {
        diagnostic_say(diagnostic, "this file is in UTF-16 or UTF-32");
        diagnostic_suggest(diagnostic, "save it as UTF-8");
        return false;
    }
    if (source_is_binary(text_string(text), text->length)) {
        diagnostic_say(diagnostic, "this is a binary file, not a scenario or a trace");
        diagnostic_suggest(diagnostic, "if it is compressed, unpack it; if text, save it as UTF-8");
        return false;
    }
    return true;
}

static void drop_byte_order_mark(Text *text) {
    if (starts_with(text, BYTE_ORDER_MARK)) {
        text->length -= strlen(BYTE_ORDER_MARK);
        memmove(text->bytes, text->bytes + strlen(BYTE_ORDER_MARK), text->length + 1);
    }
}

static void unify_line_ends(Text *text) {
    char *out = memchr(text->bytes, '\r', text->length);
    if (!out) {
        return;
    }
    for (const char *in = out; *in; in++) {
        if (*in != '\r') {
            *out++ = *in;
        } else if (in[1] != '\n') {
            *out++ = '\n';
        }
    }
    *out = '\0';
    text->length = (size_t)(out - text->bytes);
}

/* Leaps as far as a line may reach and backs up to a line's start, so it reads few bytes. */
static const char *find_overlong_line(const Text *text) {
    const char *line = text->bytes;
    while (text->bytes + text->length - line > LINE_LONGEST) {
        const char *next = line + LINE_LONGEST + 1;
        while (next > line && next[-1] != '\n') {
            next--;
        }
        if (next == line) {
            return line;
        }
        line = next;
    }
    return NULL;
}

bool source_decode(Text *text, Diagnostic *diagnostic) {
    if (!check_encoding(text, diagnostic)) {
        return false;
    }
    drop_byte_order_mark(text);
    if (strspn(text_string(text), " \t\r\n") == text->length) {
        diagnostic_say(diagnostic, "the input is empty");
        diagnostic_suggest(diagnostic, "a scenario has a statement a line, such as a = malloc(8)");
        return false;
    }
    unify_line_ends(text);
    if (text->bytes[text->length - 1] != '\n') {
        text_add(text, "\n");
    }
    const char *overlong = find_overlong_line(text);
    if (overlong) {
        diagnostic_say(diagnostic, "this line is too long: the limit is %s bytes",
                       grouped(LINE_LONGEST).text);
        diagnostic_point(diagnostic, text->bytes, overlong);
    }
    return !overlong;
}

size_t source_line_of(const char *text, const char *at) {
    size_t line = 1;
    for (; text < at; text++) {
        line += *text == '\n';
    }
    return line;
}
