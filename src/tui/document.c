#include "tui/document.h"

#include "scenario/load.h"
#include "scenario/writer.h"
#include "support/atomic_file.h"
#include "support/path.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* Only a regular file can be read twice. */
static bool check_is_file(const char *path, Diagnostic *diagnostic) {
    struct stat status;
    if (stat(path, &status) != 0) {
        diagnostic_say(diagnostic, "cannot open it: %s", strerror(errno));
        return false;
    }
    if (!S_ISREG(status.st_mode)) {
        diagnostic_say(diagnostic, "this is no longer a regular file");
    }
    return S_ISREG(status.st_mode);
}

bool document_open(Document *document, Scenario *scenario, const char *source,
                   const Settings *options, Diagnostic *diagnostic) {
    Document next = {.scenario = scenario, .original = scenario};
    if (!setup_for(scenario, options, &next.opened, diagnostic)) {
        scenario_free(scenario);
        return false;
    }
    Diagnostic ignored = {0};
    setup_for(scenario, &(Settings){0}, &next.written, &ignored);
    if (source && strcmp(source, "-") != 0 && check_is_file(source, &ignored)) {
        next.file = must_copy_string(source);
    }
    diagnostic_free(&ignored);
    next.replay = replay_new(scenario, &next.opened.lanes, next.opened.region);
    document_close(document);
    *document = next;
    return true;
}

void document_close(Document *document) {
    replay_free(&document->replay);
    document_forget_changes(document);
    scenario_free(document->original);
    free(document->written.lanes.items);
    free(document->opened.lanes.items);
    free(document->file);
    free(document->saved_as);
    *document = (Document){0};
}

/* A caption that was typed describes the changes, and so is not outdated by them. */
static bool shows_only_typed_captions(const Document *document) {
    const Scenario *scenario = document->scenario;
    Step step = document->replay.step;
    size_t end = scenario_asides_end(scenario, step);
    bool any = false;
    for (size_t i = step ? scenario_first_aside(scenario, step - 1) : 0; i < end; i++) {
        const Aside *aside = &scenario->asides.items[i];
        if (aside->kind == ASIDE_CAPTION && !aside->typed_line) {
            return false;
        }
        any |= aside->kind == ASIDE_CAPTION;
    }
    return any;
}

bool document_is_altered(const Document *document) {
    bool differs = document->revision.has_other_operations ||
                   !setup_matches(&document->written, &document->replay);
    return differs && !shows_only_typed_captions(document);
}

bool document_has_unsaved_typing(const Document *document) {
    return document->revision.number && document->revision.number != document->saved_revision;
}

static bool can_run(const Scenario *scenario, const Settings *options, Diagnostic *diagnostic) {
    Setup setup = {0};
    bool runs =
        setup_for(scenario, options, &setup, diagnostic) && setup_can_run(&setup, diagnostic);
    free(setup.lanes.items);
    return runs;
}

bool document_reload(Document *document, const Settings *options, Diagnostic *diagnostic) {
    const char *file = document->file;
    Loading loading = {.encoding = document->is_file_saved ? NULL : document->original->encoding};
    Scenario *scenario =
        check_is_file(file, diagnostic) ? scenario_load(file, &loading, diagnostic) : NULL;
    if (!scenario || !can_run(scenario, options, diagnostic)) {
        scenario_free(scenario);
        return false;
    }
    Step step = document->replay.step;
    bool is_open = document_open(document, scenario, file, options, diagnostic);
    replay_seek(&document->replay, step);
    return is_open;
}

static bool write_file(const char *path, const Text *text, Diagnostic *diagnostic) {
    Text problem = {0};
    bool is_written = atomic_file_write(path, text->bytes, text->length, &problem);
    if (!is_written) {
        diagnostic_say(diagnostic, "cannot save %s: %s", path, text_string(&problem));
    }
    text_free(&problem);
    return is_written;
}

bool document_save(Document *document, const char *path, Diagnostic *diagnostic) {
    Setup setup = setup_of(&document->replay);
    Text text = {0};
    bool is_saved =
        scenario_write(document->scenario, &setup.lanes, setup.region, &text, diagnostic) &&
        write_file(path, &text, diagnostic);
    if (is_saved) {
        free(document->saved_as);
        document->saved_as = must_copy_string(path);
        document->saved_revision = document->revision.number;
        document->file = document->file ? document->file : must_copy_string(path);
        document->is_file_saved |= is_same_file(path, document->file);
    }
    text_free(&text);
    free(setup.lanes.items);
    return is_saved;
}
