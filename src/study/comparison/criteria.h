/* What lanes are compared by: the columns of a comparison. */
#pragma once

#include "replay/score.h"

typedef enum {
    BY_FAILED,
    BY_FIRST_FAILURE,
    BY_UTILIZATION,
    BY_REGION,
    BY_MEAN_FRAGMENTATION,
    BY_PEAK_FRAGMENTATION,
    BY_OVERHEAD,
    BY_VISITED,
    CRITERION_COUNT
} Criterion;

typedef struct {
    const char *key;   /* in JSON and CSV */
    const char *title; /* for people */
    const char *meaning;
    bool is_share; /* from 0 to 1; the others are counts */
    bool more_is_better;
} CriterionInfo;

const CriterionInfo *criterion_info(Criterion criterion);
double criterion_value(Criterion criterion, const Score *score);

/* A share as it is shown, in tenths of a percent: 0 or 1,000 only when exactly so. */
int per_mille(double share);
