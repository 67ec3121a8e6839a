#include "cli/complain.h"
#include "cli/job.h"
#include "cli/parsing/rivals.h"
#include "cli/printing/destination.h"
#include "study/duel/naming.h"
#include "study/duel/script.h"
#include "study/duel/search.h"
#include "study/duel/shrink.h"

#include <inttypes.h>
#include <stdlib.h>

/* What the two sides are called in messages. */
typedef struct {
    Text loser, winner;
} SideNames;

static SideNames side_names_of(const Duel *duel) {
    SideNames names = {0};
    duel_add_side_name(duel, LOSER, &names.loser);
    duel_add_side_name(duel, WINNER, &names.winner);
    return names;
}

static void side_names_free(SideNames *names) {
    text_free(&names->loser);
    text_free(&names->winner);
}

static void show_search(void *progress, Step steps, double share) {
    progress_show(progress, share, "Searching: scenarios of %" PRIu32 " steps", steps);
}

static void show_replay(void *progress, Step steps, double share) {
    progress_show(progress, share, "Replaying: %s steps", grouped(steps).text);
}

static void show_shrinking(void *progress, Step steps, double share) {
    progress_show(progress, share, "Shrinking: %s steps left", grouped(steps).text);
}

static void report_none_found(const Duel *duel, Step steps, const char *scope) {
    SideNames names = side_names_of(duel);
    complain("found no scenario in which %s loses to %s", names.loser.bytes, names.winner.bytes);
    advise("covered: up to %" PRIu32 " step%s of %s", steps, plural(steps), scope);
    advise("if a longer scenario shows it, --from will shrink that");
    side_names_free(&names);
}

static Status search(Duel *duel, const Options *options, Progress *progress, Text *remark) {
    if (duel->lanes[LOSER].holes.count || duel->lanes[WINNER].holes.count) {
        complain("the search starts from an empty region, so it takes no holes");
        advise("--from will shrink a scenario that has them");
        return STATUS_BAD_INPUT;
    }
    rivals_complete_for_search(duel->lanes);
    if (!rivals_can_meet(duel->lanes, options->settings.region)) {
        return STATUS_BAD_INPUT;
    }
    SearchBounds bounds = search_bounds_for(duel->lanes, options->settings.region);
    Step ruled_out;
    bool is_found = duel_search(duel, &bounds, (DuelWatcher){show_search, progress}, &ruled_out);
    progress_wipe(progress);
    Text scope = {0};
    search_add_scope(&bounds, &scope);
    if (is_found) {
        text_addf(remark, "A shortest duel among the scenarios of %s.", text_string(&scope));
    } else {
        report_none_found(duel, ruled_out, text_string(&scope));
    }
    text_free(&scope);
    return is_found ? STATUS_OK : STATUS_FAILED;
}

static void report_no_duel(const Duel *duel, const char *origin, const Step failures[SIDE_COUNT]) {
    SideNames names = side_names_of(duel);
    Numeral region = grouped(duel->region.size);
    if (!failures[LOSER]) {
        complain("%s is no duel: %s fails no request in %s B", origin, names.loser.bytes,
                 region.text);
        advise(failures[WINNER] ? "the other side does: swap LOSER and WINNER"
                                : "neither side does: try a smaller --region");
    } else {
        complain("%s is no duel: in %s B, %s fails at step %s, but %s fails too, at step %s",
                 origin, region.text, names.loser.bytes, grouped(failures[LOSER]).text,
                 names.winner.bytes, grouped(failures[WINNER]).text);
        if (failures[LOSER] < failures[WINNER]) {
            advise("its beginning is one: add --step %" PRIu32, failures[LOSER]);
        } else {
            advise("try a larger --region");
        }
    }
    side_names_free(&names);
}

static Status shrink_job(Duel *duel, const Job *job, const Options *options, Text *remark) {
    rivals_complete_from(&job->lanes, duel->lanes);
    duel->region = job->region;
    if (!rivals_can_meet(duel->lanes, duel->region)) {
        return STATUS_BAD_INPUT;
    }
    const Scenario *scenario = job->scenario;
    Step last = job_last_step(job, options);
    Step failures[SIDE_COUNT];
    if (!duel_take(duel, scenario, last, (DuelWatcher){show_replay, job->progress}, failures)) {
        progress_wipe(job->progress);
        report_no_duel(duel, scenario->origin, failures);
        return STATUS_FAILED;
    }
    duel_shrink(duel, (DuelWatcher){show_shrinking, job->progress});
    progress_wipe(job->progress);
    text_addf(remark, "From %s, with %s of %s step%s kept. Without any one, this is no duel.",
              scenario->origin, grouped(duel->moves.count).text, grouped(last).text, plural(last));
    return STATUS_OK;
}

static Status shrink(Duel *duel, const Options *options, Progress *progress, Text *remark) {
    /* The job is to have the scenario's own lanes, which fill in what the two sides leave out. */
    Options loading = *options;
    loading.settings.lanes = (RulesList){0};
    Job job;
    Status status = job_load(options->from, &loading, progress, &job)
                        ? shrink_job(duel, &job, options, remark)
                        : STATUS_BAD_INPUT;
    job_free(&job);
    return status;
}

static Status deliver_duel(const Duel *duel, const char *remark, const Options *options,
                           Output *output) {
    Text file = {0};
    Status status = STATUS_FAILED;
    if (duel_write(duel, remark, &file)) {
        status = deliver(&file, options, output);
    } else {
        complain("the duel did not replay as it was found, which is a fault in heapstep");
    }
    text_free(&file);
    return status;
}

static Status run_duel(const Invocation *invocation, Output *output) {
    const Options *options = &invocation->options;
    Duel duel = {0};
    if (!options->from && (options->has_step || options->encoding)) {
        complain("--%s is about a scenario, so it needs --from",
                 options->has_step ? "step" : "encoding");
        return refer_to_help(&DUEL_COMMAND);
    }
    if (!rivals_read(invocation, duel.lanes)) {
        return refer_to_help(&DUEL_COMMAND);
    }
    if (!check_spares_source(options, options->from, "duel", ".heap")) {
        return STATUS_BAD_INPUT;
    }
    Text remark = {0};
    Status status = (options->from ? shrink : search)(&duel, options, &output->progress, &remark);
    if (status == STATUS_OK) {
        status = deliver_duel(&duel, text_string(&remark), options, output);
    }
    text_free(&remark);
    free(duel.moves.items);
    return status;
}

static const Example EXAMPLES[] = {
    {"duel first edge | heapstep -", "watch first fit lose to edge-hugging"},
    {"duel best worst --layout tags -o best-loses.heap", "the same question with headers, saved"},
    {"duel coalesce=next coalesce=both --layout tags", "why merging forward is not enough"},
    {"duel first edge --from edges", "only the steps of a scenario that make first fit lose"},
    {0},
};

const Command DUEL_COMMAND = {
    .name = "duel",
    .synopsis = "[OPTIONS] LOSER WINNER",
    .summary = "find a shortest case where one loses",
    .about =
        "Prints a shortest scenario in which LOSER fails a request and WINNER fails none, with "
        "captions that say why. Each is a policy or a lane's SPEC. The lane options take one "
        "value, and fill in what the two leave out; the layout is otherwise shadow. The exit "
        "status is 1 when there is no duel to print.",
    .step_help = "with --from, take only the steps up to N",
    .groups = GROUP_BIT(GROUP_LANES) | GROUP_BIT(GROUP_DUEL) | GROUP_BIT(GROUP_INPUT) |
              GROUP_BIT(GROUP_STEPS) | GROUP_BIT(GROUP_FILE) | GROUP_BIT(GROUP_GENERAL),
    .most_operands = SIDE_COUNT,
    .examples = EXAMPLES,
    .run = run_duel,
};
