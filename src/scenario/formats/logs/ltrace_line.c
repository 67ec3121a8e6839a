#include "scenario/formats/logs/ltrace_line.h"

#include "scenario/formats/scan.h"

/* A short call is padded so that its "=" stands this far from where ltrace began the line. */
enum { RESULT_COLUMN = 49 };

static const char RESUMED_START[] = "<... ";

/* A bare number is a pid only when ltrace's own fields follow it: output may start with one too. */
static uint64_t read_pid(Slice prefix) {
    uint64_t pid = 0;
    const char *cursor = find_word(prefix, "[pid ");
    if (cursor) {
        cursor = skip_blanks(cursor + strlen("[pid "));
        return scan_number(&cursor, &pid) ? pid : 0;
    }
    cursor = prefix.start;
    if (!is_digit(*cursor) || !scan_number(&cursor, &pid) || !is_blank(*cursor)) {
        return 0;
    }
    while (cursor < prefix.end &&
           (is_blank(*cursor) || is_digit(*cursor) || *cursor == ':' || *cursor == '.')) {
        cursor++;
    }
    return cursor == prefix.end || *cursor == '[' || ends_with_word(prefix, "->") ? pid : 0;
}

/* Returns the "=" of the last ") = ", or NULL. */
static const char *find_equals(Slice line) {
    for (const char *at = line.end; at > line.start;) {
        if (*--at != '=') {
            continue;
        }
        const char *before = at;
        while (before > line.start && is_blank(before[-1])) {
            before--;
        }
        if (before > line.start && before[-1] == ')') {
            return at;
        }
    }
    return NULL;
}

static void read_ending(Slice line, LtraceLine *parsed) {
    if (ends_with_word(line, "<unfinished ...>") || ends_with_word(line, "<no return ...>")) {
        parsed->ending = ENDING_UNFINISHED;
        return;
    }
    const char *equals = find_equals(line);
    const char *cursor = equals ? skip_blanks(equals + 1) : line.end;
    if (scan_number(&cursor, &parsed->result)) {
        parsed->ending = ENDING_NUMBER;
        parsed->result_end = cursor;
    } else if (starts_with_word(cursor, "<void>") || *cursor == '"') {
        parsed->ending = ENDING_OTHER;
    }
}

/* Where the name that ends here starts. It may be "operator new[]". */
static const char *start_of_name(const char *line, const char *end) {
    const char *start = ends_with_word((Slice){line, end}, "[]") ? end - 2 : end;
    while (start > line && is_name_letter(start[-1])) {
        start--;
    }
    return ends_with_word((Slice){line, start}, "operator ") ? start - strlen("operator ") : start;
}

/* Where "@libc.so.6" starts, if the text before the bracket ends in such a thing. */
static const char *start_of_library(const char *line, const char *bracket) {
    for (const char *at = bracket; at > line; at--) {
        if (at[-1] == '@') {
            return at - 1;
        }
        if (!is_name_letter(at[-1]) && at[-1] != '.' && at[-1] != '-' && at[-1] != '+') {
            break;
        }
    }
    return bracket;
}

/* Output without a newline runs into the name: "donemalloc". That is told from another function,
 * such as xmalloc, by the library or by the padding. */
static const Function *function_after_output(Slice name, const char *equals) {
    const Function *function = function_ending(name);
    if (!function) {
        return NULL;
    }
    const char *start = name.end - strlen(function->name);
    if (equals && equals - start == RESULT_COLUMN && is_blank(equals[-2])) {
        return function;
    }
    bool is_libcs_own = start[-1] == '_' || slice_is_among(name, "cfree regfree globfree wordfree");
    return starts_with_word(name.end, "@libc.") && !is_libcs_own ? function : NULL;
}

/* With -C the parameters' types come first: "operator new(unsigned long)@LIB(4". Returns the
 * bracket of the arguments, or NULL for placement new and delete. */
static const char *skip_parameter_types(Slice rest) {
    const char *close = find_word(rest, ")");
    if (!close || ends_with_word((Slice){rest.start, close}, ", void*")) {
        return NULL;
    }
    return find_word((Slice){close, rest.end}, "(");
}

static bool read_call_at(Slice line, const char *bracket, const char *equals, LtraceLine *parsed) {
    Slice name = {.end = start_of_library(line.start, bracket)};
    name.start = start_of_name(line.start, name.end);
    Slice prefix = {line.start, name.start};
    if (name.start == name.end || ends_with_word(prefix, "::")) {
        return false;
    }
    const Function *function = function_named(name);
    if (function && starts_with_word(name.start, "operator ")) {
        bracket = skip_parameter_types((Slice){bracket, line.end});
    }
    function = function ? function : function_after_output(name, equals);
    const char *cursor = bracket ? bracket + 1 : NULL;
    if (!function || !cursor || !function_read_call(function, &cursor, &parsed->call)) {
        return false;
    }
    parsed->kind = LINE_CALL;
    parsed->function = function;
    parsed->pid = read_pid(prefix);
    parsed->is_from_libc = ends_with_word(prefix, "->") && find_word(prefix, "libc.so");
    return true;
}

/* Output may have brackets of its own, so a few are tried; but not those in a string argument. */
static bool read_call(Slice line, LtraceLine *parsed) {
    enum { MOST_TRIES = 16 };
    const char *bracket = find_word(line, "(");
    const char *equals = find_equals(line);
    for (int tries = 0; bracket && tries < MOST_TRIES; tries++) {
        if (read_call_at(line, bracket, equals, parsed)) {
            return true;
        }
        bracket += 1 + strcspn(bracket + 1, "(\"\n");
        bracket = *bracket == '(' ? bracket : NULL;
    }
    return false;
}

static bool read_resumed(Slice line, LtraceLine *parsed) {
    const char *mark = find_word(line, RESUMED_START);
    if (!mark || !find_word((Slice){mark, line.end}, " resumed>")) {
        return false;
    }
    Slice name = {mark + strlen(RESUMED_START), skip_name(mark + strlen(RESUMED_START))};
    parsed->pid = read_pid((Slice){line.start, mark});
    parsed->function = function_named(name);
    if (parsed->function) {
        parsed->kind = LINE_RESUMED;
    } else if (parsed->ending == ENDING_NUMBER && !parsed->result &&
               slice_is_among(name, "fork vfork")) {
        parsed->kind = LINE_FORK_RETURN;
    }
    return true;
}

static bool read_event(Slice line, LtraceLine *parsed) {
    static const struct {
        const char *mark;
        LineKind kind;
    } EVENTS[] = {
        {"+++ exited (", LINE_EXIT},
        {"+++ killed by ", LINE_EXIT},
        {"--- SIGCHLD ", LINE_CHILD_SIGNAL},
        {"--- Called exec()", LINE_EXEC},
    };
    if (!ends_with_word(line, " +++") && !ends_with_word(line, " ---")) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(EVENTS); i++) {
        const char *mark = find_word(line, EVENTS[i].mark);
        if (mark) {
            parsed->kind = EVENTS[i].kind;
            parsed->pid = read_pid((Slice){line.start, mark});
        }
    }
    parsed->ending = ENDING_OTHER;
    return true;
}

LtraceLine ltrace_parse(Slice line) {
    LtraceLine parsed = {0};
    if (!read_event(line, &parsed)) {
        read_ending(line, &parsed);
        if (!read_resumed(line, &parsed)) {
            read_call(line, &parsed);
        }
    }
    return parsed;
}
