/* On paper all parts of a question are in view at once, so a part must not show by being there
 * how an earlier one comes out. The edge is therefore asked along with the hole. */
#include "cli/worksheet/worksheet.h"

#include "cli/worksheet/markdown.h"
#include "replay/replay.h"
#include "replay/title.h"
#include "replay/units.h"
#include "study/quiz/primer.h"
#include "study/quiz/selection.h"

#include <stdlib.h>
#include <string.h>

#define BLANK "\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_"

typedef struct {
    WorksheetPlan plan;
    Replay replay;
    uint32_t questions;
    Text *out;
} Paper;

static void add_choices(const Poser *poser, Text *out) {
    text_add(out, " Circle one: ");
    for (int i = 0; i < poser->offer_count; i++) {
        text_add(out, i ? " / " : "");
        poser_add_answer(poser, (uint64_t)poser->offers[i].key, out);
    }
}

static void add_part(const Puzzle *puzzle, const Poser *poser, Text *out) {
    if (poser->topic == TOPIC_SIZE) {
        text_add(out, puzzle_poser(puzzle, TOPIC_PLACE) || !puzzle->facts.placed.size
                          ? "How large is the whole block that it gets, or would need?"
                          : "How large is the whole block that it takes?");
    } else {
        markdown_add_text(poser->prompt.bytes, out);
    }
    /* What the other questions are given is in the rules and the table. */
    if ((poser->topic == TOPIC_PLACE || poser->topic == TOPIC_COMPACTION) && poser->given.length) {
        text_add(out, " ");
        markdown_add_text(poser->given.bytes, out);
    }
    text_add(out, "\n\n  ");
    if (poser->offer_count) {
        add_choices(poser, out);
    } else {
        text_add(out, lane_counts_in_k(puzzle->lane) ? " " BLANK : " " BLANK " B");
    }
    if (poser->topic == TOPIC_PLACE && puzzle->facts.policy->hugs_edge) {
        text_add(out, "\n\n   If it has an end of a hole to choose, which? " BLANK);
    }
}

static void add_answer(const Poser *poser, Text *out) {
    text_add(out, "**");
    size_t start = out->length;
    poser_add_answer(poser, poser->right, out);
    if (out->bytes[start] >= 'a') {
        out->bytes[start] -= 'a' - 'A';
    }
    text_add(out, ".** ");
    markdown_add_text(poser->working.bytes, out);
}

static void add_solution(const Puzzle *puzzle, const Poser *poser, Text *out) {
    add_answer(poser, out);
    const Poser *edge = puzzle_poser(puzzle, TOPIC_EDGE);
    if (poser->topic == TOPIC_PLACE && edge) {
        text_add(out, " ");
        add_answer(edge, out);
    } else if (poser->topic == TOPIC_PLACE && puzzle->facts.policy->hugs_edge) {
        text_add(out, " There is no end to choose.");
    }
}

static void add_question(Paper *paper, Lane *lane, Step step) {
    Text *out = paper->out;
    Text op = {0};
    scenario_add_op_text(lane_scenario(lane), step, &op);
    text_addf(out, "### Question %u: ", ++paper->questions);
    markdown_add_code(op.bytes, out);
    text_addf(out, " (step %s)\n\n", grouped(step).text);
    text_free(&op);
    Puzzle puzzle = puzzle_pose(lane, step);
    worksheet_add_heap(&puzzle, out);
    for (int i = 0, part = 0; i < puzzle.count; i++) {
        const Poser *poser = &puzzle.posers[i];
        if (poser->topic != TOPIC_EDGE || !puzzle_poser(&puzzle, TOPIC_PLACE)) {
            text_addf(out, "%d. ", ++part);
            (paper->plan.is_key ? add_solution : add_part)(&puzzle, poser, out);
            text_add(out, "\n\n");
        }
    }
    puzzle_free(&puzzle);
}

static void add_rules(const Lane *lane, const StepList *steps, Text *out) {
    const Heap *heap = lane_heap(lane);
    bool resizes = false;
    uint32_t policies = 0;
    for (size_t i = 0; i < steps->count; i++) {
        const Op *op = scenario_op(lane_scenario(lane), steps->items[i]);
        resizes |= op->kind == OP_REALLOC;
        policies |= op->policy != UNSET && !heap->layout->policy ? 1U << op->policy : 0;
    }
    Text rules = {0};
    primer_add_all(heap, resizes, &rules);
    for (int choice = 0; choice < policy_count(); choice++) {
        if (policies >> choice & 1 && policy_at(choice) != heap->policy) {
            text_add(&rules, "\n");
            primer_add_policy(heap, policy_at(choice), &rules);
        }
    }
    char *rest = NULL;
    for (char *line = strtok_r(rules.bytes, "\n", &rest); line;
         line = strtok_r(NULL, "\n", &rest)) {
        text_addf(out, "- %s\n", line);
    }
    text_free(&rules);
}

static void add_lane(Paper *paper, Lane *lane) {
    Text *out = paper->out;
    Selection selection = select_steps(lane, paper->plan.last, paper->plan.most);
    if (selection.steps.count) {
        text_add(out, "## The heap: ");
        if (replay_common_layout(&paper->replay) && rules_have(lane->rules, TRAIT_POLICY)) {
            text_addf(out, "%s, ", rules_layout(lane->rules)->label.title);
        }
        replay_add_lane_title(&paper->replay, lane, out);
        text_add(out, "\n\n");
        add_rules(lane, &selection.steps, out);
        text_addf(out,
                  "\nEach question shows the heap as it is at that point, from left to right%s. "
                  "Sizes are in bytes%s, and count the whole block.\n\n",
                  selection.is_all ? "" : ", and the steps are a selection",
                  lane_counts_in_k(lane) ? " (K is 1,024, and M is 1,024K)" : "");
    }
    for (size_t i = 0; i < selection.steps.count; i++) {
        add_question(paper, lane, selection.steps.items[i]);
    }
    free(selection.steps.items);
}

uint32_t worksheet_add(const Job *job, WorksheetPlan plan, Text *out) {
    const Scenario *scenario = job->scenario;
    Paper paper = {plan, replay_new(scenario, &job->lanes, job->region), .out = out};
    text_add(out, plan.is_key ? "# Answers: " : "# Worksheet: ");
    markdown_add_text(scenario->title ? scenario->title : scenario->origin, out);
    text_add(out, plan.is_key ? "\n\n" : "\n\nName: " BLANK BLANK "\n\n");
    job_scout(job, &paper.replay, plan.last);
    for (size_t i = 0; i < paper.replay.lanes.count; i++) {
        Lane *lane = paper.replay.lanes.items[i];
        if (lane_runs(lane)) {
            add_lane(&paper, lane);
        }
    }
    /* One newline ends the file. */
    out->bytes[--out->length] = '\0';
    replay_free(&paper.replay);
    return paper.questions;
}
