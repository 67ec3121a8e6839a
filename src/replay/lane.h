/* One heap's whole run through a scenario, viewable at any step.
 *
 * Two runners share its ledger. The scout goes ahead once, leaving checkpoints. The viewer holds
 * the heap that is on show: it reaches a step by undoing, by running on, or from a checkpoint. */
#pragma once

#include "replay/checkpoint.h"
#include "replay/figures.h"
#include "replay/history.h"
#include "replay/stage.h"

typedef struct {
    Rules rules; /* as asked for: a trait left UNSET follows the layout */
    Region region;
    Text problem; /* why it cannot run; such a lane has no viewer */
    Ledger ledger;
    Runner *viewer;
    Journal journal;
    Report report; /* of the step on show */
    Step step;
    int stage;        /* of that step, from 1; 0 at its end */
    StageList stages; /* listed by lane_show_stage */
    Runner *scout;    /* made on first use, and dropped at the end */
    Step scouted;
    Checkpoints checkpoints;
    uint32_t most_blocks; /* at any step scouted */
    History *history;     /* NULL unless lane_keep_history asked for one */
} Lane;

/* The scenario must outlive the lane. */
Lane *lane_new(const Scenario *scenario, Rules rules, Region region);
void lane_free(Lane *lane);

static inline bool lane_runs(const Lane *lane) {
    return lane->viewer != NULL;
}

/* Has the scout sample the run. Does nothing once the scout has set out. */
void lane_keep_history(Lane *lane);
/* Sends the scout up to `steps` further. */
void lane_scout(Lane *lane, Step steps);
bool lane_is_scouted(const Lane *lane);

/* Shows the heap after a step. Quick as far as the scout has been; further on, it replays. */
void lane_seek(Lane *lane, Step step);
/* Stops part-way through the step on show, or at its end when it has no such stage. */
void lane_show_stage(Lane *lane, int stage);

/* Where the step or stage on show began. The journal's entries from there on are its doing. */
Bookmark lane_start_of_change(const Lane *lane);

static inline const Event *lane_stage_event(const Lane *lane, int stage) {
    return &lane->journal.moments.items[lane->stages.items[stage - 1].moment].event;
}

static inline const Heap *lane_heap(const Lane *lane) {
    return &lane->viewer->heap;
}

static inline const Scenario *lane_scenario(const Lane *lane) {
    return lane->ledger.scenario;
}

/* What a block is called: its name, "#7" for the unnamed result of step 7, or "reserved". */
Name lane_block_name(const Lane *lane, Step origin);
