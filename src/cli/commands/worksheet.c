#include "cli/worksheet/worksheet.h"
#include "cli/complain.h"
#include "cli/parsing/recipe_options.h"
#include "scenario/slice.h"
#include "support/atomic_file.h"
#include "support/bounds.h"
#include "support/path.h"

enum { USUAL_QUESTIONS = 10 };

static bool names_a_file(const Options *options) {
    return options->output && strcmp(options->output, "-") != 0;
}

static bool check_source(const Options *options, const char *source) {
    if (source && options->recipe.workload) {
        complain("--gen makes its own scenario, so it cannot go with '%s'", source);
    } else if (!source && !options->recipe.workload) {
        complain("worksheet needs a scenario, or --gen KIND");
        advise_of_scenarios();
    } else if (source && recipe_option_given(options)) {
        complain("--%s goes with --gen KIND", recipe_option_given(options));
    } else {
        return true;
    }
    return false;
}

static bool check_destination(const char *path, const char *source) {
    if (is_same_file(path, source && strcmp(source, "-") == 0 ? "/dev/stdin" : source)) {
        complain("%s is the scenario itself", path);
        advise("give the worksheet a name of its own, ending in .md");
    } else if (slice_is_among(slice_of(path_ending(path)), ".pdf .docx .odt .html .heap")) {
        complain("a worksheet is Markdown, so it cannot be a %s file", path_ending(path));
        advise("end its name in .md; pandoc can make other formats of that");
    } else {
        return true;
    }
    return false;
}

static Status deliver(const Text *sheet, const Options *options, Output *output) {
    if (!names_a_file(options)) {
        text_add_bytes(&output->pending, sheet->bytes, sheet->length);
        return STATUS_OK;
    }
    Text problem = {0};
    bool is_written = atomic_file_write(options->output, sheet->bytes, sheet->length, &problem);
    if (!is_written) {
        complain("cannot write %s: %s", options->output, text_string(&problem));
    }
    text_free(&problem);
    return is_written ? STATUS_OK : STATUS_FAILED;
}

static Status print_job(const Job *job, const Options *options, Output *output) {
    Step steps = scenario_steps(job->scenario);
    WorksheetPlan plan = {.last = options->has_step ? min_u32(options->step, steps) : steps,
                          .most = options->questions ? options->questions : USUAL_QUESTIONS,
                          .is_key = options->answers};
    Text sheet = {0};
    uint32_t questions = worksheet_add(job, plan, &sheet);
    progress_wipe(job->progress);
    if (!questions) {
        complain("there is nothing to ask: no step has a hole to choose, a size to work out or a "
                 "merge");
    }
    Status status = questions ? deliver(&sheet, options, output) : STATUS_BAD_INPUT;
    text_free(&sheet);
    return status;
}

static Status print_worksheet(const Invocation *invocation, Output *output) {
    const Options *options = &invocation->options;
    const char *source = invocation->operands.count ? invocation->operands.items[0] : NULL;
    if (!check_source(options, source)) {
        return refer_to_help(&WORKSHEET_COMMAND);
    }
    if (names_a_file(options) && !check_destination(options->output, source)) {
        return STATUS_BAD_INPUT;
    }
    Job job;
    bool is_loaded = source ? job_load(source, options, &output->progress, &job)
                            : job_generate(options, &output->progress, &job);
    Status status =
        is_loaded && job_check_lanes(&job) ? print_job(&job, options, output) : STATUS_BAD_INPUT;
    job_free(&job);
    return status;
}

static const Example EXAMPLES[] = {
    {"worksheet merging -o sheet.md", "questions on a bundled scenario"},
    {"worksheet merging --answers -o key.md", "their key"},
    {"worksheet --gen mixed-small --seed 7 --lane csapp/best", "a sheet of its own for each seed"},
    {0},
};

const Command WORKSHEET_COMMAND = {
    .name = "worksheet",
    .synopsis = "[OPTIONS] SCENARIO",
    .summary = "print its quiz, for paper",
    .about = "Prints the questions of --quiz as Markdown, with a part for each lane: the heap's "
             "rules, and before each question the heap as it is then. A long scenario gets a "
             "varied selection of its steps. With --gen in place of a scenario, the same seed "
             "gives the same sheet.",
    .groups = GROUP_BIT(GROUP_LANES) | GROUP_BIT(GROUP_INPUT) | GROUP_BIT(GROUP_RECIPE) |
              GROUP_BIT(GROUP_GEN) | GROUP_BIT(GROUP_STEPS) | GROUP_BIT(GROUP_WORKSHEET) |
              GROUP_BIT(GROUP_FILE) | GROUP_BIT(GROUP_GENERAL),
    .most_operands = 1,
    .examples = EXAMPLES,
    .run = print_worksheet,
};
