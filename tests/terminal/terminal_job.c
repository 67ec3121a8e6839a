/* Runs the program as a shell would. It cannot lead the session itself, because the kernel would
 * then discard its Ctrl-Z. */
#include "terminal_private.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

enum { REPORTS = STDERR_FILENO + 1, DESCRIPTORS = 256, CANNOT_RUN = 127 };

extern char **environ;

/* A failed test skips terminal_close, and must leave no process behind. */
static void die_with_parent(void) {
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
}

static void pin_environment(const Launch *launch) {
    static char *const NONE[] = {NULL};
    environ = (char **)NONE;
    setenv("TERM", "xterm-256color", 1);
    setenv("LANG", "C.UTF-8", 1);
    setenv("PATH", "/usr/bin:/bin", 1);
    setenv("HOME", "/nonexistent", 1);
    for (int i = 0; i < LAUNCH_WORDS && launch->environment[i]; i++) {
        if (strchr(launch->environment[i], '=')) {
            putenv(strdup(launch->environment[i]));
        } else {
            unsetenv(launch->environment[i]);
        }
    }
}

static void pin_signals(const Launch *launch) {
    for (int number = 1; number < NSIG; number++) {
        signal(number, number == SIGHUP && launch->ignores_hangup ? SIG_IGN : SIG_DFL);
    }
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
}

static void report(int value) {
    if (write(REPORTS, &value, sizeof value) != sizeof value) {
        _exit(CANNOT_RUN);
    }
}

static _Noreturn void become_program(const Launch *launch, const int input[2]) {
    die_with_parent();
    setpgid(0, 0);
    tcsetpgrp(STDIN_FILENO, getpid());
    if (launch->input) {
        dup2(input[0], STDIN_FILENO);
    }
    close(input[0]);
    close(input[1]);
    pin_environment(launch);
    pin_signals(launch);
    /* Only now can it take the signals and keys that a test may send at once. */
    report(getpid());
    close(REPORTS);

    const char *words[LAUNCH_WORDS + 2] = {launch->program ? launch->program : HEAPSTEP_PROGRAM};
    memcpy(words + 1, launch->arguments, sizeof launch->arguments);
    if (chdir(HEAPSTEP_SOURCE) == 0) {
        execv(words[0], (char **)words);
    }
    perror(words[0]);
    _exit(CANNOT_RUN);
}

static void take_terminal(int tty, int reports) {
    setsid();
    ioctl(tty, TIOCSCTTY, 0);
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        dup2(tty, descriptor);
    }
    dup2(reports, REPORTS);
    /* A copy of any pty's master would keep it from hanging up. */
    for (int descriptor = REPORTS + 1; descriptor < DESCRIPTORS; descriptor++) {
        close(descriptor);
    }
}

static void feed(int descriptor, const char *input) {
    ssize_t written = 0;
    while (input && *input && (written = write(descriptor, input, strlen(input))) > 0) {
        input += written;
    }
    close(descriptor);
}

static _Noreturn void become_shell(const Launch *launch, int tty, int reports) {
    die_with_parent();
    signal(SIGHUP, SIG_IGN);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGTTOU, SIG_IGN);
    take_terminal(tty, reports);
    int input[2];
    pid_t program = pipe(input) == 0 ? fork() : -1;
    if (program < 0) {
        _exit(CANNOT_RUN);
    }
    if (program == 0) {
        become_program(launch, input);
    }
    close(input[0]);
    feed(input[1], launch->input);
    for (int status; waitpid(program, &status, WUNTRACED) == program;) {
        report(status);
    }
    /* The session has to outlive the program, so that the terminal's modes can be read. */
    for (;;) {
        pause();
    }
}

static int next_report(const Job *job) {
    int value = 0;
    assert_int_equal(read(job->reports, &value, sizeof value), sizeof value);
    return value;
}

Job job_start(const Launch *launch, int tty) {
    int reports[2];
    assert_int_equal(pipe(reports), 0);
    Job job = {.shell = fork(), .reports = reports[0]};
    assert_true(job.shell >= 0);
    if (job.shell == 0) {
        become_shell(launch, tty, reports[1]);
    }
    close(reports[1]);
    job.program = next_report(&job);
    return job;
}

void job_read_report(Job *job) {
    int status = next_report(job);
    job->stopped = WIFSTOPPED(status);
    job->ended = !job->stopped;
    job->status = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

bool job_is_asleep(const Job *job) {
    char line[512];
    snprintf(line, sizeof line, "/proc/%d/stat", (int)job->program);
    FILE *file = fopen(line, "r");
    if (!file) {
        return true;
    }
    const char *name_end = fgets(line, sizeof line, file) ? strrchr(line, ')') : NULL;
    fclose(file);
    return !name_end || !strchr("RD", name_end[2]);
}

long terminal_sleeps(Terminal *terminal) {
    static const char FIELD[] = "voluntary_ctxt_switches:";
    char line[512];
    snprintf(line, sizeof line, "/proc/%d/status", (int)terminal->job.program);
    FILE *file = fopen(line, "r");
    if (!file) {
        return 0;
    }
    long sleeps = 0;
    while (fgets(line, sizeof line, file)) {
        if (strncmp(line, FIELD, strlen(FIELD)) == 0) {
            sleeps = strtol(line + strlen(FIELD), NULL, 10);
        }
    }
    fclose(file);
    return sleeps;
}

void job_end(Job *job) {
    if (!job->ended) {
        kill(-job->program, SIGKILL);
    }
    while (!job->ended) {
        job_read_report(job);
    }
    kill(job->shell, SIGKILL);
    waitpid(job->shell, NULL, 0);
    close(job->reports);
}
