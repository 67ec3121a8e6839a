#include "scenario/diagnostic.h"

#include "scenario/source/source.h"
#include "support/unicode.h"

#include <string.h>

/* In characters. Together they keep an excerpt within an 80-column terminal. */
enum { EXCERPT_LONGEST = 70, EXCERPT_BEFORE_FAULT = 45 };

static void replace_visibly(Text *text, const char *format, va_list arguments) {
    Text raw = {0};
    text_addv(&raw, format, arguments);
    text_clear(text);
    text_add_visible(text, raw.bytes, raw.length);
    text_free(&raw);
}

void diagnostic_say(Diagnostic *diagnostic, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    replace_visibly(&diagnostic->message, format, arguments);
    va_end(arguments);
}

void diagnostic_suggest(Diagnostic *diagnostic, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    replace_visibly(&diagnostic->hint, format, arguments);
    va_end(arguments);
}

static size_t count_characters(const char *from, const char *end) {
    size_t count = 0;
    for (; from < end; count++) {
        utf8_next(&from, end);
    }
    return count;
}

static void cut_excerpt(Diagnostic *diagnostic, const char *start, const char *at) {
    const char *end = at + strcspn(at, "\n");
    size_t before = diagnostic->column - 1;
    Text *excerpt = &diagnostic->excerpt;
    text_clear(excerpt);
    if (before > EXCERPT_BEFORE_FAULT && count_characters(start, end) > EXCERPT_LONGEST) {
        start = skip_characters(start, at, before - EXCERPT_BEFORE_FAULT);
        text_add(excerpt, "...");
    }
    const char *stop = skip_characters(start, end, EXCERPT_LONGEST);
    text_add_visible(excerpt, start, (size_t)(at - start));
    diagnostic->caret_cells = string_width(text_string(excerpt));
    text_add_visible(excerpt, at, (size_t)(stop - at));
    text_add(excerpt, stop < end ? "..." : "");
}

void diagnostic_point(Diagnostic *diagnostic, const char *text, const char *at) {
    const char *start = at;
    while (start > text && start[-1] != '\n') {
        start--;
    }
    diagnostic->line = source_line_of(text, at);
    diagnostic->column = count_characters(start, at) + 1;
    cut_excerpt(diagnostic, start, at);
}

void diagnostic_add_report(const Diagnostic *diagnostic, const char *origin, Text *out) {
    text_add_visible(out, origin, strlen(origin));
    if (diagnostic->line) {
        text_addf(out, ":%zu:%zu", diagnostic->line, diagnostic->column);
    }
    text_addf(out, ": %s\n", text_string(&diagnostic->message));
    if (diagnostic->excerpt.length) {
        text_addf(out, "  %s\n  %*s^\n", diagnostic->excerpt.bytes, diagnostic->caret_cells, "");
    }
    if (diagnostic->hint.length) {
        text_addf(out, "  %s\n", diagnostic->hint.bytes);
    }
}

void diagnostic_free(Diagnostic *diagnostic) {
    text_free(&diagnostic->message);
    text_free(&diagnostic->hint);
    text_free(&diagnostic->excerpt);
    *diagnostic = (Diagnostic){0};
}
