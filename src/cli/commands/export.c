#include "cli/complain.h"
#include "cli/job.h"
#include "cli/printing/destination.h"
#include "replay/setup.h"
#include "support/path.h"
#include "view/svg/file_name.h"
#include "view/svg/svg.h"
#include "view/window.h"

#include <stdlib.h>

enum { MOST_STEPS_IN_FILES = 999 };

/* The pictures that are asked for: one, or with --all one for each step from 0. */
typedef struct {
    const Options *options;
    const Job *job;
    Step first, last;
    Replay replay;
    Scene scene;
    SvgSeries series;
} Export;

static bool check_usage(const Options *options, const Output *output) {
    if (options->all && (!names_a_file(options) || !*path_base(options->output))) {
        complain("--all writes a file for each step, so it needs a name to number");
        advise("-o slide.svg gives slide-00.svg, slide-01.svg and so on");
        return false;
    }
    if (!options->output && output->is_terminal) {
        complain("export needs a file to write");
        advise("add -o FILE.svg, or -o - to print the picture's source here");
        return false;
    }
    return true;
}

/* "slide.svg" becomes "slide-07.svg". The caller frees it. */
static Text path_for(const Export *export, Step step) {
    const char *name = export->options->output;
    const char *ending = path_ending(name);
    Text path = {0};
    if (export->options->all) {
        text_addf(&path, "%.*s-%0*u%s", (int)(ending - name), name, export->last < 100 ? 2 : 3,
                  step, *ending ? ending : SVG_ENDING);
    } else {
        text_add(&path, name);
    }
    return path;
}

static bool check_path(const Export *export, Step step, const char *source) {
    Text path = path_for(export, step);
    Diagnostic why_not = {0};
    bool is_allowed = svg_check_file_name(path.bytes, source_path(source), &why_not);
    if (!is_allowed) {
        complain("%s", text_string(&why_not.message));
        advise_of_hint(&why_not);
    }
    diagnostic_free(&why_not);
    text_free(&path);
    return is_allowed;
}

/* Before anything is written. */
static bool check_files(const Export *export, const char *source) {
    if (export->last - export->first > MOST_STEPS_IN_FILES) {
        complain("--all would write %s files, and the limit is %s", grouped(export->last + 1).text,
                 grouped(MOST_STEPS_IN_FILES + 1).text);
        advise("add --step N to stop after step N, or draw the whole run with --view history");
        return false;
    }
    for (Step step = export->first; names_a_file(export->options) && step <= export->last; step++) {
        if (!check_path(export, step, source)) {
            return false;
        }
    }
    return true;
}

/* A map needs the run only as far as its own step. */
static void scout(Export *export) {
    Replay *replay = &export->replay;
    bool is_history = export->options->view == VIEW_HISTORY;
    Step end = is_history ? scenario_steps(replay->scenario) : export->last;
    for (size_t i = 0; is_history && i < replay->lanes.count; i++) {
        lane_keep_history(replay->lanes.items[i]);
    }
    job_scout(export->job, replay, end);
}

static void add_picture(Export *export, Step step, Text *out) {
    const Options *options = export->options;
    replay_seek(&export->replay, step);
    svg_add_scene(&export->scene, options->has_theme ? options->theme : THEME_LIGHT,
                  &export->series, out);
}

static void show_progress(const Export *export, const char *doing, Step step) {
    progress_show(export->job->progress, (double)step / (export->last + 1), "%s step %s of %s",
                  doing, grouped(step).text, grouped(export->last).text);
}

static void measure_series(Export *export) {
    replay_seek(&export->replay, export->last);
    export->series.reach = whole_range(&export->replay).to;
    Text draft = {0};
    for (Step step = export->first; step <= export->last; step++) {
        show_progress(export, "Measuring", step);
        text_clear(&draft);
        add_picture(export, step, &draft);
    }
    text_free(&draft);
}

static bool write_picture(Export *export, Step step) {
    Text path = path_for(export, step);
    Text picture = {0};
    add_picture(export, step, &picture);
    bool is_written = write_file(path.bytes, &picture, export->job->progress);
    text_free(&path);
    text_free(&picture);
    return is_written;
}

static Status write_pictures(Export *export) {
    if (export->options->all) {
        measure_series(export);
    }
    for (Step step = export->first; step <= export->last; step++) {
        if (export->options->all) {
            show_progress(export, "Writing", step);
        }
        if (!write_picture(export, step)) {
            if (step > export->first) {
                advise("the files before it are whole, and no later one was written");
            }
            return STATUS_FAILED;
        }
    }
    return STATUS_OK;
}

static Status export_job(const Job *job, const Invocation *invocation, Output *output) {
    const Options *options = &invocation->options;
    Step last = job_last_step(job, options);
    Export export = {
        .options = options, .job = job, .first = options->all ? 0 : last, .last = last};
    if (!check_files(&export, invocation->operands.items[0])) {
        return STATUS_BAD_INPUT;
    }
    export.replay = replay_new(job->scenario, &job->lanes, job->region);
    export.scene = (Scene){
        .replay = &export.replay, .view = options->view, .is_altered = job_alters_captions(job)};
    scout(&export);
    Status status = STATUS_OK;
    if (names_a_file(options)) {
        status = write_pictures(&export);
    } else {
        add_picture(&export, last, &output->pending);
    }
    svg_series_free(&export.series);
    replay_free(&export.replay);
    return status;
}

static Status export_scenario(const Invocation *invocation, Output *output) {
    if (!check_usage(&invocation->options, output)) {
        return refer_to_help(&EXPORT_COMMAND);
    }
    Job job;
    Status status = STATUS_BAD_INPUT;
    if (job_load(invocation->operands.items[0], &invocation->options, &output->progress, &job) &&
        job_check_lanes(&job)) {
        status = export_job(&job, invocation, output);
    }
    job_free(&job);
    return status;
}

static const Example EXAMPLES[] = {
    {"export edges -o edges.svg", "the last step of a bundled scenario"},
    {"export edges --all -o slide.svg", "slide-00.svg to slide-09.svg, all of one size"},
    {"export merging --step 5 --theme mono -o handout.svg", "in greys, for a printer"},
    {"export bc --view history -o bc.svg", "a real program's heap, address against time"},
    {0},
};

const Command EXPORT_COMMAND = {
    .name = "export",
    .synopsis = "[OPTIONS] SCENARIO",
    .summary = "draw it as SVG, for slides",
    .about =
        "Draws the last step, or the one that --step names, with its title, lanes, caption and "
        "legend. The picture is light unless --theme says otherwise. It replaces any file of "
        "that name; with no -o, it goes to a pipe.",
    .step_help = "draw step N, in place of the last",
    .groups = GROUP_BIT(GROUP_LANES) | GROUP_BIT(GROUP_INPUT) | GROUP_BIT(GROUP_STEPS) |
              GROUP_BIT(GROUP_PICTURE) | GROUP_BIT(GROUP_THEME) | GROUP_BIT(GROUP_FILE) |
              GROUP_BIT(GROUP_GENERAL),
    .needs_scenario = true,
    .most_operands = 1,
    .examples = EXAMPLES,
    .run = export_scenario,
};
