#include "cli/complain.h"
#include "cli/job.h"
#include "scenario/bundled.h"
#include "tui/tui.h"

#include <unistd.h>

static Status open_screen(const Options *options, Scenario *scenario, const char *source) {
    TuiRequest request = {
        .scenario = scenario,
        .source = source,
        .options = &options->settings,
        .step = options->step,
        .theme = options->has_theme ? options->theme : theme_from_environment(),
        .ascii = options->ascii,
        .presents = options->present,
        .no_mouse = options->no_mouse,
        .quizzes = options->quiz,
    };
    return (Status)tui_run(&request);
}

static Status open_scenario(const Options *options, const char *name, Progress *progress) {
    Job job;
    Status status = STATUS_BAD_INPUT;
    if (job_load(name, options, progress, &job) && job_check_lanes(&job)) {
        status = open_screen(options, job.scenario, name);
        job.scenario = NULL; /* the screen has taken it over */
    }
    job_free(&job);
    return status;
}

static bool asks_for_output(const Options *options) {
    return options->json || options->blocks || options->summary || options->dump;
}

static Status open_picker(const Options *options, const Output *output) {
    if (output->is_terminal && !asks_for_output(options)) {
        return open_screen(options, NULL, NULL);
    }
    complain(asks_for_output(options)
                 ? "there is no scenario to print the results of"
                 : "standard output is not a terminal, and there is no scenario to run instead");
    advise_of_scenarios();
    return refer_to_help(&SCREEN_COMMAND);
}

static bool names_nothing(const char *name) {
    return access(name, F_OK) != 0 && !bundled_find(name);
}

static Status show_scenario(const Invocation *invocation, Output *output) {
    const Options *options = &invocation->options;
    if (invocation->operands.count == 0) {
        return open_picker(options, output);
    }
    const char *name = invocation->operands.items[0];
    if (command_resembling(name) && names_nothing(name)) {
        complain("'%s' is no %sfile or bundled scenario", name,
                 command_named(name) ? "" : "command, ");
        advise_of_command_like(name);
        return refer_to_help(&SCREEN_COMMAND);
    }
    if (!output->is_terminal || asks_for_output(options)) {
        return RUN_COMMAND.run(invocation, output);
    }
    return open_scenario(options, name, &output->progress);
}

static const Example EXAMPLES[] = {
    {"edges", "step through a bundled scenario"},
    {"edges --policy first,best,worst --step 3", "three policies side by side, from step 3"},
    {"edges --layout all --policy first --region 512", "what each layout's bookkeeping costs"},
    {"edges --present --theme light", "for a projector, in a terminal with a light background"},
    {"subheap --quiz --policy edge", "predict each step before it is shown"},
    {0},
};

const Command SCREEN_COMMAND = {
    .synopsis = "[OPTIONS] [SCENARIO]",
    .summary = "step through it on the screen",
    .about = "Shows how heap allocators place, split and merge blocks, one operation at a time. "
             "SCENARIO is a file, - for standard input, or a name from 'heapstep list'; with none, "
             "you pick one. With an output option, or when standard output is not a terminal, this "
             "is 'heapstep run'.",
    .step_help = "open at step N",
    .groups = GROUP_BIT(GROUP_LANES) | GROUP_BIT(GROUP_INPUT) | GROUP_BIT(GROUP_STEPS) |
              GROUP_BIT(GROUP_SCREEN) | GROUP_BIT(GROUP_THEME) | GROUP_BIT(GROUP_JSON) |
              GROUP_BIT(GROUP_FORMS) | GROUP_BIT(GROUP_GENERAL),
    .most_operands = 1,
    .examples = EXAMPLES,
    .run = show_scenario,
};
