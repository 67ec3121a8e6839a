#include "cli/complain.h"
#include "cli/forms/forms.h"

static Form *form_asked_for(const Options *options) {
    bool json = options->json || options->blocks;
    if (options->dump) {
        return json || options->summary ? NULL : print_dump;
    }
    if (options->summary) {
        return json ? print_json_summaries : print_summary;
    }
    if (options->blocks) {
        return print_json_with_blocks;
    }
    return json ? print_json : print_story;
}

static Status run_scenario(const Invocation *invocation, Output *output) {
    const Options *options = &invocation->options;
    Form *form = form_asked_for(options);
    if (!form) {
        complain("--dump prints only the bookkeeping, so it cannot go with --json, --blocks or "
                 "--summary");
        return refer_to_help(&RUN_COMMAND);
    }
    Job job;
    bool runs = job_load(invocation->operands.items[0], options, &output->progress, &job) &&
                job_check_lanes(&job);
    if (runs) {
        form(&job, job_last_step(&job, options), output);
    }
    job_free(&job);
    return runs ? STATUS_OK : STATUS_BAD_INPUT;
}

static const Example EXAMPLES[] = {
    {"run edges", "each step of a bundled scenario, explained and drawn"},
    {"run edges --summary --policy all", "the figures of every policy, side by side"},
    {"run edges --json --blocks --step 3", "the first three steps and their blocks, for a script"},
    {"run edges --dump --lane tags/first", "the headers and footers at the end"},
    {0},
};

const Command RUN_COMMAND = {
    .name = "run",
    .synopsis = "[OPTIONS] SCENARIO",
    .summary = "replay it without a screen",
    .about = "Prints each step with its result and a map of each lane, then the figures. SCENARIO "
             "is a file, - for standard input, or a name from 'heapstep list'. An option beats the "
             "scenario's own setting.",
    .step_help = "stop after step N",
    .groups = GROUP_BIT(GROUP_LANES) | GROUP_BIT(GROUP_INPUT) | GROUP_BIT(GROUP_STEPS) |
              GROUP_BIT(GROUP_JSON) | GROUP_BIT(GROUP_FORMS) | GROUP_BIT(GROUP_GENERAL),
    .needs_scenario = true,
    .most_operands = 1,
    .examples = EXAMPLES,
    .run = run_scenario,
};
