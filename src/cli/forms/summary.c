#include "cli/forms/figure_table.h"
#include "cli/forms/trial.h"

void print_summary(const Job *job, Step last, Output *output) {
    FigureTable table = {0};
    for (size_t lane = 0; lane < job->lanes.count; lane++) {
        Trial *trial = trial_after(job, lane, last, KEEP_NO_BYTES);
        if (trial) {
            figure_table_add(&table, trial->runner);
        }
        trial_free(trial);
    }
    figure_table_finish(&table, output);
}
