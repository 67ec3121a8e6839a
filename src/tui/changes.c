/* Typing into a document, restoring it, and undoing either. */
#include "tui/document.h"

#include <stdlib.h>
#include <string.h>

static char *copy_or_null(const char *text) {
    return text ? must_copy_string(text) : NULL;
}

static void release(const Document *document, Scenario *scenario) {
    if (scenario != document->original) {
        scenario_free(scenario);
    }
}

/* Returns the scenario that was on show. */
static Scenario *show(Document *document, Scenario *scenario, const Setup *setup, Step step) {
    Scenario *before = document->scenario;
    replay_free(&document->replay);
    document->scenario = scenario;
    document->replay = replay_new(scenario, &setup->lanes, setup->region);
    replay_seek(&document->replay, step);
    return before;
}

static Change change_from_here(const Document *document) {
    return (Change){.revision = document->revision, .step = document->replay.step};
}

static bool same_title(const Scenario *one, const Scenario *other) {
    return strcmp(one->title ? one->title : "", other->title ? other->title : "") == 0;
}

static bool check_has_effect(const Document *document, const Scenario *typed, Insertion insertion,
                             const Settings *settings, Diagnostic *diagnostic) {
    if (insertion.steps || insertion.bindings || insertion.captions || insertion.arrays ||
        !settings_are_empty(settings) || !same_title(typed, document->scenario)) {
        return true;
    }
    diagnostic_say(diagnostic, "this changes nothing");
    diagnostic_suggest(diagnostic,
                       "write an operation such as a = malloc(8), a setting, or: say TEXT");
    return false;
}

static bool adjust(Setup *setup, const Settings *settings, Diagnostic *diagnostic) {
    return settings_are_empty(settings) ||
           (settings_adjust_lanes(settings, &setup->lanes, &setup->region, diagnostic) &&
            setup_can_run(setup, diagnostic));
}

static void record_line(Document *document, const char *line, Insertion insertion,
                        bool has_settings) {
    Change change = change_from_here(document);
    change.line = copy_or_null(line);
    change.insertion = insertion;
    change.title = copy_or_null(document->scenario->title);
    change.setup = has_settings ? setup_of(&document->replay) : (Setup){0};
    LIST_PUSH(document->changes, change);
    document->revision.number = document->lines_typed = insertion.line;
    document->revision.has_other_operations |= insertion.steps || insertion.bindings;
}

bool document_type(Document *document, const char *line, Diagnostic *diagnostic) {
    Insertion insertion = {.line = document->lines_typed + 1, .after = document->replay.step};
    Settings settings = {0};
    Setup setup = setup_of(&document->replay);
    Scenario *typed = scenario_insert(document->scenario, line, &insertion, &settings, diagnostic);
    bool is_sound = typed && check_has_effect(document, typed, insertion, &settings, diagnostic) &&
                    adjust(&setup, &settings, diagnostic);
    if (is_sound) {
        record_line(document, line, insertion, !settings_are_empty(&settings));
        release(document, show(document, typed, &setup, insertion.after + insertion.steps));
    } else {
        scenario_free(typed);
    }
    free(setup.lanes.items);
    settings_free(&settings);
    return is_sound;
}

/* The original's last step at or before the current one. */
static Step original_step(const Document *document) {
    Step step = document->replay.step;
    for (size_t i = document->changes.count; i > 0 && document->changes.items[i - 1].line; i--) {
        step = step_before_insertion(step, document->changes.items[i - 1].insertion);
    }
    return step;
}

bool document_restore(Document *document) {
    if (!document->revision.number && setup_matches(&document->opened, &document->replay)) {
        return false;
    }
    Change change = change_from_here(document);
    change.setup = setup_of(&document->replay);
    change.scenario =
        show(document, document->original, &document->opened, original_step(document));
    LIST_PUSH(document->changes, change);
    document->revision = (Revision){0};
    return true;
}

const Change *document_last_change(const Document *document) {
    size_t count = document->changes.count;
    return count ? &document->changes.items[count - 1] : NULL;
}

static Scenario *scenario_before(const Document *document, const Change *change) {
    if (!change->revision.number) {
        return document->original;
    }
    if (!change->line) {
        return change->scenario;
    }
    Scenario *scenario = scenario_remove(document->scenario, change->insertion);
    if (scenario) {
        free(scenario->title);
        scenario->title = copy_or_null(change->title);
    }
    return scenario;
}

/* But for its scenario. */
static void drop_last_change(Document *document) {
    Change *change = &document->changes.items[--document->changes.count];
    free(change->line);
    free(change->title);
    free(change->setup.lanes.items);
}

bool document_undo(Document *document) {
    const Change *change = document_last_change(document);
    Scenario *scenario = scenario_before(document, change);
    if (!scenario) {
        return false;
    }
    Setup running = setup_of(&document->replay);
    const Setup *setup = change->setup.lanes.count ? &change->setup : &running;
    release(document, show(document, scenario, setup, change->step));
    document->revision = change->revision;
    drop_last_change(document);
    free(running.lanes.items);
    return true;
}

void document_forget_changes(Document *document) {
    while (document->changes.count) {
        release(document, document_last_change(document)->scenario);
        drop_last_change(document);
    }
    free(document->changes.items);
    release(document, document->scenario);
}
