/* Saving, and the questions that keep a file or some typing from being lost. */
#include "scenario/bundled.h"
#include "scenario/slice.h"
#include "tui/actions/actions.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char ENDING[] = ".heap";

static const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* The name last saved under, or else one that spares the file that was opened. */
static void add_suggested_name(const Document *document, Text *out) {
    const char *origin = document->scenario->origin;
    if (document->saved_as) {
        text_add(out, document->saved_as);
    } else if (document->file) {
        const char *dot = strrchr(base_name(document->file), '.');
        size_t length = dot ? (size_t)(dot - document->file) : strlen(document->file);
        text_add_bytes(out, document->file, length);
        text_addf(out, "%s%s", dot && strcmp(dot, ENDING) == 0 ? "-changed" : "", ENDING);
    } else {
        const Bundled *lesson = bundled_find(origin);
        text_addf(out, "%s%s", lesson ? lesson->name : "untitled", ENDING);
    }
}

static void add_path_for(const char *name, Text *out) {
    const char *home = getenv("HOME");
    Slice typed = slice_trimmed(slice_of(name));
    if (home && *home && strncmp(typed.start, "~/", 2) == 0) {
        text_add(out, home);
        typed.start++;
    }
    text_add_bytes(out, typed.start, slice_length(typed));
    const char *base = base_name(out->bytes);
    text_add(out, *base && !strchr(base, '.') ? ENDING : "");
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

static void ask_for_name_again(App *app) {
    app->mode = &PROMPT_MODE;
}

static void overwrite(App *app) {
    if (!save(app, &app->prompt.mistake)) {
        ask_for_name_again(app);
    }
}

static bool is_same_file(const char *path, const struct stat *file) {
    struct stat status;
    return path && stat(path, &status) == 0 && status.st_dev == file->st_dev &&
           status.st_ino == file->st_ino;
}

static bool save_as(App *app, const char *name, Diagnostic *diagnostic) {
    static const Answer ANSWERS[] = {
        {"y", "overwrite", overwrite}, {"n", "choose another name", ask_for_name_again}, {0}};
    text_clear(&app->editing.path);
    add_path_for(name, &app->editing.path);
    const char *path = app->editing.path.bytes;
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        return save(app, diagnostic);
    }
    const Document *document = &app->document;
    bool is_source =
        is_same_file(document->file, &status) && !is_same_file(document->saved_as, &status);
    open_confirmation(app, ANSWERS, "%s exists. Overwrite it?%s", path,
                      is_source ? " Its comments and formatting would be lost." : "");
    return true;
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
