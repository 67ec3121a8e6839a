/* A scenario, with the lanes that the command line and its own settings add up to. */
#pragma once

#include "cli/options.h"

typedef struct {
    Scenario *scenario;
    RulesList lanes; /* a lane's number is its place here, whether it can run or not */
    Region region;
} Job;

/* Prints the scenario's warnings. Reports bad input itself, and then returns false. The caller
 * frees the job either way. */
bool job_load(const char *name, const Options *options, Job *job);
void job_free(Job *job);

bool job_lane_runs(const Job *job, size_t lane);
/* Says on standard error why each lane that cannot run cannot. False when none can. */
bool job_check_lanes(const Job *job);
