/* What `compare` found, and the forms in which it is printed. */
#pragma once

#include "cli/printing/records.h"
#include "study/comparison/tournament.h"

typedef struct {
    const char *const *names; /* as the user gave them */
    Standings *runs;
    size_t count;
    Standings totals;      /* no lanes for a single scenario */
    bool has_own_policies; /* some scenario, and not the options, kept policies out */
} Survey;

typedef struct {
    Tournament tournament;
    const Settings *options;
} Contest;

void print_survey(const Survey *survey, Output *output);
void print_contest(const Contest *contest, Output *output);

/* For records_print. */
void list_survey(Records *records, const void *survey);
void list_contest(Records *records, const void *contest);
