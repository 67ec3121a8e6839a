#include "cli/worksheet/worksheet.h"

#include "cli/complain.h"
#include "cli/parsing/values.h"
#include "cli/printing/destination.h"
#include "support/path.h"
#include "support/slice.h"

enum { USUAL_QUESTIONS = 10 };

static bool check_ending(const Options *options) {
    const char *ending = names_a_file(options) ? path_ending(options->output) : ".md";
    if (!slice_is_among(slice_of(ending), ".pdf .docx .odt .html .heap")) {
        return true;
    }
    complain("a worksheet is Markdown, so it cannot be a %s file", ending);
    advise("end its name in .md; pandoc can make other formats of that");
    return false;
}

static Status print_job(const Job *job, const Options *options, Output *output) {
    WorksheetPlan plan = {.last = job_last_step(job, options),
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
    if (!job_check_source(WORKSHEET_COMMAND.name, options, source)) {
        return refer_to_help(&WORKSHEET_COMMAND);
    }
    if (!check_spares_source(options, source, "worksheet", ".md") || !check_ending(options)) {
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
    .step_help = "ask about no step after N",
    .groups = GROUP_BIT(GROUP_LANES) | GROUP_BIT(GROUP_INPUT) | GROUP_BIT(GROUP_RECIPE) |
              GROUP_BIT(GROUP_GEN) | GROUP_BIT(GROUP_STEPS) | GROUP_BIT(GROUP_WORKSHEET) |
              GROUP_BIT(GROUP_FILE) | GROUP_BIT(GROUP_GENERAL),
    .most_operands = 1,
    .examples = EXAMPLES,
    .run = print_worksheet,
};
