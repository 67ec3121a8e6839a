/* Shared by the files behind terminal.h. */
#pragma once

#include "terminal.h"

#include <sys/types.h>
#include <termios.h>

/* The program, and the stand-in for a shell that is its parent. */
typedef struct {
    pid_t shell, program;
    int reports; /* a pipe on which the shell sends each wait status */
    bool stopped, ended;
    int status;
} Job;

Job job_start(const Launch *launch, int tty);
/* Blocks until the shell has something to report. */
void job_read_report(Job *job);
/* False while it runs or waits for the disk. */
bool job_is_asleep(const Job *job);
void job_end(Job *job);

struct Terminal {
    int master, slave; /* both -1 after a hang-up */
    struct termios initial;
    Job job;
    VTerm *vterm;
    VTermScreen *screen;
    TerminalModes modes;
    char *raw;
    size_t raw_length;
    size_t raw_shown; /* how much of it the emulator has been given */
};

/* Takes in what the program and its shell have sent, waiting that long for the first of it.
 * False when nothing came. */
bool terminal_receive(Terminal *terminal, int milliseconds);
/* Prints the screen, and fails the test. */
void terminal_fail(Terminal *terminal, const char *problem, const char *detail);
