/* From a name typed at the prompt to a file, with a question before one is overwritten. */
#include "support/path.h"
#include "support/slice.h"
#include "tui/actions/actions.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

void choose_path(App *app, const char *name, const char *ending) {
    Text *path = &app->editing.path;
    const char *home = getenv("HOME");
    Slice typed = slice_trimmed(slice_of(name));
    text_clear(path);
    if (home && *home && strncmp(typed.start, "~/", 2) == 0) {
        text_add(path, home);
        typed.start++;
    }
    text_add_bytes(path, typed.start, slice_length(typed));
    text_add(path, *path_base(path->bytes) && !*path_ending(path->bytes) ? ending : "");
}

static void ask_for_name_again(App *app) {
    app->mode = &PROMPT_MODE;
}

static void overwrite(App *app) {
    if (!app->editing.write(app, &app->prompt.mistake)) {
        ask_for_name_again(app);
    }
}

bool write_or_ask(App *app, Writer *write, const char *warning, Diagnostic *diagnostic) {
    static const Answer ANSWERS[] = {
        {"y", "overwrite", overwrite}, {"n", "choose another name", ask_for_name_again}, {0}};
    const char *path = app->editing.path.bytes;
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        return write(app, diagnostic);
    }
    app->editing.write = write;
    open_confirmation(app, ANSWERS, "%s exists. Overwrite it?%s", path, warning);
    return true;
}
