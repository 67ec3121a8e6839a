/* glibc's mtrace: `+ PTR SIZE`, `- PTR`, `< OLD` then `> NEW SIZE`, and `! OLD SIZE` for a realloc
 * that failed. Each may follow `@ CALLER`, which can hold anything, so lines are read from the
 * right. */
#include "scenario/format.h"
#include "scenario/formats/logs/recording.h"
#include "scenario/formats/scan.h"
#include "scenario/formats/telltale.h"

static const char ADVICE[] = "call mtrace() at the start of main, and record with: "
                             "MALLOC_TRACE=FILE LD_PRELOAD=libc_malloc_debug.so.0 PROGRAM";
static const char START[] = "= Start";

/* glibc writes the log in pieces of this size. */
enum { BUFFER_SIZE = 512, MOST_FRAGMENTS_TRIED = 16 };

typedef struct {
    char sign; /* 0 when the line is no event */
    uint64_t address, size;
} MtraceEvent;

typedef struct {
    Recording recording;
    Logged resize; /* a `<` that waits for its `>`, when it has a pointer */
    bool has_started;
    int fragments_tried;
} Mtrace;

/* Cuts a last field off the line, if it is a number as mtrace writes them. */
static bool cut_number(Slice *line, uint64_t *number) {
    const char *start = line->end;
    while (start > line->start && !is_blank(start[-1])) {
        start--;
    }
    const char *cursor = start;
    if (!scan_number(&cursor, number) || cursor != line->end || (*number && start[1] != 'x')) {
        return false;
    }
    *line = slice_trimmed((Slice){line->start, start});
    return true;
}

static MtraceEvent parse_event(Slice line) {
    MtraceEvent event = {0};
    if (!cut_number(&line, &event.size)) {
        return (MtraceEvent){0};
    }
    bool has_size = cut_number(&line, &event.address);
    if (line.start == line.end || !strchr(has_size ? "+>!" : "-<", *--line.end)) {
        return (MtraceEvent){0};
    }
    /* A program may print sums too. */
    if (ends_with_word(line, " ") && !ends_with_word(line, "] ") && !find_word(line, "@ ")) {
        return (MtraceEvent){0};
    }
    return has_size ? (MtraceEvent){*line.end, event.address, event.size}
                    : (MtraceEvent){*line.end, event.size, 0};
}

static bool is_start(Slice line) {
    return slice_is(line, START);
}

static bool is_event_with_caller(Slice line) {
    return find_word(line, "@ ") && parse_event(line).sign;
}

static bool detect_mtrace(const char *text) {
    return (strchr("+-<", *text) && parse_event(line_from(text)).sign) ||
           has_telltale_line(text, 'S', is_start) ||
           has_telltale_line(text, '@', is_event_with_caller);
}

static bool is_inside_event(const char *text, const char *at) {
    while (at > text && at[-1] != '\n') {
        at--;
    }
    return parse_event(line_from(at)).sign;
}

/* Both sides of a fork write out what was in the buffer. Early on that starts with "= Start", but
 * later it starts wherever the last full buffer ended, in the middle of a line. */
static bool repeats_a_buffer(Mtrace *mtrace, Slice line) {
    enum { TELLING_LENGTH = 8 };
    if (!mtrace->has_started || mtrace->fragments_tried++ >= MOST_FRAGMENTS_TRIED) {
        return false;
    }
    const char *text = mtrace->recording.builder->text;
    const char *end = line_after(line);
    if (slice_length(line) < TELLING_LENGTH) {
        if (!*end) {
            return false;
        }
        end = line_after(line_from(end));
    }
    for (size_t at = BUFFER_SIZE; at < (size_t)(line.start - text); at += BUFFER_SIZE) {
        if (text[at - 1] != '\n' &&
            memcmp(text + at, line.start, (size_t)(end - line.start)) == 0 &&
            is_inside_event(text, text + at)) {
            return true;
        }
    }
    return false;
}

static bool starts_like_event(Slice line) {
    return strchr("@+-<>!", *line.start) && (is_blank(line.start[1]) || line.start[1] == '\n');
}

static bool starts_second_process(Mtrace *mtrace, Slice line, MtraceEvent event) {
    if (ends_with_word(line, START)) {
        return mtrace->has_started;
    }
    return !(event.sign && starts_like_event(line)) && repeats_a_buffer(mtrace, line);
}

static void take_event(Mtrace *mtrace, const char *at, MtraceEvent event) {
    Logged call = {.at = at, .kind = OP_MALLOC, .count = 1, .size = event.size};
    if (event.sign == '<') {
        mtrace->resize = (Logged){.at = at, .pointer = event.address};
    } else if (event.sign == '>') {
        call.kind = OP_REALLOC;
        call.pointer = mtrace->resize.pointer;
        mtrace->resize.pointer = 0;
        recording_add(&mtrace->recording, call, event.address);
    } else if (event.sign == '+') {
        recording_add(&mtrace->recording, call, event.address);
    } else if (event.sign == '-') {
        call.kind = OP_FREE;
        call.pointer = event.address;
        recording_add(&mtrace->recording, call, 0);
    }
}

static bool is_cut_off(const Mtrace *mtrace, Slice line, MtraceEvent event) {
    if (*line_after(line)) {
        return false;
    }
    if (!event.sign) {
        return starts_like_event(line);
    }
    return event.sign == '-' &&
           (!event.address ||
            recording_is_cut_address(&mtrace->recording, event.address, line.end));
}

static void read_mtrace(Builder *builder) {
    Mtrace mtrace = {.recording = recording_start(builder, ADVICE)};
    for (const char *cursor = builder->text; *cursor && !builder_failed(builder);) {
        Slice line = line_from(cursor);
        MtraceEvent event = parse_event(line);
        if (starts_second_process(&mtrace, line, event)) {
            recording_note(&mtrace.recording, QUIRK_FORK, cursor);
            break;
        }
        if (is_cut_off(&mtrace, line, event)) {
            recording_note(&mtrace.recording, QUIRK_CUT_OFF, cursor);
        } else {
            take_event(&mtrace, cursor, event);
        }
        mtrace.has_started |= event.sign || is_start(line);
        cursor = line_after(line);
    }
    if (mtrace.resize.pointer) {
        recording_note(&mtrace.recording, QUIRK_CUT_OFF, mtrace.resize.at);
    }
    recording_finish(&mtrace.recording);
}

const Format MTRACE_FORMAT = {.detect = detect_mtrace, .read = read_mtrace, .is_trace = true};
