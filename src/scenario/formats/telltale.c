#include "scenario/formats/telltale.h"

#include "scenario/formats/scan.h"

static bool is_caption(const char *statement) {
    statement = skip_blanks(statement);
    return slice_is_among((Slice){statement, skip_name(statement)}, "say title");
}

/* Whether a scenario would have a comment or a caption on this line. */
static bool has_prose(Slice line) {
    for (const char *at = line.start; at < line.end; at++) {
        bool starts_statement = at == line.start || at[-1] == ';';
        if (*at == '#' || starts_with_word(at, "//") || (starts_statement && is_caption(at))) {
            return true;
        }
    }
    return false;
}

/* Follows the C comments of a text, from its start onwards. */
typedef struct {
    Slice rest;
    const char *last_end; /* of the last comment found */
} Comments;

/* Whether a comment reaches into this line. One that is never closed is a program's output. */
static bool is_in_comment(Comments *comments, Slice line) {
    while (comments->rest.start < line.end) {
        const char *open = find_word((Slice){comments->rest.start, line.end}, "/*");
        const char *close = open ? find_word((Slice){open + 2, comments->rest.end}, "*/") : NULL;
        if (close) {
            comments->rest.start = comments->last_end = close + 2;
        } else {
            comments->rest.start = open ? comments->rest.end : line.end;
        }
    }
    return comments->last_end > line.start;
}

bool has_telltale_line(const char *text, char key, bool (*is_telltale)(Slice line)) {
    Comments comments = {.last_end = text};
    for (const char *at = strchr(text, key); at; at = strchr(at, key)) {
        while (at > text && at[-1] != '\n') {
            at--;
        }
        Slice line = line_from(at);
        if (is_telltale(line) && !has_prose(line)) {
            comments.rest = comments.rest.start ? comments.rest : slice_of(text);
            if (!is_in_comment(&comments, line)) {
                return true;
            }
        }
        at = line.end;
    }
    return false;
}
