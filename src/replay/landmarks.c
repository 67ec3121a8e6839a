#include "replay/landmarks.h"

static bool fails_anywhere(const Replay *replay, Step step) {
    for (size_t i = 0; i < replay->lanes.count; i++) {
        const Lane *lane = replay->lanes.items[i];
        if (lane_runs(lane) && lane->ledger.records[step].result != RESULT_OK) {
            return true;
        }
    }
    return false;
}

Step replay_next_failure(const Replay *replay, int direction) {
    int64_t last = replay_scouted(replay);
    int64_t step = (int64_t)replay->step + direction;
    for (step = direction < 0 && step > last ? last : step; step >= 1 && step <= last;
         step += direction) {
        if (fails_anywhere(replay, (Step)step)) {
            return (Step)step;
        }
    }
    return 0;
}

static bool lanes_differ_at(const Replay *replay, Step step, bool ignores_addresses) {
    const Record *first = NULL;
    for (size_t i = 0; i < replay->lanes.count; i++) {
        if (!lane_runs(replay->lanes.items[i])) {
            continue;
        }
        const Record *record = &replay->lanes.items[i]->ledger.records[step];
        first = first ? first : record;
        if (record->result != first->result ||
            (!ignores_addresses && record->address != first->address)) {
            return true;
        }
    }
    return false;
}

Step replay_first_difference(const Replay *replay, bool ignores_addresses) {
    Step last = replay_scouted(replay);
    for (Step step = 1; step <= last; step++) {
        if (lanes_differ_at(replay, step, ignores_addresses)) {
            return step;
        }
    }
    return 0;
}
