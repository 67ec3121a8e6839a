/* A kind of file. A new one is a file in formats/ and a row of the table in load.c. */
#pragma once

#include "scenario/builder.h"

typedef struct {
    /* Whether decoded text is in this format. It should look no further than it must. */
    bool (*detect)(const char *text);
    /* Reads `builder->text` up to its end or the first fault. */
    void (*read)(Builder *builder);
    bool is_trace; /* has the defaults of an imported trace */
} Format;

extern const Format VALGRIND_FORMAT, MTRACE_FORMAT, LTRACE_FORMAT;
extern const Format REP_FORMAT;
extern const Format OSTEP_FORMAT, REQUESTS_FORMAT;
extern const Format HEAP_FORMAT; /* the fallback, which needs no `detect` */
