#include "cli/job.h"

#include "cli/complain.h"
#include "cli/parsing/values.h"
#include "replay/runner.h"
#include "replay/setup.h"
#include "scenario/load.h"
#include "scenario/settings/spec.h"
#include "support/bounds.h"

#include <stdio.h>
#include <stdlib.h>

static void show_load(void *progress, LoadProgress load) {
    double share = load.total ? (double)load.bytes / (double)load.total : SHARE_UNKNOWN;
    if (load.steps) {
        /* The place in the text says nothing while a range makes step after step of one line. */
        share = load.bytes < load.steps ? SHARE_UNKNOWN : share;
        progress_show(progress, share, "Loading: %s steps", grouped(load.steps).text);
    } else {
        progress_show(progress, share, "Reading: %s", brief_size(load.bytes).text);
    }
}

static bool settle_lanes(Job *job, const Options *options, Diagnostic *diagnostic) {
    return settings_lanes(&options->settings, &job->scenario->settings, &job->scenario->defaults,
                          &job->lanes, &job->region, diagnostic);
}

bool job_load(const char *name, const Options *options, Progress *progress, Job *job) {
    Diagnostic diagnostic = {0};
    Loading loading = {options->encoding, {show_load, progress}};
    Scenario *scenario = scenario_load(name, &loading, &diagnostic);
    progress_wipe(progress);
    *job = (Job){.scenario = scenario, .progress = progress};
    if (!scenario || !settle_lanes(job, options, &diagnostic)) {
        complain_of_input(&diagnostic, scenario_origin(name));
        return false;
    }
    for (size_t i = 0; i < scenario->warnings.count; i++) {
        fprintf(stderr, "%s\n", scenario->warnings.items[i]);
    }
    return true;
}

bool job_generate(const Options *options, Progress *progress, Job *job) {
    Diagnostic diagnostic = {0};
    Scenario *scenario = recipe_scenario(&options->recipe, &options->settings, &diagnostic);
    *job = (Job){.scenario = scenario, .progress = progress};
    if (!scenario || !settle_lanes(job, options, &diagnostic)) {
        complain_of_workload(&diagnostic, options->recipe.workload->name);
        return false;
    }
    return true;
}

void job_free(Job *job) {
    scenario_free(job->scenario);
    free(job->lanes.items);
    *job = (Job){0};
}

Step job_last_step(const Job *job, const Options *options) {
    Step steps = scenario_steps(job->scenario);
    return options->has_step ? min_u32(options->step, steps) : steps;
}

void job_scout(const Job *job, Replay *replay, Step last) {
    for (Step step = 0; step < last; step += STEPS_BETWEEN_LOOKS) {
        job_show_step(job, step, last);
        for (size_t i = 0; i < replay->lanes.count; i++) {
            lane_scout(replay->lanes.items[i], STEPS_BETWEEN_LOOKS);
        }
    }
}

void job_show_step(const Job *job, Step step, Step last) {
    if (step < last && progress_is_due(job->progress)) {
        progress_show(job->progress, (double)step / last, "Replaying: step %s of %s",
                      grouped(step).text, grouped(last).text);
    }
}

bool job_lane_runs(const Job *job, size_t lane) {
    Text problem = {0};
    bool runs = runner_can_start(job->lanes.items[lane], job->region, &problem);
    text_free(&problem);
    return runs;
}

static bool check_lane(const Job *job, size_t lane) {
    Text problem = {0};
    Text spec = {0};
    bool runs = runner_can_start(job->lanes.items[lane], job->region, &problem);
    if (!runs) {
        spec_add(job->lanes.items[lane], &spec);
        complain("lane %zu (%s) cannot run: %s", lane, text_string(&spec), text_string(&problem));
    }
    text_free(&problem);
    text_free(&spec);
    return runs;
}

bool job_check_lanes(const Job *job) {
    bool any_runs = false;
    for (size_t lane = 0; lane < job->lanes.count; lane++) {
        any_runs |= check_lane(job, lane);
    }
    return any_runs;
}

bool job_alters_captions(const Job *job) {
    Setup written = {0};
    Diagnostic ignored = {0};
    setup_for(job->scenario, &(Settings){0}, &written, &ignored);
    bool is_same = same_setup(&written, &(Setup){job->lanes, job->region});
    diagnostic_free(&ignored);
    free(written.lanes.items);
    return !is_same;
}

bool job_check_source(const char *command, const Options *options, const char *source) {
    if (source && options->recipe.workload) {
        complain("--gen takes the place of a scenario, so it cannot go with '%s'", source);
    } else if (!source && !options->recipe.workload) {
        complain("%s needs a scenario, or --gen KIND", command);
        advise_of_scenarios();
    } else if (source && recipe_option_given(options)) {
        complain("--%s goes with --gen KIND", recipe_option_given(options));
    } else {
        return true;
    }
    return false;
}
