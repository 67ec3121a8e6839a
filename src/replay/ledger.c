#include "replay/ledger.h"

#include <stdlib.h>

Ledger ledger_new(const Scenario *scenario) {
    Ledger ledger = {.scenario = scenario,
                     .records = must_allocate(scenario_steps(scenario) + 1, sizeof(Record))};
    ledger.records[0].address = NO_ADDRESS;
    return ledger;
}

void ledger_free(Ledger *ledger) {
    free(ledger->records);
    free(ledger->moves.items);
    free(ledger->last_move);
    *ledger = (Ledger){0};
}

/* A binding is no step, so what it drops counts with the next step, or with the last of all. */
static const Aside *bindings_of(const Scenario *scenario, Step step, size_t *count) {
    *count = 0;
    if (scenario->asides.count == 0) {
        return NULL;
    }
    size_t first = scenario_first_aside(scenario, step - 1);
    *count = scenario_asides_end(scenario, step) - first;
    return scenario->asides.items + first;
}

static void drop_name(Ledger *ledger, Step result, Step now) {
    Step origin = ledger->records[result].holds;
    if (!origin) {
        return;
    }
    Record *block = &ledger->records[origin];
    block->holders--;
    if (block->holders == 0 && !block->ended) {
        block->ended = now;
        block->leaked = true;
    }
}

void ledger_append(Ledger *ledger, Outcome outcome) {
    Step step = ++ledger->reached;
    const Op *op = scenario_op(ledger->scenario, step);
    Step argument = ledger_argument(ledger, op);
    Record *record = &ledger->records[step];
    *record = (Record){.address = outcome.address, .result = outcome.result & 3U};

    bool succeeded = outcome.result == RESULT_OK;
    if (succeeded && argument && (op->kind == OP_FREE || op->kind == OP_REALLOC)) {
        ledger->records[argument].ended = step;
    }
    if (outcome.address != NO_ADDRESS) {
        record->holds = step;
        record->request = (uint32_t)op->size;
    } else if (!succeeded && op->kind == OP_REALLOC && op->target == op->argument &&
               scenario_detail(ledger->scenario, op).offset == 0) {
        record->holds = argument;
    }
    if (op->target && record->holds) {
        ledger->records[record->holds].holders++;
    }

    drop_name(ledger, op->drops, step);
    size_t count;
    const Aside *bindings = bindings_of(ledger->scenario, step, &count);
    for (size_t i = 0; i < count; i++) {
        drop_name(ledger, bindings[i].drops, step);
    }
}

void ledger_move(Ledger *ledger, Step origin, uint32_t address) {
    if (!ledger->last_move) {
        ledger->last_move = must_allocate(scenario_steps(ledger->scenario) + 1, sizeof(uint32_t));
    }
    LIST_PUSH(ledger->moves, (Relocation){ledger->reached + 1, address, ledger->last_move[origin]});
    ledger->last_move[origin] = (uint32_t)ledger->moves.count;
}

const Relocation *ledger_last_move(const Ledger *ledger, Step origin, Step now) {
    uint32_t number = ledger->last_move ? ledger->last_move[origin] : 0;
    while (number && ledger->moves.items[number - 1].step > now) {
        number = ledger->moves.items[number - 1].earlier;
    }
    return number ? &ledger->moves.items[number - 1] : NULL;
}

bool ledger_has_moves(const Ledger *ledger, Step after, Step last) {
    size_t low = 0;
    for (size_t high = ledger->moves.count; low < high;) {
        size_t middle = (low + high) / 2;
        if (ledger->moves.items[middle].step > after) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low < ledger->moves.count && ledger->moves.items[low].step <= last;
}

Step ledger_placed_at(const Ledger *ledger, Step origin, Step now) {
    while (origin) {
        const Relocation *move = ledger_last_move(ledger, origin, now);
        if (move) {
            return move->step;
        }
        const Op *op = scenario_op(ledger->scenario, origin);
        Step earlier = op->kind == OP_REALLOC ? ledger_argument(ledger, op) : 0;
        now = origin;
        if (ledger_address(ledger, earlier, now) != ledger->records[origin].address) {
            break;
        }
        origin = earlier;
    }
    return origin;
}

static void add_if_leaked(const Ledger *ledger, Step result, Step step, StepList *leaks) {
    Step origin = ledger->records[result].holds;
    bool is_repeat = leaks->count && leaks->items[leaks->count - 1] == origin;
    if (ledger->records[origin].leaked && ledger->records[origin].ended == step && !is_repeat) {
        LIST_PUSH(*leaks, origin);
    }
}

void ledger_leaks_at(const Ledger *ledger, Step step, StepList *leaks) {
    add_if_leaked(ledger, scenario_op(ledger->scenario, step)->drops, step, leaks);
    size_t count;
    const Aside *bindings = bindings_of(ledger->scenario, step, &count);
    for (size_t i = 0; i < count; i++) {
        add_if_leaked(ledger, bindings[i].drops, step, leaks);
    }
}
