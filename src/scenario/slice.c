#include "scenario/slice.h"

#include "support/unicode.h"

enum { MOST_CHARACTERS_SHOWN = 48 };

Slice slice_trimmed(Slice slice) {
    while (slice.start < slice.end && is_blank(*slice.start)) {
        slice.start++;
    }
    while (slice.start < slice.end && is_blank(slice.end[-1])) {
        slice.end--;
    }
    return slice;
}

Slice slice_cut(Slice *rest, char separator) {
    const char *found = memchr(rest->start, separator, slice_length(*rest));
    Slice piece = {rest->start, found ? found : rest->end};
    rest->start = found ? found + 1 : NULL;
    return slice_trimmed(piece);
}

static bool same_words(Slice a, Slice b) {
    if (slice_length(a) != slice_length(b)) {
        return false;
    }
    while (a.start < a.end && lower_case(*a.start) == lower_case(*b.start)) {
        a.start++;
        b.start++;
    }
    return a.start == a.end;
}

bool slice_is_among(Slice slice, const char *words) {
    for (Slice rest = slice_of(words); rest.start;) {
        if (same_words(slice, slice_cut(&rest, ' '))) {
            return true;
        }
    }
    return false;
}

int slice_shown_length(Slice slice) {
    const char *cursor = slice.start;
    for (int count = 0; cursor < slice.end && count < MOST_CHARACTERS_SHOWN; count++) {
        utf8_next(&cursor, slice.end);
    }
    return (int)(cursor - slice.start);
}
