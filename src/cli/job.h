/* A scenario, with the lanes that the command line and its own settings add up to. */
#pragma once

#include "cli/options.h"
#include "cli/printing/progress.h"
#include "replay/replay.h"

/* A replay runs this far between two updates of its progress. */
enum { STEPS_BETWEEN_LOOKS = 256 };

typedef struct {
    Scenario *scenario;
    RulesList lanes; /* a lane's number is its place here, whether it can run or not */
    Region region;
    Progress *progress; /* borrowed; shows the load, and then the replays */
} Job;

/* Prints the scenario's warnings. Reports bad input itself, and then returns false. The caller
 * frees the job either way. */
bool job_load(const char *name, const Options *options, Progress *progress, Job *job);
/* The same for the scenario that the options' recipe makes. */
bool job_generate(const Options *options, Progress *progress, Job *job);
void job_free(Job *job);

/* The step that --step names, or else the scenario's last. */
Step job_last_step(const Job *job, const Options *options);

/* Sends the scouts of a new replay as far as step `last` at least, and shows their progress. */
void job_scout(const Job *job, Replay *replay, Step last);
/* For a replay of all lanes together. Cheap enough for every step. */
void job_show_step(const Job *job, Step step, Step last);

bool job_lane_runs(const Job *job, size_t lane);
/* Says on standard error why each lane that cannot run cannot. False when none can. */
bool job_check_lanes(const Job *job);
/* Whether options have changed the lanes that the scenario's captions describe. */
bool job_alters_captions(const Job *job);
/* For a command that takes scenarios or --gen: whether it has just one of the two, and no option
 * that needs the other. `source` is its first operand, or NULL. Says what is wrong. */
bool job_check_source(const char *command, const Options *options, const char *source);
