/* Malloc lab .rep files and CS107 .script files: `a ID SIZE`, `r ID SIZE` and `f ID`.
 * They differ only in the four numbers with which a .rep file starts. */
#include "scenario/format.h"
#include "scenario/names.h"

#include <inttypes.h>

enum { HEADER_FIELDS = 4, COUNT_FIELD = 2, GROUP_DIGITS = 3, SHORTEST_LINE = sizeof "f 1" };

static const char LINE_FORMS[] = "a line is 'a ID SIZE', 'r ID SIZE' or 'f ID'";

typedef struct {
    Builder *builder;
    const char *cursor;
    NameId stem;
    uint64_t last_size;
    bool has_last_size, has_repeated_size;
} Trace;

static bool ends_line(char letter) {
    return letter == '\n' || letter == '#';
}

/* The first character that is neither white space nor part of a comment. */
static const char *skip_gaps(const char *cursor) {
    for (cursor = skip_blanks(cursor); ends_line(*cursor); cursor = skip_blanks(cursor + 1)) {
        if (*cursor == '#') {
            cursor = end_of_line(cursor);
        }
    }
    return cursor;
}

static bool starts_number(const char *cursor) {
    return is_digit(cursor[*cursor == '-']);
}

static bool starts_operation(const char *cursor) {
    int letter = lower_case(*cursor);
    return (letter == 'a' || letter == 'r' || letter == 'f') && is_blank(cursor[1]);
}

static Slice field_at(const char *cursor) {
    return (Slice){cursor, cursor + strcspn(cursor, " \t#\n")};
}

static bool detect_rep(const char *text) {
    const char *first = skip_gaps(text);
    if (starts_operation(first)) {
        return starts_number(skip_blanks(first + 1));
    }
    return starts_number(first) && ends_line(first[strspn(first, "0123456789-,.' \t")]);
}

static bool starts_group_of_digits(const char *cursor) {
    return skip_digits(cursor) - cursor == GROUP_DIGITS;
}

/* What splits the digits of a number that starts or goes on at `at`, or NULL. */
static const char *separator_near(const Trace *trace, const char *at) {
    const char *end = skip_digits(at);
    if (end > at && strchr(",.'_", *end) && starts_group_of_digits(end + 1)) {
        return *end == ',' ? "a comma" : "a separator";
    }
    bool follows_digits = at - trace->builder->text > 1 && at[-1] == ' ' && is_digit(at[-2]);
    return follows_digits && starts_group_of_digits(at) ? "a space" : NULL;
}

static void refuse_field(Trace *trace, const char *at, const char *wanted) {
    if (separator_near(trace, at)) {
        builder_refuse(trace->builder, at, "%s splits this number", separator_near(trace, at));
        builder_suggest(trace->builder, "a trace has whole numbers in plain digits, as in 45000");
        return;
    }
    builder_refuse_instead(trace->builder, field_at(at), wanted);
    builder_suggest(trace->builder, "%s, with numbers in plain digits", LINE_FORMS);
}

/* Reads a whole field of digits, and the blanks after it. */
static uint64_t read_number(Trace *trace, const char *wanted) {
    const char *start = trace->cursor;
    const char *cursor = start;
    uint64_t number = 0;
    for (; is_digit(*cursor); cursor++) {
        unsigned digit = (unsigned)(*cursor - '0');
        if (number >= UINT64_MAX / 10 && number > (UINT64_MAX - digit) / 10) {
            builder_refuse(trace->builder, start, "this number does not fit in 64 bits");
            return 0;
        }
        number = number * 10 + digit;
    }
    if (cursor == start || !(is_blank(*cursor) || ends_line(*cursor))) {
        refuse_field(trace, start, wanted);
    }
    trace->cursor = skip_blanks(cursor);
    return number;
}

/* The lab's driver reads with fscanf, which leaves the last size in place when one is missing. */
static uint64_t read_size(Trace *trace) {
    if (!ends_line(*trace->cursor) || !trace->has_last_size) {
        trace->last_size = read_number(trace, "a size");
        trace->has_last_size = true;
    } else if (!trace->has_repeated_size) {
        trace->has_repeated_size = true;
        builder_warn(trace->builder, trace->cursor,
                     "no size, so the previous one (%" PRIu64 ") is used; later lines do likewise",
                     trace->last_size);
    }
    return trace->last_size;
}

static NameId read_id(Trace *trace) {
    uint64_t id = read_number(trace, "an id");
    return names_member(trace->builder->scenario->names, trace->stem, NAME_NUMBERED, id);
}

static Pointer block_held_by(const Trace *trace, NameId name) {
    return (Pointer){.name = builder_holding(trace->builder, name).source ? name : NO_NAME};
}

static Call read_free(Trace *trace) {
    Call call = {.kind = OP_FREE, .policy = UNSET};
    if (*trace->cursor == '-' && starts_number(trace->cursor)) {
        trace->cursor++;
        read_number(trace, "an id");
    } else {
        call.pointer = block_held_by(trace, read_id(trace));
    }
    return call;
}

static Call read_request(Trace *trace, bool resizes) {
    Call call = {.target = read_id(trace), .policy = UNSET};
    call.size = read_size(trace);
    if (resizes) {
        call.pointer = block_held_by(trace, call.target);
    }
    call.kind = call.pointer.name ? OP_REALLOC : OP_MALLOC;
    return call;
}

static void read_operation(Trace *trace) {
    const char *start = trace->cursor;
    if (!starts_operation(start) && !slice_is_among(field_at(start), "a r f")) {
        refuse_field(trace, start, "a, r or f");
        return;
    }
    int letter = lower_case(*start);
    trace->cursor = skip_blanks(start + 1);
    Call call = letter == 'f' ? read_free(trace) : read_request(trace, letter == 'r');
    if (!ends_line(*trace->cursor)) {
        refuse_field(trace, trace->cursor, "the end of the line");
    }
    builder_add_call(trace->builder, start, &call);
    /* An id is a slot, not a C variable: freeing empties it, so a second free is free(NULL). */
    if (call.pointer.name && call.size == 0) {
        builder_bind(trace->builder, call.pointer.name, (Pointer){0});
    }
}

/* Returns where the count stands. The other fields differ between editions of the lab. */
static const char *read_header(Trace *trace, uint64_t *count) {
    const char *start = trace->cursor;
    const char *count_at = NULL;
    for (int field = 0; field < HEADER_FIELDS; field++) {
        if (!starts_number(trace->cursor)) {
            builder_refuse(trace->builder, start, "this header has %d number%s, not four", field,
                           plural((uint64_t)field));
            builder_suggest(trace->builder, "complete the header, or remove it");
            return NULL;
        }
        if (*trace->cursor == '0' && separator_near(trace, trace->cursor)) {
            refuse_field(trace, trace->cursor, "a number");
        }
        if (field == COUNT_FIELD) {
            count_at = trace->cursor;
            *count = read_number(trace, "the number of operations");
        } else {
            trace->cursor = field_at(trace->cursor).end;
        }
        trace->cursor = skip_gaps(trace->cursor);
    }
    if (starts_number(trace->cursor)) {
        builder_refuse(trace->builder, start, "this header has more than four numbers");
        builder_suggest(trace->builder, "write each in plain digits, with no space, as in 45000");
    }
    return count_at;
}

/* Counting lines takes no memory, so a trace past the limit is refused before it uses any up. */
static void check_line_count(Trace *trace) {
    if (trace->builder->length / SHORTEST_LINE <= MOST_STEPS) {
        return;
    }
    uint64_t count = 0;
    for (const char *line = trace->cursor; *line; line = skip_gaps(strchr(line, '\n'))) {
        if (!builder_has_room_for_steps(trace->builder, line, ++count)) {
            return;
        }
    }
}

static void read_rep(Builder *builder) {
    Trace trace = {.builder = builder, .cursor = skip_gaps(builder->text)};
    trace.stem = names_plain(builder->scenario->names, slice_of("p"));
    uint64_t promised = 0;
    const char *count_at = starts_number(trace.cursor) ? read_header(&trace, &promised) : NULL;
    check_line_count(&trace);
    while (*trace.cursor && !builder_failed(builder)) {
        read_operation(&trace);
        trace.cursor = skip_gaps(trace.cursor);
    }
    Step found = scenario_steps(builder->scenario);
    if (count_at && promised != found) {
        builder_warn(builder, count_at,
                     "the header says %s operation%s, but the file has %s; all are replayed",
                     grouped(promised).text, plural(promised), grouped(found).text);
    }
}

const Format REP_FORMAT = {.detect = detect_rep, .read = read_rep, .is_trace = true};
