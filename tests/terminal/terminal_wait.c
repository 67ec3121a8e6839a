/* Waiting for a state. Only terminal_watch, which is for seeing that nothing happens, takes a time.
 */
#include "terminal_private.h"

#include <poll.h>
#include <stdio.h>
#include <time.h>

/* The deadline is only ever reached by a failing test, so it can allow for a very busy machine. */
enum { DEADLINE_SECONDS = 60, RECHECK_MS = 2 };

static time_t seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec;
}

void terminal_wait_until(Terminal *terminal, bool (*holds)(Terminal *terminal, const void *context),
                         const void *context, const char *description) {
    time_t deadline = seconds_now() + DEADLINE_SECONDS;
    while (!holds(terminal, context)) {
        bool had_ended = terminal->job.ended;
        if (!terminal_receive(terminal, RECHECK_MS) && had_ended) {
            terminal_fail(terminal, "the program ended while waiting for: ", description);
        }
        if (seconds_now() > deadline) {
            terminal_fail(terminal, "gave up waiting for: ", description);
        }
    }
}

static bool is_shown(Terminal *terminal, const void *text) {
    return terminal_shows(terminal, text);
}

void terminal_wait_for(Terminal *terminal, const char *text) {
    terminal_wait_until(terminal, is_shown, text, text);
}

static bool is_gone(Terminal *terminal, const void *text) {
    return !terminal_shows(terminal, text);
}

void terminal_wait_until_gone(Terminal *terminal, const char *text) {
    char description[256];
    snprintf(description, sizeof description, "\"%s\" to go", text);
    terminal_wait_until(terminal, is_gone, text, description);
}

static bool has_unread_input(const Terminal *terminal) {
    struct pollfd slave = {terminal->slave, POLLIN, 0};
    return !terminal->job.ended && poll(&slave, 1, 0) > 0;
}

void terminal_watch(Terminal *terminal, int milliseconds) {
    poll(NULL, 0, milliseconds);
    terminal_receive(terminal, 0);
}

/* In this order: a program that sleeps only because the pty is full has left output to read. */
static bool is_settled(Terminal *terminal, const void *context) {
    (void)context;
    return !has_unread_input(terminal) && job_is_asleep(&terminal->job) &&
           !terminal_receive(terminal, 0);
}

void terminal_settle(Terminal *terminal) {
    terminal_wait_until(terminal, is_settled, NULL, "the program to come to rest");
}

static bool is_set(Terminal *terminal, const void *flag) {
    return *(const bool *)flag && !terminal_receive(terminal, 0);
}

void terminal_wait_for_stop(Terminal *terminal) {
    terminal_wait_until(terminal, is_set, &terminal->job.stopped, "the program to be suspended");
}

int terminal_wait_for_exit(Terminal *terminal) {
    terminal_wait_until(terminal, is_set, &terminal->job.ended, "the program to exit");
    return terminal->job.status;
}
