/* One lane of a job, run forward only. It keeps no history, so it suits millions of steps. */
#pragma once

#include "cli/job.h"
#include "replay/runner.h"

typedef struct {
    size_t lane;
    Ledger ledger;
    Runner *runner;
} Trial;

/* NULL when the lane cannot run. The job must outlive the trial. */
Trial *trial_new(const Job *job, size_t lane, Keeping keeping);
/* As trial_new, and already run to the end of step `last`. */
Trial *trial_after(const Job *job, size_t lane, Step last, Keeping keeping);
void trial_free(Trial *trial);
