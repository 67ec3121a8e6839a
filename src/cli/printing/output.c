#include "cli/printing/output.h"

#include "cli/complain.h"
#include "support/bounds.h"
#include "support/tty.h"

#include <errno.h>
#include <langinfo.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { WORTH_WRITING = 64 << 10, LEAST_WIDTH = 40, MOST_WIDTH = 160 };

static int colours_of_terminal(Theme theme) {
    const char *terminal = getenv("TERM");
    if (theme == THEME_MONO || !terminal || !tty_takes_escapes() ||
        strncmp(terminal, "vt", 2) == 0) {
        return 0;
    }
    return strstr(terminal, "256color") || getenv("COLORTERM") ? 256 : 8;
}

static bool is_pipe(void) {
    struct stat status;
    return fstat(STDOUT_FILENO, &status) == 0 &&
           (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode));
}

Output output_open(bool force_ascii) {
    bool is_terminal = isatty(STDOUT_FILENO);
    Theme theme = theme_from_environment();
    Display display = {
        .theme = theme,
        .colours = is_terminal ? colours_of_terminal(theme) : 0,
        .ascii = force_ascii || strcmp(nl_langinfo(CODESET), "UTF-8") != 0,
    };
    return (Output){
        .display = display,
        .is_terminal = is_terminal,
        .may_reach_terminal = is_terminal || is_pipe(),
        .progress = progress_open(display.ascii),
        .width = clamp_int(tty_columns(STDOUT_FILENO), LEAST_WIDTH, MOST_WIDTH),
    };
}

bool output_flush(Output *output) {
    Text *pending = &output->pending;
    bool may_show = pending->length && output->may_reach_terminal;
    if (may_show) {
        progress_wipe(&output->progress);
    }
    if (!output->error && pending->length &&
        (fwrite(pending->bytes, 1, pending->length, stdout) != pending->length ||
         fflush(stdout) != 0)) {
        output->error = errno ? errno : EIO;
    }
    if (may_show) {
        progress_postpone(&output->progress);
    }
    text_clear(pending);
    return !output->error;
}

bool output_drain(Output *output) {
    return output->pending.length < WORTH_WRITING ? !output->error : output_flush(output);
}

bool output_close(Output *output) {
    progress_wipe(&output->progress);
    output_flush(output);
    text_free(&output->pending);
    /* A reader that leaves early, as `head` does, has had all that it wanted. */
    if (!output->error || output->error == EPIPE) {
        return true;
    }
    complain("cannot write the output: %s", strerror(output->error));
    return false;
}
