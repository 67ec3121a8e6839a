#include "cli/forms/trial.h"

#include "support/bounds.h"

#include <stdlib.h>

Trial *trial_new(const Job *job, size_t lane, Keeping keeping) {
    if (!job_lane_runs(job, lane)) {
        return NULL;
    }
    Trial *trial = must_allocate(1, sizeof *trial);
    trial->lane = lane;
    trial->ledger = ledger_new(job->scenario);
    trial->runner = runner_new(&trial->ledger, job->lanes.items[lane], job->region, keeping);
    return trial;
}

static void show_step(const Job *job, size_t lane, Step step, Step last) {
    if (job->lanes.count == 1) {
        job_show_step(job, step, last);
    } else if (progress_is_due(job->progress)) {
        double share = ((double)lane + (double)step / last) / (double)job->lanes.count;
        progress_show(job->progress, share, "Replaying lane %zu of %zu: step %s", lane + 1,
                      job->lanes.count, grouped(step).text);
    }
}

Trial *trial_after(const Job *job, size_t lane, Step last, Keeping keeping) {
    Trial *trial = trial_new(job, lane, keeping);
    while (trial && trial->runner->tally.step < last) {
        Step step = trial->runner->tally.step;
        show_step(job, lane, step, last);
        runner_run_to(trial->runner, min_u32(step + STEPS_BETWEEN_LOOKS, last));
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
