/* Running one operation: from names to addresses, into the allocator, and onto the books. */
#include "replay/runner.h"
#include "support/bounds.h"

/* A payload is filled with its name's initial, so that data can be recognised among the bytes. */
static uint8_t filling_for(const Scenario *scenario, const Op *op) {
    uint8_t initial = (uint8_t)scenario_name(scenario, op->target).text[0];
    return initial ? initial : '#';
}

static void fill_payload(Runner *runner, const Op *op, uint32_t address, uint32_t from) {
    if (address != NO_ADDRESS && from < op->size && heap_keeps_data(&runner->heap)) {
        heap_fill(&runner->heap, address + from, (uint32_t)op->size - from,
                  filling_for(runner->ledger->scenario, op));
    }
}

static Misuse misuse_of(const Runner *runner, const Op *op, Step argument, int64_t offset) {
    if (argument && ledger_is_freed(runner->ledger, argument, runner->tally.step)) {
        return MISUSE_FREED;
    }
    if (op->kind != OP_WRITE) {
        return offset ? MISUSE_OFFSET : MISUSE_NONE;
    }
    if (!argument) {
        return MISUSE_NULL;
    }
    int64_t room = runner_request(runner, argument) - offset;
    return offset < 0 || room < 0 || op->size > (uint64_t)room ? MISUSE_BOUNDS : MISUSE_NONE;
}

static Report resolve_pointer(const Runner *runner, const Op *op) {
    const Ledger *ledger = runner->ledger;
    Report report = {.outcome = no_block(RESULT_OK), .argument = ledger_argument(ledger, op)};
    int64_t offset = scenario_detail(ledger->scenario, op).offset;
    if (report.argument) {
        uint32_t address = ledger_address(ledger, report.argument, runner->tally.step);
        report.pointer = offset > INT64_MAX - address ? INT64_MAX : address + offset;
    }
    report.misuse = misuse_of(runner, op, report.argument, offset);
    return report;
}

static bool is_valid_pointer(const Heap *heap, const Report *report) {
    return report->argument && report->pointer >= 0 && report->pointer < heap->state.size &&
           heap_block_of(heap, (uint32_t)report->pointer).size;
}

static Outcome call_allocator(Runner *runner, const Op *op, const Report *report) {
    Heap *heap = &runner->heap;
    uint32_t address = report->argument ? (uint32_t)report->pointer : NO_ADDRESS;
    Request request = {op->size, op->policy == UNSET ? NULL : policy_at(op->policy),
                       runner->tally.step + 1};
    if (op->kind == OP_FREE) {
        return heap_free(heap, address);
    }
    if (op->kind == OP_CALLOC) {
        OpDetail detail = scenario_detail(runner->ledger->scenario, op);
        request.size = detail.each;
        return heap_calloc(heap, detail.count, request);
    }
    Outcome outcome = heap_realloc(heap, address, request);
    fill_payload(runner, op, outcome.address,
                 report->argument ? runner_request(runner, report->argument) : 0);
    return outcome;
}

static void note_move(void *context, Block moved) {
    Runner *runner = context;
    if (runner->ledger->reached == runner->tally.step && !block_is_reserved(moved)) {
        ledger_move(runner->ledger, moved.tag, heap_payload(&runner->heap, moved));
    }
}

static void count_step(Runner *runner, const Op *op, const Report *report) {
    Tally *tally = &runner->tally;
    Result result = report->outcome.result;
    tally->step++;
    tally->visited += report->outcome.visited;
    tally->failed += result == RESULT_FAILED;
    tally->invalid += result == RESULT_INVALID;
    if (result == RESULT_FAILED && !tally->first_failure) {
        tally->first_failure = tally->step;
    }
    if (result == RESULT_OK && report->argument &&
        (op->kind == OP_FREE || op->kind == OP_REALLOC)) {
        tally->live -= runner_request(runner, report->argument);
    }
    if (report->outcome.address != NO_ADDRESS) {
        tally->live += (uint32_t)op->size;
        tally->peak_live = max_u32(tally->peak_live, tally->live);
    }
}

/* What a later step will need is far apart in memory. Asking early lets the loads overlap. */
static void prefetch_ahead(Runner *runner) {
    enum { RECORDS_AHEAD = 8, BLOCKS_AHEAD = 3, FITS_THE_CACHE = 20000 };
    const Ledger *ledger = runner->ledger;
    Step step = runner->tally.step;
    if (index_blocks(&runner->index) < FITS_THE_CACHE ||
        scenario_steps(ledger->scenario) - step < RECORDS_AHEAD) {
        return;
    }
    const Record *record =
        &ledger->records[scenario_op(ledger->scenario, step + RECORDS_AHEAD)->source];
    __builtin_prefetch(record);
    __builtin_prefetch(record + 1);
    Step source = scenario_op(ledger->scenario, step + BLOCKS_AHEAD)->source;
    if (source && source <= step) {
        index_prefetch(&runner->index, ledger->records[source].address);
    }
}

Report runner_step(Runner *runner) {
    const Op *op = scenario_op(runner->ledger->scenario, runner->tally.step + 1);
    Report report = resolve_pointer(runner, op);

    prefetch_ahead(runner);
    if (op->kind == OP_CHECK) {
        report.is_valid = is_valid_pointer(&runner->heap, &report);
    } else if (op->kind == OP_COMPACT) {
        report.moved = heap_compact(&runner->heap, note_move, runner);
    } else if (report.misuse) {
        report.outcome.result = RESULT_INVALID;
    } else if (op->kind == OP_WRITE) {
        heap_fill(&runner->heap, (uint32_t)report.pointer, (uint32_t)op->size, WRITTEN_BYTE);
    } else {
        report.outcome = call_allocator(runner, op, &report);
    }
    count_step(runner, op, &report);
    if (runner->ledger->reached < runner->tally.step) {
        ledger_append(runner->ledger, report.outcome);
    }
    return report;
}

void runner_run_to(Runner *runner, Step last) {
    while (runner->tally.step < last) {
        runner_step(runner);
    }
}
