#include "replay/replay.h"

#include "support/bounds.h"
#include "support/clock.h"

#include <stdlib.h>
#include <string.h>

enum { STEPS_PER_SLICE = 64 };

Replay replay_new(const Scenario *scenario, const RulesList *lanes, Region region) {
    Replay replay = {.scenario = scenario, .region = region};
    for (size_t i = 0; i < lanes->count; i++) {
        LIST_PUSH(replay.lanes, lane_new(scenario, lanes->items[i], region));
    }
    return replay;
}

void replay_free(Replay *replay) {
    for (size_t i = 0; i < replay->lanes.count; i++) {
        lane_free(replay->lanes.items[i]);
    }
    free(replay->lanes.items);
    *replay = (Replay){0};
}

bool replay_lane_is_ready(const Replay *replay, const Lane *lane) {
    return lane_runs(lane) && lane->step == replay->step;
}

static void catch_up(const Replay *replay, Lane *lane) {
    if (lane->step != replay->step && lane->scouted >= replay->step) {
        lane_seek(lane, replay->step);
        if (replay->stage) {
            lane_show_stage(lane, replay->stage);
        }
    }
}

int replay_show_stage(Replay *replay, int stage) {
    int most = 0;
    for (size_t i = 0; i < replay->lanes.count; i++) {
        Lane *lane = replay->lanes.items[i];
        if (replay_lane_is_ready(replay, lane)) {
            lane_show_stage(lane, stage);
            most = max_int(most, (int)lane->stages.count);
        }
    }
    replay->stage = stage <= most ? stage : 0;
    return most;
}

void replay_seek(Replay *replay, Step step) {
    if (replay->stage) {
        replay_show_stage(replay, 0);
    }
    replay->step = min_u32(step, scenario_steps(replay->scenario));
    for (size_t i = 0; i < replay->lanes.count; i++) {
        catch_up(replay, replay->lanes.items[i]);
    }
}

static Lane *furthest_behind(const Replay *replay) {
    Lane *last = NULL;
    for (size_t i = 0; i < replay->lanes.count; i++) {
        Lane *lane = replay->lanes.items[i];
        if (!lane_is_scouted(lane) && (!last || lane->scouted < last->scouted)) {
            last = lane;
        }
    }
    return last;
}

bool replay_work(Replay *replay, double seconds) {
    /* A lane keeps its turn for a while, so that its heap stays in the processor's cache. */
    double deadline = clock_seconds() + seconds;
    Lane *lane = furthest_behind(replay);
    bool had_work = lane != NULL;
    while (lane && clock_seconds() < deadline) {
        lane_keep_history(lane);
        lane_scout(lane, STEPS_PER_SLICE);
        catch_up(replay, lane);
        lane = lane_is_scouted(lane) ? furthest_behind(replay) : lane;
    }
    return had_work;
}

Step replay_scouted(const Replay *replay) {
    const Lane *last = furthest_behind(replay);
    return last ? last->scouted : scenario_steps(replay->scenario);
}

void replay_insert_lane(Replay *replay, int position, Rules rules) {
    LIST_PUSH(replay->lanes, NULL);
    Lane **slot = &replay->lanes.items[position];
    memmove(slot + 1, slot, (size_t)(replay_lanes(replay) - 1 - position) * sizeof(Lane *));
    *slot = lane_new(replay->scenario, rules, replay->region);
}

void replay_remove_lane(Replay *replay, int position) {
    Lane **slot = &replay->lanes.items[position];
    lane_free(*slot);
    replay->lanes.count--;
    memmove(slot, slot + 1, (size_t)(replay_lanes(replay) - position) * sizeof(Lane *));
}

void replay_change_lane(Replay *replay, int position, Rules rules) {
    replay_remove_lane(replay, position);
    replay_insert_lane(replay, position, rules);
}
