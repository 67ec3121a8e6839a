/* The figures as a table for people: a row for each figure, and a column for each lane. */
#pragma once

#include "cli/printing/output.h"
#include "replay/figures.h"

typedef struct {
    Rules rules; /* resolved */
    Figures figures;
} LaneFigures;

typedef LIST_OF(LaneFigures) FigureTable;

void figure_table_add(FigureTable *table, const Runner *runner);
/* Lanes that do not fit side by side go into further tables below. Frees the table. */
void figure_table_finish(FigureTable *table, Output *output);
