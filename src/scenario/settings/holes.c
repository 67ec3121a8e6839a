#include "scenario/settings/holes.h"

#include "heap/layout.h"
#include "scenario/language/size.h"

#include <inttypes.h>

static bool is_separator(char character) {
    return is_blank(character) || character == ',' || character == ':';
}

static const char *skip_while(const char *at, const char *end, bool separators) {
    while (at < end && is_separator(*at) == separators) {
        at++;
    }
    return at;
}

/* A size, with its unit even if a space stands before that. */
static Slice size_from(const char *at, const char *end) {
    Slice size = {at, skip_while(at, end, false)};
    const char *unit = skip_blanks(size.end);
    if (unit < end && is_letter(*unit) && is_digit(size.end[-1])) {
        size.end = skip_while(unit, end, false);
    }
    return size;
}

/* "100,500,200" alone is a list. "1,500" could be one size, and so could any among others. */
static const char *find_grouped(Slice text) {
    for (Slice rest = text; rest.start;) {
        Slice word = slice_cut(&rest, ' ');
        word.end -= slice_length(word) > 0 && word.end[-1] == ',';
        bool is_plain_list = slice_length(word) == slice_length(text) && slice_length(word) > 7;
        if (size_looks_grouped(word) && !is_plain_list) {
            return word.start;
        }
    }
    return NULL;
}

static bool add_hole(Slice word, Holes *holes, Diagnostic *diagnostic) {
    uint64_t capacity = 0;
    bool is_rest_of_number =
        slice_length(word) > 1 && word.start[0] == '0' && is_digit(word.start[1]);
    if (is_rest_of_number) {
        diagnostic_say(diagnostic, "this looks like the rest of the number before it");
        diagnostic_suggest(diagnostic, "write each size together, as in 45000");
    } else if (!size_read_slice(word, &capacity, diagnostic)) {
        return false;
    } else if (capacity == 0 || capacity > LARGEST_REGION) {
        diagnostic_say(diagnostic, "a hole has from 1 to %s bytes", grouped(LARGEST_REGION).text);
    } else if (holes->count == MOST_HOLES) {
        diagnostic_say(diagnostic, "too many holes: the limit is %d", MOST_HOLES);
    } else {
        holes->capacities[holes->count++] = (uint32_t)capacity;
        return true;
    }
    return false;
}

bool holes_read(Slice text, Holes *holes, SettingValue setting) {
    Diagnostic *diagnostic = setting.diagnostic;
    Holes read = {0};
    text = slice_trimmed(text);
    const char *grouped_at = find_grouped(text);
    if (grouped_at) {
        diagnostic_say(diagnostic, "this comma could be within a size or between two");
        diagnostic_suggest(diagnostic, "write 1500 for one hole, or 1 500 for two");
        return fail_at(setting, grouped_at);
    }
    for (const char *at = skip_while(text.start, text.end, true); at < text.end;) {
        Slice word = size_from(at, text.end);
        if (!add_hole(word, &read, diagnostic)) {
            return fail_at(setting, at);
        }
        at = skip_while(word.end, text.end, true);
    }
    if (read.count == 0) {
        diagnostic_say(diagnostic, "expected the size of each hole");
        diagnostic_suggest(diagnostic, "write them in address order, as in: holes 100K 500K 200K");
        return fail_at(setting, text.start);
    }
    *holes = read;
    return true;
}

void holes_add(const Holes *holes, Text *out) {
    for (uint32_t i = 0; i < holes->count; i++) {
        text_addf(out, "%s%" PRIu32, i ? ":" : "", holes->capacities[i]);
    }
}
