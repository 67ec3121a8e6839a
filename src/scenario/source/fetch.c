#include "scenario/source/fetch.h"

#include "scenario/source/source.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

/* A line of this many bytes is too long in any encoding. */
enum { CHUNK_SIZE = 64 * 1024, HOPELESS_LINE = 5 * LINE_LONGEST };

static bool check_length(uint64_t length, Diagnostic *diagnostic) {
    if (length > FILE_LONGEST) {
        diagnostic_say(diagnostic, "the input is too large: the limit is %s bytes",
                       grouped(FILE_LONGEST).text);
    }
    return length <= FILE_LONGEST;
}

/* `size` stays 0 when it is unknown. */
static bool measure(FILE *file, size_t *size, Diagnostic *diagnostic) {
    struct stat status;
    if (fstat(fileno(file), &status) != 0) {
        return true; /* reading will say what is wrong */
    }
    if (S_ISDIR(status.st_mode)) {
        diagnostic_say(diagnostic, "this is a directory, not a file");
        diagnostic_suggest(diagnostic, "name a scenario or a trace inside it");
        return false;
    }
    *size = S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    return check_length((uint64_t)status.st_size, diagnostic);
}

static bool add_chunk(FILE *file, Text *bytes, Diagnostic *diagnostic) {
    char chunk[CHUNK_SIZE];
    size_t length = fread(chunk, 1, sizeof chunk, file);
    if (ferror(file)) {
        diagnostic_say(diagnostic, "cannot read it: %s", strerror(errno));
        return false;
    }
    text_add_bytes(bytes, chunk, length);
    return check_length(bytes->length, diagnostic);
}

static bool has_line_end(const Text *bytes, size_t from) {
    const char *start = bytes->bytes + from;
    return memchr(start, '\n', bytes->length - from) || memchr(start, '\r', bytes->length - from);
}

bool fetch_bytes(FILE *file, const Loading *loading, Text *bytes, Diagnostic *diagnostic) {
    size_t size = 0;
    if (!measure(file, &size, diagnostic) || !add_chunk(file, bytes, diagnostic) ||
        !source_check_start(bytes, loading->encoding, diagnostic)) {
        return false;
    }
    size_t line_start = bytes->length; /* or at most a chunk after it */
    while (!feof(file) && bytes->length - line_start < HOPELESS_LINE) {
        size_t before = bytes->length;
        if (!add_chunk(file, bytes, diagnostic)) {
            return false;
        }
        if (has_line_end(bytes, before)) {
            line_start = bytes->length;
            /* Now that it looks like text, it gets just the room that it needs, and for good. */
            bytes->bytes = must_reserve(bytes->bytes, &bytes->capacity, size + 2, 1);
        }
        watcher_tell(loading->watcher, (LoadProgress){bytes->length, size, 0});
    }
    return true;
}
