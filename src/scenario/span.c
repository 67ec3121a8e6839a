#include "scenario/span.h"

#include "support/unicode.h"

enum { MOST_CHARACTERS_SHOWN = 48 };

Span span_trimmed(Span span) {
    while (span.start < span.end && is_blank(*span.start)) {
        span.start++;
    }
    while (span.start < span.end && is_blank(span.end[-1])) {
        span.end--;
    }
    return span;
}

Span span_cut(Span *rest, char separator) {
    const char *found = memchr(rest->start, separator, span_length(*rest));
    Span piece = {rest->start, found ? found : rest->end};
    rest->start = found ? found + 1 : NULL;
    return span_trimmed(piece);
}

static bool same_words(Span a, Span b) {
    if (span_length(a) != span_length(b)) {
        return false;
    }
    while (a.start < a.end && lower_case(*a.start) == lower_case(*b.start)) {
        a.start++;
        b.start++;
    }
    return a.start == a.end;
}

bool span_is_among(Span span, const char *words) {
    for (Span rest = span_of(words); rest.start;) {
        if (same_words(span, span_cut(&rest, ' '))) {
            return true;
        }
    }
    return false;
}

int span_shown_length(Span span) {
    const char *cursor = span.start;
    for (int count = 0; cursor < span.end && count < MOST_CHARACTERS_SHOWN; count++) {
        utf8_next(&cursor, span.end);
    }
    return (int)(cursor - span.start);
}
