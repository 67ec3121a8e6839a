/* Typing statements into the open scenario, and taking them back. */
#include "scenario/bundled.h"
#include "support/bounds.h"
#include "tui/actions/actions.h"

#include <string.h>

/* Fits what is on show to the document's new replay. */
static void follow_document(App *app, Region region_before) {
    Replay *replay = app_replay(app);
    app->playback.is_playing = false;
    app->blame.shown = 0;
    app->scene.lane = min_int(app->scene.lane, replay_lanes(replay) - 1);
    if (replay->region.kind != region_before.kind || replay->region.size != region_before.size) {
        app->scene.zoom = (Range){0};
        app->scene.cursor = 0;
    }
    replay_work(replay, HEAD_START);
    app_seek(app, replay->step);
}

static void add_effect(const Change *change, Text *out) {
    Insertion insertion = change->insertion;
    if (insertion.steps > 1) {
        text_addf(out, "Inserted as steps %s to %s.", grouped(insertion.after + 1).text,
                  grouped(insertion.after + insertion.steps).text);
    } else if (insertion.steps) {
        text_addf(out, "Inserted as step %s.", grouped(insertion.after + 1).text);
    } else if (insertion.captions) {
        text_add(out, "The caption goes with the next operation.");
    } else if (insertion.bindings) {
        text_add(out, "Assigned; that takes no step.");
    } else if (change->setup.lanes.count) {
        text_add(out, "Replayed with that setting.");
    } else {
        text_add(out, insertion.arrays ? "Declared; that takes no step." : "Title changed.");
    }
}

static void tell_of_line(App *app) {
    static const char WARNING[] = "warning: ";
    const Scenario *scenario = app->document.scenario;
    Text effect = {0};
    if (scenario->warnings.count) {
        /* Its file and line number mean nothing here. */
        const char *place = scenario->warnings.items[0];
        text_addf(&effect, "Warning: %s.", strstr(place, WARNING) + strlen(WARNING));
    } else {
        add_effect(document_last_change(&app->document), &effect);
    }
    app_notify(app, scenario->warnings.count ? ROLE_WARNING : ROLE_TEXT, "%s u undoes it.",
               effect.bytes);
    text_free(&effect);
}

static bool insert_line(App *app, const char *line, Diagnostic *diagnostic) {
    Region region = app_replay(app)->region;
    if (!document_type(&app->document, line, diagnostic)) {
        return false;
    }
    follow_document(app, region);
    tell_of_line(app);
    return true;
}

static const Question WHICH_STATEMENT = {
    ":", "Such as x = malloc(24), free(x) or policy best. ↑ recalls, Esc cancels.", insert_line};

void ask_for_statement(App *app, int direction) {
    (void)direction;
    open_prompt(app, &WHICH_STATEMENT, "", &app->editing.statements);
}

bool asks_for_statement(const App *app) {
    return app->mode == &PROMPT_MODE && app->prompt.question == &WHICH_STATEMENT;
}

void undo_typing(App *app, int direction) {
    (void)direction;
    const Change *change = document_last_change(&app->document);
    if (!change) {
        app_notify(app, ROLE_TEXT, "Nothing to undo.");
        return;
    }
    Region region = app_replay(app)->region;
    if (change->line) {
        app_notify(app, ROLE_TEXT, "Undone: %s", change->line);
    } else {
        app_notify(app, ROLE_TEXT, "Your changes are back.");
    }
    if (document_undo(&app->document)) {
        follow_document(app, region);
    } else {
        app_notify(app, ROLE_WARNING, "The rest cannot run without that. U restores the original.");
    }
}

void restore_original(App *app, int direction) {
    (void)direction;
    Region region = app_replay(app)->region;
    if (document_restore(&app->document)) {
        follow_document(app, region);
        app_notify(app, ROLE_TEXT, "Restored the original. u brings your changes back.");
    } else {
        app_notify(app, ROLE_TEXT, "This is the original.");
    }
}

static void reload_file(App *app) {
    Document *document = &app->document;
    Region region = document->replay.region;
    Diagnostic diagnostic = {0};
    if (document_reload(document, app->options, &diagnostic)) {
        follow_document(app, region);
        app_notify(app, ROLE_TEXT, "Reloaded %s.", document->file);
        app_add_warnings(app);
    } else {
        app_report(app, &diagnostic, document->file);
        text_add(&app->notice.text, "Not reloaded: what was open stays.");
    }
    diagnostic_free(&diagnostic);
}

static const char *why_there_is_no_file(const Scenario *scenario) {
    if (bundled_find(scenario->origin)) {
        return "This lesson is built in, so there is no file to reload.";
    }
    return strcmp(scenario->origin, EMPTY_HEAP_ORIGIN) == 0
               ? "There is no file to reload yet."
               : "This came from a pipe or standard input, which cannot be read again.";
}

void reload(App *app, int direction) {
    (void)direction;
    if (app->document.file) {
        ask_before_losing_typing(app, "Reload", reload_file);
    } else {
        app_notify(app, ROLE_TEXT, "%s s saves a file to edit.",
                   why_there_is_no_file(app->document.scenario));
    }
}
