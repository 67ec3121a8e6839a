#include "support/slice.h"

#include "support/alloc.h"
#include "support/unicode.h"

enum { MOST_CHARACTERS_SHOWN = 48 };

char *slice_copy(Slice slice) {
    return must_copy(slice.start, slice_length(slice));
}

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
    return (int)(skip_characters(slice.start, slice.end, MOST_CHARACTERS_SHOWN) - slice.start);
}
