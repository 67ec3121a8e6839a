/* The real program, on a pseudo-terminal of 200x55. */
#pragma once

#include <sys/types.h>

typedef struct {
    pid_t pid;
    int terminal;
    double started;
} Program;

/* The arguments end in NULL. */
Program program_start(const char *const *arguments);
/* Seconds from the start to the end of the output that first holds `text`. */
double program_time_until(const Program *program, const char *text);
/* Reads until there has been no output for that long. */
void program_drain(const Program *program, double silence);
/* Seconds from the keys to the last byte of the frame that answers them. */
double program_time_keys(const Program *program, const char *keys);
/* Waits for the exit, which must be a clean one, and returns the peak memory in bytes. */
double program_finish(Program *program);
