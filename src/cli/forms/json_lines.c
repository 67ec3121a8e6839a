/* An object for each step and lane, then a summary for each lane. Keys may be added, but scripts
 * rely on those that are here. */
#include "cli/forms/forms.h"
#include "cli/forms/trial.h"
#include "cli/printing/json.h"
#include "heap/decode.h"
#include "replay/figures.h"
#include "scenario/settings/choice.h"

#include <stdlib.h>

typedef LIST_OF(Trial *) TrialList;

static const char *const RESULT_NAMES[] = {
    [RESULT_OK] = "ok", [RESULT_FAILED] = "failed", [RESULT_INVALID] = "invalid"};

static void begin_line(const Trial *trial, Text *out) {
    json_open(out, NULL, '{');
    json_number(out, "lane", trial->lane);
}

static void end_line(Text *out) {
    json_close(out, '}');
    text_add(out, "\n");
}

static bool size_overflows(const Scenario *scenario, const Op *op) {
    OpDetail detail = scenario_detail(scenario, op);
    return op->kind == OP_CALLOC && detail.count && detail.each > UINT64_MAX / detail.count;
}

static void add_operation(const Scenario *scenario, const Op *op, Text *out) {
    NameId name = op->target ? op->target : op->argument;
    json_string(out, "op", op_kind_name((OpKind)op->kind));
    if (name) {
        json_string(out, "name", scenario_name(scenario, name).text);
    } else {
        json_null(out, "name");
    }
    if (size_overflows(scenario, op)) {
        json_null(out, "size");
    } else if (op_kind_requests((OpKind)op->kind) || op->kind == OP_WRITE) {
        json_number(out, "size", op->size);
    }
}

static void add_result(const Op *op, const Report *report, Text *out) {
    json_string(out, "result", RESULT_NAMES[report->outcome.result]);
    if (op->kind == OP_CHECK) {
        json_bool(out, "valid", report->is_valid);
    }
    if (op->kind == OP_COMPACT) {
        json_number(out, "moved", report->moved);
    }
    if (!op_kind_requests((OpKind)op->kind)) {
        return;
    }
    if (report->outcome.address == NO_ADDRESS) {
        json_null(out, "addr");
    } else {
        json_number(out, "addr", report->outcome.address);
    }
    json_number(out, "visited", report->outcome.visited);
}

static void add_blocks(const Heap *heap, Text *out) {
    json_open(out, "blocks", '[');
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        uint8_t header[LARGEST_HEADER];
        heap_read_bytes(heap, block.at, heap_header_of(heap, block), header);
        json_open(out, NULL, '{');
        json_number(out, "at", block.at);
        json_number(out, "size", block.size);
        json_bool(out, "used", block.used);
        json_hex(out, "header", header, heap_header_of(heap, block));
        json_close(out, '}');
    }
    json_close(out, ']');
}

static void run_and_add_step(const Trial *trial, bool with_blocks, Text *out) {
    const Scenario *scenario = trial->ledger.scenario;
    Report report = runner_step(trial->runner);
    Step step = trial->runner->tally.step;
    begin_line(trial, out);
    json_number(out, "step", step);
    add_operation(scenario, scenario_op(scenario, step), out);
    add_result(scenario_op(scenario, step), &report, out);
    if (with_blocks) {
        add_blocks(&trial->runner->heap, out);
    }
    end_line(out);
}

static void add_figures(const Figures *figures, Text *out) {
    json_number(out, "steps", figures->tally.step);
    json_number(out, "failed", figures->tally.failed);
    json_number(out, "invalid", figures->tally.invalid);
    json_number(out, "region", figures->region);
    json_number(out, "peak_live", figures->tally.peak_live);
    json_number(out, "live", figures->tally.live);
    json_number(out, "padding", figures->padding);
    json_number(out, "metadata", figures->metadata);
    json_number(out, "free", figures->free);
    json_number(out, "largest_free", figures->largest_free);
    json_number(out, "visited", figures->tally.visited);
    if (figures->side) {
        json_number(out, "side_metadata", figures->side);
    }
}

static void add_summary(const Trial *trial, Text *out) {
    const Rules *rules = &trial->runner->heap.rules;
    Figures figures = figures_of(trial->runner);
    begin_line(trial, out);
    json_open(out, "summary", '{');
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        int choice = rules->choice[trait];
        if (choice != UNSET && trait_is_number(trait)) {
            json_number(out, trait_name(trait), (uint64_t)choice);
        } else if (choice != UNSET || trait == TRAIT_POLICY) {
            json_string(out, trait_name(trait), choice_word(trait, choice).text);
        }
    }
    add_figures(&figures, out);
    json_close(out, '}');
    end_line(out);
}

static TrialList start_trials(const Job *job, Keeping keeping) {
    TrialList trials = {0};
    for (size_t lane = 0; lane < job->lanes.count; lane++) {
        Trial *trial = trial_new(job, lane, keeping);
        if (trial) {
            LIST_PUSH(trials, trial);
        }
    }
    return trials;
}

static void print_steps(const Job *job, Step last, bool with_blocks, Output *output) {
    TrialList trials = start_trials(job, with_blocks ? KEEP_BYTES : KEEP_NO_BYTES);
    for (Step done = 0; done < last && output_drain(output); done++) {
        job_show_step(job, done, last);
        for (size_t i = 0; i < trials.count; i++) {
            run_and_add_step(trials.items[i], with_blocks, &output->pending);
        }
    }
    for (size_t i = 0; i < trials.count; i++) {
        add_summary(trials.items[i], &output->pending);
        trial_free(trials.items[i]);
    }
    free(trials.items);
}

void print_json(const Job *job, Step last, Output *output) {
    print_steps(job, last, false, output);
}

void print_json_with_blocks(const Job *job, Step last, Output *output) {
    print_steps(job, last, true, output);
}

void print_json_summaries(const Job *job, Step last, Output *output) {
    for (size_t lane = 0; lane < job->lanes.count && output_flush(output); lane++) {
        Trial *trial = trial_after(job, lane, last, KEEP_NO_BYTES);
        if (trial) {
            add_summary(trial, &output->pending);
        }
        trial_free(trial);
    }
}
