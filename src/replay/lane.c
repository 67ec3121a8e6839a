#include "replay/lane.h"

#include "support/bounds.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

/* After a jump, this many steps back can be taken by undoing alone. */
enum { RUN_UP = 2048 };

Lane *lane_new(const Scenario *scenario, Rules rules, Region region) {
    Lane *lane = must_allocate(1, sizeof *lane);
    *lane = (Lane){.rules = rules, .region = region, .ledger = {.scenario = scenario}};
    if (runner_can_start(rules, region, &lane->problem)) {
        lane->ledger = ledger_new(scenario);
        lane->journal.runner = lane->viewer = runner_new(&lane->ledger, rules, region, KEEP_BYTES);
        lane->most_blocks = index_blocks(&lane->viewer->index);
        checkpoints_consider(&lane->checkpoints, lane->viewer);
    }
    return lane;
}

void lane_free(Lane *lane) {
    if (lane) {
        runner_free(lane->scout);
        runner_free(lane->viewer);
        history_free(lane->history);
        checkpoints_free(&lane->checkpoints);
        journal_free(&lane->journal);
        ledger_free(&lane->ledger);
        free(lane->stages.items);
        text_free(&lane->problem);
        free(lane);
    }
}

bool lane_is_scouted(const Lane *lane) {
    return !lane_runs(lane) || lane->scouted == scenario_steps(lane_scenario(lane));
}

static Runner *scout_of(Lane *lane) {
    if (!lane->scout) {
        lane->scout = runner_new(&lane->ledger, lane->rules, lane->region, KEEP_BYTES);
    }
    return lane->scout;
}

void lane_keep_history(Lane *lane) {
    if (lane_runs(lane) && lane->scouted == 0 && !lane->history) {
        lane->history = history_new(scout_of(lane));
    }
}

void lane_scout(Lane *lane, Step steps) {
    for (; steps > 0 && !lane_is_scouted(lane); steps--) {
        runner_step(scout_of(lane));
        lane->scouted++;
        lane->most_blocks = max_u32(lane->most_blocks, index_blocks(&lane->scout->index));
        checkpoints_consider(&lane->checkpoints, lane->scout);
        if (lane->history) {
            history_consider(lane->history, lane->scout);
        }
    }
    if (lane_is_scouted(lane)) {
        runner_free(lane->scout);
        lane->scout = NULL;
    }
}

static void go_to_end_of(Lane *lane, Step step) {
    Runner *viewer = lane->viewer;
    if (journal_return_to_step(&lane->journal, step)) {
        return;
    }
    Step journal_from = step - min_u32(step, RUN_UP);
    const Checkpoint *checkpoint = checkpoints_before(&lane->checkpoints, journal_from);
    if (viewer->tally.step > step || viewer->tally.step < checkpoint->tally.step) {
        journal_forget(&lane->journal);
        checkpoint_restore(checkpoint, viewer);
    }
    while (viewer->tally.step < journal_from) {
        journal_forget(&lane->journal);
        runner_step(viewer);
    }
    while (viewer->tally.step < step) {
        journal_step(&lane->journal);
    }
}

void lane_seek(Lane *lane, Step step) {
    if (!lane_runs(lane)) {
        return;
    }
    /* A heap that is stopped within a step cannot go on from there. */
    if (lane->stage) {
        go_to_end_of(lane, lane->step - 1);
    }
    /* The step itself is always run afresh, since its events are what explains it. */
    go_to_end_of(lane, step - (step > 0));
    lane->report = step > 0 ? journal_step(&lane->journal) : (Report){0};
    lane->step = step;
    lane->stage = 0;
}

void lane_show_stage(Lane *lane, int stage) {
    lane_seek(lane, lane->step);
    lane->stages.count = 0;
    if (lane->step == 0) {
        return;
    }
    stages_list(&lane->journal, &lane->stages);
    lane_seek(lane, lane->step);
    if (stage > 0 && (size_t)stage <= lane->stages.count) {
        journal_return_to_moment(&lane->journal, lane->stages.items[stage - 1].moment);
        lane->stage = stage;
    }
}

Bookmark lane_start_of_change(const Lane *lane) {
    const Journal *journal = &lane->journal;
    if (lane->stage > 1) {
        return journal->moments.items[lane->stages.items[lane->stage - 2].moment].bookmark;
    }
    return lane->step ? journal->steps.items[journal->steps.count - 1] : (Bookmark){0};
}

Name lane_block_name(const Lane *lane, Step origin) {
    const Scenario *scenario = lane_scenario(lane);
    if (!origin) {
        return (Name){"reserved"};
    }
    Name name = scenario_name(scenario, scenario_op(scenario, origin)->target);
    if (!name.text[0]) {
        snprintf(name.text, sizeof name.text, "#%" PRIu32, origin);
    }
    return name;
}
