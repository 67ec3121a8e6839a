/* Lanes in lockstep. Long scenarios are scouted a slice at a time, so a lane may be on its way to
 * the current step rather than at it. */
#pragma once

#include "replay/lane.h"

typedef struct {
    const Scenario *scenario;
    Region region;
    LIST_OF(Lane *) lanes;
    Step step;
    int stage; /* of that step, from 1; 0 at its end. A lane with fewer stages is at its end */
} Replay;

/* The scenario must outlive the replay. */
Replay replay_new(const Scenario *scenario, const RulesList *lanes, Region region);
void replay_free(Replay *replay);

static inline int replay_lanes(const Replay *replay) {
    return (int)replay->lanes.count;
}

/* Whether a lane has a heap to show for the current step. */
bool replay_lane_is_ready(const Replay *replay, const Lane *lane);

/* Clamps to the last step. */
void replay_seek(Replay *replay, Step step);
/* Stops each lane at a stage of the current step. Returns the most stages that any lane has. */
int replay_show_stage(Replay *replay, int stage);
/* Scouts for about that long, keeping histories. False when there was nothing left to do. */
bool replay_work(Replay *replay, double seconds);
/* The step that every lane's scout has reached. */
Step replay_scouted(const Replay *replay);

/* A new or changed lane is replayed to the current step; the others are left alone. */
void replay_insert_lane(Replay *replay, int position, Rules rules);
void replay_remove_lane(Replay *replay, int position);
void replay_change_lane(Replay *replay, int position, Rules rules);
