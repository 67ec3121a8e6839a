#include "cli/comparison/report.h"
#include "cli/complain.h"
#include "cli/job.h"
#include "cli/parsing/values.h"
#include "scenario/load.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_SEEDS = 100 };

static uint32_t seeds_asked_for(const Options *options) {
    return options->seeds ? options->seeds : USUAL_SEEDS;
}

static void show_share(void *progress, double share) {
    progress_show(progress, share, "Comparing");
}

static bool has_own_policies(const Options *options, const Job *job) {
    const Settings *said = &options->settings;
    const Settings *file = &job->scenario->settings;
    return !said->lanes.count && !said->lists[TRAIT_POLICY].choices.count &&
           (file->lanes.count || file->lists[TRAIT_POLICY].choices.count) &&
           job->lanes.count < (size_t)trait_choice_count(TRAIT_POLICY);
}

static bool load_for_comparing(const char *name, const Options *options, Progress *progress,
                               Job *job) {
    if (!job_load(name, options, progress, job)) {
        return false;
    }
    free(job->lanes.items);
    Diagnostic diagnostic = {0};
    if (!lanes_to_compare(&options->settings, job->scenario, &job->lanes, &job->region,
                          &diagnostic)) {
        complain_of_input(&diagnostic, scenario_origin(name));
        return false;
    }
    if (!job_check_lanes(job)) {
        complain("no lane can run %s", scenario_origin(name));
        return false;
    }
    return true;
}

static bool survey_next(Survey *survey, const Options *options, Progress *progress) {
    Job job;
    bool runs = load_for_comparing(survey->names[survey->count], options, progress, &job);
    if (runs) {
        Step last = job_last_step(&job, options);
        survey->runs[survey->count++] = compare_lanes(job.scenario, &job.lanes, job.region, last,
                                                      (Onlooker){show_share, progress});
        survey->has_own_policies |= has_own_policies(options, &job);
        progress_wipe(progress);
    }
    job_free(&job);
    return runs;
}

/* Prints nothing unless every scenario ran, as a total without one of them would mislead. */
static Status compare_scenarios(const Invocation *invocation, Output *output) {
    const Options *options = &invocation->options;
    size_t count = invocation->operands.count;
    Survey survey = {invocation->operands.items, .runs = must_allocate(count, sizeof(Standings))};
    bool runs = true;
    while (runs && survey.count < count) {
        runs = survey_next(&survey, options, &output->progress);
    }
    if (runs && count > 1) {
        survey.totals = compare_totals(survey.runs, count);
    }
    if (runs && (options->csv || options->json)) {
        records_print(options->csv, list_survey, &survey, output);
    } else if (runs) {
        print_survey(&survey, output);
    }
    for (size_t i = 0; i < survey.count; i++) {
        standings_free(&survey.runs[i]);
    }
    standings_free(&survey.totals);
    free(survey.runs);
    return runs ? STATUS_OK : STATUS_BAD_INPUT;
}

static Status compare_seeds(const Options *options, Output *output) {
    Contest contest = {.options = &options->settings};
    Diagnostic diagnostic = {0};
    bool is_played = tournament_play(&options->recipe, contest.options, seeds_asked_for(options),
                                     (Onlooker){show_share, &output->progress}, &contest.tournament,
                                     &diagnostic);
    progress_wipe(&output->progress);
    if (!is_played) {
        complain_of_workload(&diagnostic, options->recipe.workload->name);
    } else if (options->csv || options->json) {
        records_print(options->csv, list_contest, &contest, output);
    } else {
        print_contest(&contest, output);
    }
    tournament_free(&contest.tournament);
    return is_played ? STATUS_OK : STATUS_BAD_INPUT;
}

static size_t times_reading_input(const Invocation *invocation) {
    size_t times = 0;
    for (size_t i = 0; i < invocation->operands.count; i++) {
        times += strcmp(invocation->operands.items[i], "-") == 0;
    }
    return times;
}

static bool suits_scenarios(const Invocation *invocation) {
    if (times_reading_input(invocation) > 1) {
        complain("standard input can be read only once");
        return false;
    }
    return true;
}

static bool suits_seeds(const Invocation *invocation) {
    const Options *options = &invocation->options;
    uint32_t seeds = seeds_asked_for(options);
    if (options->has_step) {
        complain("--step cannot go with --gen; --ops sets the length of its scenarios");
    } else if (recipe_seed(&options->recipe) + seeds - 1 > LARGEST_SEED) {
        complain("the seeds would run past the largest, %s", grouped(LARGEST_SEED).text);
    } else {
        return true;
    }
    return false;
}

static bool is_sound(const Invocation *invocation) {
    const Options *options = &invocation->options;
    const char *first = invocation->operands.count ? invocation->operands.items[0] : NULL;
    if (options->csv && options->json) {
        complain("--csv cannot go with --json");
        return false;
    }
    return job_check_source(COMPARE_COMMAND.name, options, first) &&
           (first ? suits_scenarios(invocation) : suits_seeds(invocation));
}

static Status compare(const Invocation *invocation, Output *output) {
    if (!is_sound(invocation)) {
        return refer_to_help(&COMPARE_COMMAND);
    }
    return invocation->operands.count ? compare_scenarios(invocation, output)
                                      : compare_seeds(&invocation->options, output);
}

static const Example EXAMPLES[] = {
    {"compare bc sqlite perl", "every policy on three real programs, with totals"},
    {"compare edges --policy all --csv", "a lesson, for a spreadsheet"},
    {"compare --gen mixed-small --seeds 200 --policy first,edge", "is edge-hugging better?"},
    {0},
};

const Command COMPARE_COMMAND = {
    .name = "compare",
    .synopsis = "[OPTIONS] SCENARIO...",
    .summary = "rank lanes, on files or random seeds",
    .about =
        "Prints a row of figures for each lane, with the best marked, and totals over several "
        "scenarios. Unless an option or the scenario "
        "chooses, every policy gets a lane. With --gen in place of scenarios, it counts wins, ties "
        "and losses over many seeds.",
    .step_help = "stop after step N",
    .groups = GROUP_BIT(GROUP_LANES) | GROUP_BIT(GROUP_INPUT) | GROUP_BIT(GROUP_RECIPE) |
              GROUP_BIT(GROUP_GEN) | GROUP_BIT(GROUP_SEEDS) | GROUP_BIT(GROUP_STEPS) |
              GROUP_BIT(GROUP_JSON) | GROUP_BIT(GROUP_CSV) | GROUP_BIT(GROUP_GENERAL),
    .most_operands = SIZE_MAX,
    .examples = EXAMPLES,
    .run = compare,
};
