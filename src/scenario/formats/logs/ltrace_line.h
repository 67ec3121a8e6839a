/* One line of ltrace's output, taken apart:
 * [PID ][TIME ][[IP] ][CALLER->]name[@LIB](args) = result[ <SECONDS>] */
#pragma once

#include "scenario/formats/logs/function.h"

typedef enum {
    LINE_OTHER,   /* another function, or the program's own output */
    LINE_CALL,    /* a heap function is called */
    LINE_RESUMED, /* one that was left unfinished returns */
    LINE_EXIT,
    LINE_CHILD_SIGNAL,
    LINE_FORK_RETURN, /* in the child */
    LINE_EXEC,
} LineKind;

typedef enum {
    ENDING_NONE, /* the line is cut off, or output broke into it */
    ENDING_UNFINISHED,
    ENDING_NUMBER,
    ENDING_OTHER, /* <void>, or a string */
} Ending;

typedef struct {
    LineKind kind;
    uint64_t pid; /* 0 when the log shows none */
    const Function *function;
    Logged call;
    bool is_from_libc;
    Ending ending;
    uint64_t result;
    const char *result_end;
} LtraceLine;

/* The ending is filled in for every kind of line. */
LtraceLine ltrace_parse(Slice line);
