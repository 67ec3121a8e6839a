/* All that the comparison view has to show. */
#pragma once

#include "view/scoreboard.h"

typedef struct {
    Standings standings;
    Ranking ranking;
    Sheet sheet;
    Text absences, legend;
} ComparisonBoard;

/* Bars for as many figures as fit. Cuts the rows that it used off the area. */
void put_charts(Area *area, const ComparisonBoard *board);
