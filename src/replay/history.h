/* A lane's whole run, sampled as the scout goes: its figures and its blocks at evenly spaced steps.
 * A scenario of up to MOST_SAMPLES steps has every step sampled.
 *
 * The samples have a fixed greatest size. Beyond that, a history takes four bytes for each step. */
#pragma once

#include "replay/score.h"

enum { MOST_SAMPLES = 800 };
/* A heap of more blocks than this is sampled in grains: this many equal parts of its region. */
enum { SAMPLE_GRAINS = 512 };

/* One block in use, or a crowd of blocks and holes that are each smaller than a grain. */
typedef struct {
    uint32_t at, size;
    uint32_t used; /* bytes that belong to blocks in use */
    Step origin;   /* 0 for a crowd */
} Tract;

typedef struct {
    Figures figures;
    Score score;
    uint32_t end;   /* of the last block */
    uint32_t grain; /* 0 when every block has a tract of its own */
    Tract *tracts;  /* in address order; what lies between them is free */
    size_t tract_count;
} Sample;

typedef struct Picture Picture;

typedef struct {
    const Ledger *ledger;
    uint32_t prefix, header; /* as in Shape */
    LIST_OF(Sample) samples; /* those taken so far */
    Score score;             /* at the last step considered */
    uint32_t *sizes;         /* by step: the size of the block that it returned, or 0 */
    Picture *picture;        /* the latest one asked for; see picture.h */
} History;

/* The runner must be at step 0, and its ledger must outlive the history. */
History *history_new(const Runner *runner);
/* Takes NULL too. */
void history_free(History *history);
/* Call after every step. */
void history_consider(History *history, const Runner *runner);

/* Time cut into columns. Each ends at a sample and shows it, so that several columns show the same
 * step when there are more columns than steps. */
typedef struct {
    Step steps;
    int columns;
} Timeline;

Step timeline_step(Timeline timeline, int column);
/* The first column that shows this step or a later one. */
int timeline_column(Timeline timeline, Step step);

/* What a column shows, or NULL when the scout is not there yet. */
const Sample *history_sample(const History *history, Timeline timeline, int column);

/* The worst that came of the steps since the column before. Tallies count every step, so a failure
 * between two samples shows too. RESULT_OK when the scout is not there yet. */
Result history_worst_result(const History *history, Timeline timeline, int column);
