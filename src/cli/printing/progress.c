#include "cli/printing/progress.h"

#include "support/alloc.h"
#include "support/bounds.h"
#include "support/clock.h"
#include "support/tty.h"
#include "support/unicode.h"

#include <stdio.h>
#include <unistd.h>

enum { BAR_CELLS = 20, NARROWEST_WITH_BAR = 60 };

static const double DELAY_SECONDS = 0.5;
static const double SECONDS_BETWEEN_DRAWINGS = 0.1;
static const char WIPE[] = "\r\033[K";
static const int ENDINGS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, FATAL_ERROR_SIGNAL};

Progress progress_open(bool ascii) {
    Progress progress = {.is_wanted = tty_takes_escapes() && isatty(STDERR_FILENO), .ascii = ascii};
    progress_postpone(&progress);
    return progress;
}

/* The signal then takes its usual course, so that a shell's loop stops at Ctrl-C too. */
static void wipe_and_resend(int number) {
    ssize_t ignored = write(STDERR_FILENO, WIPE, sizeof WIPE - 1);
    (void)ignored;
    signal(number, SIG_DFL);
    raise(number);
}

/* A signal that the caller chose to ignore, as nohup does, stays ignored. */
static void handle_endings(void (*handler)(int)) {
    for (size_t i = 0; i < COUNT_OF(ENDINGS); i++) {
        struct sigaction action;
        sigaction(ENDINGS[i], NULL, &action);
        if (action.sa_handler != SIG_IGN) {
            action.sa_handler = handler;
            sigaction(ENDINGS[i], &action, NULL);
        }
    }
}

static void add_bar(double share, bool ascii, Text *line) {
    const char *full = ascii ? "#" : "█";
    const char *empty = ascii ? "." : "░";
    for (int cell = 0; cell < BAR_CELLS; cell++) {
        text_add(line, cell < (int)(share * BAR_CELLS) ? full : empty);
    }
    text_add(line, " ");
}

/* A line that wrapped could not be wiped. Room is left for the ^C that the terminal echoes. */
static int length_that_fits(const Text *line, int width) {
    const char *start = text_string(line);
    const char *cursor = start;
    for (int room = width - (int)sizeof "^C"; *cursor;) {
        const char *next = cursor;
        room -= char_width(utf8_next_in_string(&next));
        if (room < 0) {
            break;
        }
        cursor = next;
    }
    return (int)(cursor - start);
}

static void draw(const Progress *progress, double share, const Text *label) {
    int width = tty_columns(STDERR_FILENO);
    Text line = {0};
    if (share >= 0 && width >= NARROWEST_WITH_BAR) {
        add_bar(share, progress->ascii, &line);
    }
    if (share >= 0) {
        text_addf(&line, "%3d%%  ", min_int((int)(share * 100), 100));
    }
    text_add_visible(&line, text_string(label), label->length);
    fprintf(stderr, "\r%.*s\033[K", length_that_fits(&line, width), text_string(&line));
    text_free(&line);
}

bool progress_is_due(const Progress *progress) {
    return progress->is_wanted && clock_seconds() >= progress->due;
}

void progress_show(Progress *progress, double share, const char *format, ...) {
    if (!progress_is_due(progress)) {
        return;
    }
    progress->due = clock_seconds() + SECONDS_BETWEEN_DRAWINGS;
    /* A job in the background would draw over the shell's prompt. */
    progress->is_shown = !tty_is_anothers(STDERR_FILENO);
    handle_endings(progress->is_shown ? wipe_and_resend : SIG_DFL);
    if (!progress->is_shown) {
        return;
    }
    Text label = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&label, format, arguments);
    va_end(arguments);
    draw(progress, share, &label);
    text_free(&label);
}

void progress_wipe(Progress *progress) {
    if (progress->is_shown) {
        fputs(tty_is_anothers(STDERR_FILENO) ? "" : WIPE, stderr);
        handle_endings(SIG_DFL);
        progress->is_shown = false;
        progress->due = 0; /* a task that follows this one need not wait to show */
    }
}

void progress_postpone(Progress *progress) {
    progress->due = clock_seconds() + DELAY_SECONDS;
}
