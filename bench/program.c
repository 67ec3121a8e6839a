#include "program.h"

#include "support/alloc.h"
#include "support/clock.h"
#include "support/text.h"

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* A frame is written in one burst, so it is over after this long a silence. */
static const double FRAME_GAP = 0.005;
static const double PATIENCE = 60;

static _Noreturn void become_program(const char *terminal_name, const char *const *arguments) {
    setsid();
    int terminal = open(terminal_name, O_RDWR);
    ioctl(terminal, TIOCSWINSZ, &(struct winsize){.ws_row = 55, .ws_col = 200});
    for (int stream = 0; stream <= STDERR_FILENO; stream++) {
        dup2(terminal, stream);
    }
    char *environment[] = {"TERM=xterm-256color", "LANG=C.UTF-8", NULL};
    execve(HEAPSTEP_PROGRAM, (char *const *)arguments, environment);
    _exit(EXIT_FAILURE);
}

Program program_start(const char *const *arguments) {
    int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    if (terminal < 0 || grantpt(terminal) != 0 || unlockpt(terminal) != 0) {
        fatal_error("cannot open a pseudo-terminal");
    }
    Program program = {fork(), terminal, clock_seconds()};
    if (program.pid == 0) {
        become_program(ptsname(terminal), arguments);
    }
    return program;
}

/* Adds what comes within `wait`, and all that follows it closely. Returns when the last came, or 0.
 */
static double read_burst(const Program *program, double wait, double gap, Text *out) {
    struct pollfd output = {.fd = program->terminal, .events = POLLIN};
    double last = 0;
    char bytes[1 << 16];
    while (poll(&output, 1, (int)((last > 0 ? gap : wait) * 1000)) > 0) {
        ssize_t length = read(program->terminal, bytes, sizeof bytes);
        if (length <= 0) {
            break;
        }
        last = clock_seconds();
        text_add_bytes(out, bytes, (size_t)length);
    }
    return last;
}

double program_time_until(const Program *program, const char *text) {
    Text output = {0};
    double last = 0;
    while (!strstr(text_string(&output), text)) {
        last = read_burst(program, PATIENCE, FRAME_GAP, &output);
        if (last <= 0) {
            fatal_error("the program did not show what was expected");
        }
    }
    text_free(&output);
    return last - program->started;
}

void program_drain(const Program *program, double silence) {
    Text output = {0};
    read_burst(program, silence, silence, &output);
    text_free(&output);
}

double program_time_keys(const Program *program, const char *keys) {
    Text output = {0};
    double start = clock_seconds();
    double last = write(program->terminal, keys, strlen(keys)) < 0
                      ? 0
                      : read_burst(program, PATIENCE, FRAME_GAP, &output);
    if (last <= 0) {
        fatal_error("the program did not answer a key");
    }
    text_free(&output);
    return last - start;
}

double program_finish(Program *program) {
    int status;
    struct rusage usage;
    program_drain(program, PATIENCE);
    if (wait4(program->pid, &status, 0, &usage) < 0 || status != 0) {
        fatal_error("the program failed");
    }
    close(program->terminal);
    return (double)usage.ru_maxrss * 1024;
}
