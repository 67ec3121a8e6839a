#include "scenario/load.h"

#include "scenario/bundled.h"
#include "scenario/format.h"
#include "scenario/guess.h"
#include "scenario/source/fetch.h"
#include "scenario/source/source.h"
#include "support/unicode.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

/* Asked in order. What none of them claims is read as .heap, whose messages help most. */
static const Format *const FORMATS[] = {
    &VALGRIND_FORMAT, /* logs come first, as a program's output can look like anything */
    &MTRACE_FORMAT,   &LTRACE_FORMAT, /* after valgrind, whose calls look much like its own */
    &REP_FORMAT,      &OSTEP_FORMAT,  &REQUESTS_FORMAT,
};

static const Format *format_of(const char *text) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        if (FORMATS[i]->detect(text)) {
            return FORMATS[i];
        }
    }
    return &HEAP_FORMAT;
}

static void warn_of_guess(Builder *builder, size_t line) {
    builder_warn(builder, source_line_start(builder->text, line),
                 "not UTF-8, so read as Windows-1252; if letters look wrong, name the encoding, "
                 "as in --encoding cp1250");
}

/* A refusal may come of how the file was saved, which its reader cannot know. */
static void blame_form(const Text *text, bool is_guessed, Diagnostic *diagnostic) {
    const char *line = source_line_start(text->bytes, diagnostic->line);
    const char *end = end_of_line(line);
    if (memchr(line, '\033', (size_t)(end - line))) {
        diagnostic_suggest(diagnostic,
                           "this line has a terminal's colour codes; save the text without colour");
    } else if (is_guessed && skip_ascii(line, end) < end) {
        diagnostic_suggest(diagnostic, "the file is not UTF-8, and was read as Windows-1252; name "
                                       "its encoding, as in --encoding cp1250");
    }
}

/* Decodes `bytes` in place, which spares a large trace a second copy. */
static Scenario *parse_in_place(Text *bytes, const char *origin, const Loading *loading,
                                Diagnostic *diagnostic) {
    size_t guessed_line;
    if (!source_decode(bytes, loading->encoding, &guessed_line, diagnostic)) {
        return NULL;
    }
    Builder builder = builder_start(bytes->bytes, origin, diagnostic);
    builder.watcher = loading->watcher;
    if (loading->encoding) {
        builder.scenario->encoding = must_copy_string(loading->encoding);
    }
    if (guessed_line) {
        warn_of_guess(&builder, guessed_line);
    }
    const Format *format = format_of(builder.text);
    if (format->is_trace) {
        scenario_use_trace_defaults(builder.scenario);
    }
    format->read(&builder);
    if (builder_failed(&builder)) {
        blame_form(bytes, guessed_line > 0, diagnostic);
    }
    return builder_finish(&builder);
}

Scenario *scenario_parse(const char *bytes, size_t length, const char *origin,
                         Diagnostic *diagnostic) {
    Text copy = {0};
    text_add_bytes(&copy, length ? bytes : "", length);
    Scenario *scenario = parse_in_place(&copy, origin, &(Loading){0}, diagnostic);
    text_free(&copy);
    return scenario;
}

static Scenario *load_stream(FILE *file, const char *origin, const Loading *loading,
                             Diagnostic *diagnostic) {
    Text bytes = {0};
    bool is_fetched = fetch_bytes(file, loading, &bytes, diagnostic);
    Scenario *scenario = is_fetched ? parse_in_place(&bytes, origin, loading, diagnostic) : NULL;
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
        diagnostic_suggest(diagnostic, "did you mean '%.*s'?", SLICE_SHOWN(guess.best));
    } else {
        diagnostic_suggest(diagnostic, "'heapstep list' shows the bundled ones");
    }
}

static bool is_file(const char *name) {
    struct stat status;
    return stat(name, &status) == 0 && !S_ISDIR(status.st_mode);
}

Scenario *scenario_load(const char *name, const Loading *loading, Diagnostic *diagnostic) {
    if (strcmp(name, "-") == 0) {
        return load_stream(stdin, scenario_origin(name), loading, diagnostic);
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
    Scenario *scenario = load_stream(file, name, loading, diagnostic);
    fclose(file);
    return scenario;
}

const char *scenario_origin(const char *name) {
    return strcmp(name, "-") == 0 ? "<stdin>" : name;
}
