/* Saving, and the questions that keep a file or some typing from being lost. */
#include "scenario/bundled.h"
#include "support/path.h"
#include "tui/actions/actions.h"

#include <string.h>

static const char ENDING[] = ".heap";

/* The name last saved under, or else one that spares the file that was opened. */
static void add_suggested_name(const Document *document, Text *out) {
    const char *origin = document->scenario->origin;
    if (document->saved_as) {
        text_add(out, document->saved_as);
    } else if (document->file) {
        const char *ending = path_ending(document->file);
        text_add_bytes(out, document->file, (size_t)(ending - document->file));
        text_addf(out, "%s%s", strcmp(ending, ENDING) == 0 ? "-changed" : "", ENDING);
    } else {
        const Bundled *lesson = bundled_find(origin);
        text_addf(out, "%s%s", lesson ? lesson->name : "untitled", ENDING);
    }
}

static bool save(App *app, Diagnostic *diagnostic) {
    const char *path = app->editing.path.bytes;
    if (!document_save(&app->document, path, diagnostic)) {
        return false;
    }
    bool is_reloaded = strcmp(path, app->document.file) == 0;
    app_notify(app, ROLE_TEXT, "Saved %s.%s", path,
               is_reloaded ? " After you edit it, r reloads it." : "");
    if (app->editing.then) {
        app->editing.then(app);
    }
    return true;
}

static bool save_as(App *app, const char *name, Diagnostic *diagnostic) {
    choose_path(app, name, ENDING);
    const char *path = app->editing.path.bytes;
    const Document *document = &app->document;
    bool is_source = is_same_file(document->file, path) && !is_same_file(document->saved_as, path);
    return write_or_ask(app, save, is_source ? " Its comments and formatting would be lost." : "",
                        diagnostic);
}

static void ask_for_name(App *app) {
    static const Question WHICH_FILE = {
        "save as", "The operations, and the lanes as they are now. Esc cancels.", save_as};
    Text name = {0};
    add_suggested_name(&app->document, &name);
    open_prompt(app, &WHICH_FILE, name.bytes, NULL);
    text_free(&name);
}

void ask_to_save(App *app, int direction) {
    (void)direction;
    app->editing.then = NULL;
    ask_for_name(app);
}

static void go_on(App *app) {
    app->editing.then(app);
}

void ask_before_losing_typing(App *app, const char *deed, void (*then)(App *app)) {
    static const Answer ANSWERS[] = {
        {"y", "yes", go_on}, {"n", "no", NULL}, {"s", "save first", ask_for_name}, {0}};
    if (document_has_unsaved_typing(&app->document)) {
        app->editing.then = then;
        open_confirmation(app, ANSWERS, "What you typed is not saved. %s anyway?", deed);
    } else {
        then(app);
    }
}
