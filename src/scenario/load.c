#include "scenario/load.h"

#include "scenario/bundled.h"
#include "scenario/format.h"
#include "scenario/guess.h"
#include "scenario/source.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

enum { CHUNK_SIZE = 64 * 1024 };

/* Asked in order. What none of them claims is read as .heap, whose messages help most. */
static const Format *const FORMATS[] = {&REP_FORMAT};

static const Format *format_of(const char *text) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        if (FORMATS[i]->detect(text)) {
            return FORMATS[i];
        }
    }
    return &HEAP_FORMAT;
}

/* Decodes `bytes` in place, which spares a large trace a second copy. */
static Scenario *parse_in_place(Text *bytes, const char *origin, Diagnostic *diagnostic) {
    if (!source_decode(bytes, diagnostic)) {
        return NULL;
    }
    const Format *format = format_of(bytes->bytes);
    Builder builder = builder_start(bytes->bytes, origin, diagnostic);
    if (format->is_trace) {
        scenario_use_trace_defaults(builder.scenario);
    }
    format->read(&builder);
    return builder_finish(&builder);
}

Scenario *scenario_parse(const char *bytes, size_t length, const char *origin,
                         Diagnostic *diagnostic) {
    Text copy = {0};
    text_add_bytes(&copy, length ? bytes : "", length);
    Scenario *scenario = parse_in_place(&copy, origin, diagnostic);
    text_free(&copy);
    return scenario;
}

static bool check_length(uint64_t length, Diagnostic *diagnostic) {
    if (length > FILE_LONGEST) {
        diagnostic_say(diagnostic, "the input is too large: the limit is %s bytes",
                       grouped(FILE_LONGEST).text);
    }
    return length <= FILE_LONGEST;
}

/* Also makes room for a file of known size, so that it is not moved as it is read. */
static bool prepare_to_read(FILE *file, Text *bytes, Diagnostic *diagnostic) {
    struct stat status;
    if (fstat(fileno(file), &status) != 0) {
        return true; /* reading will say what is wrong */
    }
    if (S_ISDIR(status.st_mode)) {
        diagnostic_say(diagnostic, "this is a directory, not a file");
        diagnostic_suggest(diagnostic, "name a scenario or a trace inside it");
        return false;
    }
    if (!check_length((uint64_t)status.st_size, diagnostic)) {
        return false;
    }
    bytes->bytes = must_reserve(bytes->bytes, &bytes->capacity, (size_t)status.st_size + 2, 1);
    return true;
}

static bool read_all(FILE *file, Text *bytes, Diagnostic *diagnostic) {
    char chunk[CHUNK_SIZE];
    size_t length;
    do {
        length = fread(chunk, 1, sizeof chunk, file);
        if (ferror(file)) {
            diagnostic_say(diagnostic, "cannot read it: %s", strerror(errno));
            return false;
        }
        if (!check_length(bytes->length + length, diagnostic)) {
            return false;
        }
        text_add_bytes(bytes, chunk, length);
    } while (length == sizeof chunk && !source_is_binary(chunk, length));
    return true;
}

static Scenario *load_stream(FILE *file, const char *origin, Diagnostic *diagnostic) {
    Text bytes = {0};
    bool is_read = prepare_to_read(file, &bytes, diagnostic) && read_all(file, &bytes, diagnostic);
    Scenario *scenario = is_read ? parse_in_place(&bytes, origin, diagnostic) : NULL;
    text_free(&bytes);
    return scenario;
}

static void refuse_missing(const char *name, Diagnostic *diagnostic) {
    if (strchr(name, '/')) {
        diagnostic_say(diagnostic, "no such file");
        return;
    }
    Guess guess = guess_for(slice_of(name));
    for (size_t i = 0; i < bundled_count(); i++) {
        guess_consider(&guess, slice_of(bundled_at(i)->name));
    }
    diagnostic_say(diagnostic, "no such file or bundled scenario");
    if (guess.best.start) {
        diagnostic_suggest(diagnostic, "did you mean '%.*s'?", SPAN_SHOWN(guess.best));
    } else {
        diagnostic_suggest(diagnostic, "'heapstep list' shows the bundled ones");
    }
}

static bool is_file(const char *name) {
    struct stat status;
    return stat(name, &status) == 0 && !S_ISDIR(status.st_mode);
}

Scenario *scenario_load(const char *name, Diagnostic *diagnostic) {
    if (strcmp(name, "-") == 0) {
        return load_stream(stdin, scenario_origin(name), diagnostic);
    }
    const Bundled *bundled = bundled_find(name);
    if (bundled && !is_file(name)) {
        return scenario_parse(bundled->bytes, bundled->length, name, diagnostic);
    }
    FILE *file = fopen(name, "rb");
    if (!file) {
        if (errno == ENOENT) {
            refuse_missing(name, diagnostic);
        } else {
            diagnostic_say(diagnostic, "cannot open it: %s", strerror(errno));
        }
        return NULL;
    }
    Scenario *scenario = load_stream(file, name, diagnostic);
    fclose(file);
    return scenario;
}

const char *scenario_origin(const char *name) {
    return strcmp(name, "-") == 0 ? "<stdin>" : name;
}
