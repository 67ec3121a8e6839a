/* A quiz on paper, as Markdown. */
#pragma once

#include "cli/job.h"
#include "study/quiz/puzzle.h"

typedef struct {
    Step last;
    uint32_t most; /* questions for each lane; a question is a step, and can have parts */
    bool is_key;
} WorksheetPlan;

/* A part for each lane that runs and has something to ask. Returns the number of questions. */
uint32_t worksheet_add(const Job *job, WorksheetPlan plan, Text *out);

/* heap_table.c: the heap that a puzzle is about, as tables with a column for each block. */
void worksheet_add_heap(const Puzzle *puzzle, Text *out);
