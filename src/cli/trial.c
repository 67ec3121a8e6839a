#include "cli/trial.h"

#include <stdlib.h>

Trial *trial_new(const Job *job, size_t lane) {
    if (!job_lane_runs(job, lane)) {
        return NULL;
    }
    Trial *trial = must_allocate(1, sizeof *trial);
    trial->lane = lane;
    trial->ledger = ledger_new(job->scenario);
    trial->runner = runner_new(&trial->ledger, job->lanes.items[lane], job->region);
    return trial;
}

Trial *trial_after(const Job *job, size_t lane, Step last) {
    Trial *trial = trial_new(job, lane);
    while (trial && trial->runner->tally.step < last) {
        runner_step(trial->runner);
    }
    return trial;
}

void trial_free(Trial *trial) {
    if (trial) {
        runner_free(trial->runner);
        ledger_free(&trial->ledger);
        free(trial);
    }
}
