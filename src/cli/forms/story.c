/* The output for people: each step explained and drawn, then the figures. */
#include "cli/forms/figure_table.h"
#include "cli/forms/forms.h"
#include "cli/printing/prose.h"
#include "scenario/settings/spec.h"
#include "support/bounds.h"
#include "view/strip.h"
#include "view/tones.h"

#include <stdlib.h>
#include <string.h>

enum { INDENT = 2, GAP = 2, NARROWEST_MAP = 24 };

typedef struct {
    Output *output;
    Replay replay;
    Text *labels;    /* one for each lane */
    int margin;      /* the column after the labels */
    bool is_altered; /* as in Scene */
} Story;

static Replay replay_of_running_lanes(const Job *job) {
    RulesList running = {0};
    for (size_t lane = 0; lane < job->lanes.count; lane++) {
        if (job_lane_runs(job, lane)) {
            LIST_PUSH(running, job->lanes.items[lane]);
        }
    }
    Replay replay = replay_new(job->scenario, &running, job->region);
    free(running.items);
    return replay;
}

/* The settings beyond layout and policy that every lane has. */
static Rules common_settings(const Replay *replay) {
    Rules common = replay->lanes.items[0]->rules;
    for (int i = 0; i < replay_lanes(replay); i++) {
        const Rules *own = &replay->lanes.items[i]->rules;
        for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
            if (trait < (Trait)LEADING_TRAITS || own->choice[trait] != common.choice[trait]) {
                common.choice[trait] = UNSET;
            }
        }
        if (memcmp(&own->holes, &common.holes, sizeof own->holes) != 0) {
            common.holes = (Holes){0};
        }
    }
    return common;
}

/* What every lane has is said once, at the top: in each label it would crowd out the maps. */
static Rules rules_for_label(Rules rules, const Rules *common) {
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        rules.choice[trait] = common->choice[trait] == UNSET ? rules.choice[trait] : UNSET;
    }
    rules.holes = common->holes.count ? (Holes){0} : rules.holes;
    return rules;
}

static Story story_new(const Job *job, Output *output) {
    Story story = {output, replay_of_running_lanes(job), NULL, 0, job_alters_captions(job)};
    story.labels = must_allocate(story.replay.lanes.count, sizeof *story.labels);
    Rules common = common_settings(&story.replay);
    for (int i = 0; i < replay_lanes(&story.replay); i++) {
        spec_add(rules_for_label(story.replay.lanes.items[i]->rules, &common), &story.labels[i]);
        story.margin = max_int(story.margin, INDENT + (int)story.labels[i].length + GAP);
    }
    return story;
}

static void story_free(Story *story) {
    for (int i = 0; i < replay_lanes(&story->replay); i++) {
        text_free(&story->labels[i]);
    }
    free(story->labels);
    replay_free(&story->replay);
}

/* Scouts no further than it must, so that a long trace starts to print at once. */
static void advance_to(Story *story, Step step) {
    for (int i = 0; i < replay_lanes(&story->replay); i++) {
        Lane *lane = story->replay.lanes.items[i];
        lane_scout(lane, step - lane->scouted);
    }
    replay_seek(&story->replay, step);
}

/* Holes are left out, as step 0 shows them. */
static void print_common_settings(const Story *story) {
    Rules common = common_settings(&story->replay);
    common.holes = (Holes){0};
    Text spec = {0};
    spec_add(common, &spec);
    if (spec.length) {
        int column = prose_put(story->output, ROLE_QUIET, "With ");
        prose_wrap(story->output, column, 0, ROLE_QUIET, spec.bytes);
    }
    text_free(&spec);
}

static void print_opening(const Story *story) {
    const Scenario *scenario = story->replay.scenario;
    Output *output = story->output;
    prose_wrap(output, 0, 0, ROLE_TEXT | BOLD,
               scenario->title ? scenario->title : scenario->origin);
    print_common_settings(story);
    Grid legend = grid_new(output->width, 1);
    draw_strip_legend(grid_area(&legend), &story->replay);
    prose_row(story->output, &legend, 0);
    grid_free(&legend);
}

static void print_operation(const Story *story) {
    Step step = story->replay.step;
    Text line = {0};
    text_addf(&line, "Step %s: ", grouped(step).text);
    if (step == 0) {
        text_add(&line, "the empty heap");
    } else {
        scenario_add_op_text(story->replay.scenario, step, &line);
    }
    prose_heading(story->output, text_string(&line));
    text_free(&line);
}

static void print_caption(const Story *story) {
    Text caption = {0};
    scenario_add_caption(story->replay.scenario, story->replay.step, &caption);
    if (caption.length) {
        Style style = story->is_altered ? ROLE_QUIET : ROLE_ACCENT;
        int column = prose_pad(story->output, INDENT);
        column += prose_put(story->output, style,
                            story->is_altered ? "As written, for other lanes: " : "");
        prose_wrap(story->output, column, INDENT, style, text_string(&caption));
    }
    text_free(&caption);
}

static void print_label(const Story *story, int lane) {
    prose_pad(story->output, INDENT);
    prose_column(story->output, story->margin - INDENT, ROLE_QUIET,
                 text_string(&story->labels[lane]));
}

static void print_explanation(const Story *story, int lane) {
    Output *output = story->output;
    Explanation explanation = explain_step(story->replay.lanes.items[lane]);
    int column = story->margin;
    print_label(story, lane);
    if (explanation.verdict.length) {
        Style style = tone_style(explanation.tone) | BOLD;
        column += prose_put(output, style, tone_sign(explanation.tone));
        column += prose_put(output, style, text_string(&explanation.verdict));
        column += prose_pad(output, GAP);
    }
    prose_wrap(output, column, story->margin, ROLE_TEXT, text_string(&explanation.sentence));
    explanation_free(&explanation);
}

/* One under the other, so that the lanes can be compared address by address. */
static void print_maps(const Story *story) {
    int lanes = replay_lanes(&story->replay);
    Grid maps = grid_new(max_int(story->output->width - story->margin, NARROWEST_MAP), lanes);
    draw_strips(grid_area(&maps), &story->replay);
    for (int lane = 0; lane < lanes; lane++) {
        print_label(story, lane);
        prose_row(story->output, &maps, lane);
    }
    grid_free(&maps);
}

static void print_step(const Story *story) {
    prose_end_line(story->output);
    print_operation(story);
    print_caption(story);
    for (int lane = 0; lane < replay_lanes(&story->replay); lane++) {
        print_explanation(story, lane);
    }
    print_maps(story);
}

static void print_closing(const Story *story) {
    FigureTable table = {0};
    for (int lane = 0; lane < replay_lanes(&story->replay); lane++) {
        figure_table_add(&table, story->replay.lanes.items[lane]->viewer);
    }
    prose_end_line(story->output);
    figure_table_finish(&table, story->output);
}

void print_story(const Job *job, Step last, Output *output) {
    Story story = story_new(job, output);
    print_opening(&story);
    for (Step step = 0; step <= last && output_drain(output); step++) {
        job_show_step(job, step, last);
        advance_to(&story, step);
        print_step(&story);
    }
    print_closing(&story);
    story_free(&story);
}
