#include "study/duel/shrink.h"

#include "replay/runner.h"

#include <stdlib.h>

enum { STEPS_BETWEEN_REPORTS = 1 << 14 };

/* Replays one side from the start until a request fails, and returns that step, or 0 if it gets
 * through step `last`. The ledger must be new. */
static Step first_failure(const Duel *duel, Side side, Ledger *ledger, Step last,
                          DuelWatcher watcher) {
    Runner *runner = runner_new(ledger, duel->lanes[side], duel->region, KEEP_NO_BYTES);
    while (!runner->tally.failed && runner->tally.step < last) {
        runner_step(runner);
        if (runner->tally.step % STEPS_BETWEEN_REPORTS == 0) {
            duel_watcher_tell(watcher, last, runner->tally.step, last);
        }
    }
    Step failure = runner->tally.first_failure;
    runner_free(runner);
    return failure;
}

/* What a step did to the heap. `returns` and `releases` tell whether it made and ended a block. */
static Move move_at(const Scenario *scenario, Step step, bool returns, bool releases) {
    const Op *op = scenario_op(scenario, step);
    OpKind request = op->kind == OP_CALLOC ? OP_CALLOC : releases ? OP_REALLOC : OP_MALLOC;
    return (Move){.kind = returns ? request : OP_FREE,
                  .size = op->size,
                  .count = scenario_detail(scenario, op).count,
                  .policy = returns ? op->policy : UNSET,
                  .was = step};
}

/* Until a request fails, both lanes agree on which steps count and which block each one means. */
static void take_moves(Duel *duel, const Ledger *winners, Step last) {
    uint32_t *block_of = must_allocate((size_t)last + 1, sizeof *block_of);
    uint32_t blocks = 0;
    for (Step step = 1; step <= last; step++) {
        const Op *op = scenario_op(winners->scenario, step);
        const Record *record = &winners->records[step];
        Step argument = ledger_argument(winners, op);
        bool releases = argument && record->result == RESULT_OK &&
                        (op->kind == OP_FREE || op->kind == OP_REALLOC);
        bool returns = record->address != NO_ADDRESS;
        if (op->kind == OP_COMPACT) {
            /* A block number of its own lets it be cut like any other move. */
            LIST_PUSH(duel->moves,
                      (Move){.kind = OP_COMPACT, .block = blocks++, .policy = UNSET, .was = step});
        } else if (releases || returns) {
            Move move = move_at(winners->scenario, step, returns, releases);
            move.block = block_of[step] = releases ? block_of[argument] : blocks++;
            LIST_PUSH(duel->moves, move);
        }
    }
    free(block_of);
}

bool duel_take(Duel *duel, const Scenario *scenario, Step last, DuelWatcher watcher,
               Step failures[SIDE_COUNT]) {
    Ledger ledgers[SIDE_COUNT];
    for (Side side = 0; side < SIDE_COUNT; side++) {
        ledgers[side] = ledger_new(scenario);
        failures[side] = first_failure(duel, side, &ledgers[side], last, watcher);
    }
    bool is_duel = failures[LOSER] && !failures[WINNER];
    if (is_duel) {
        take_moves(duel, &ledgers[WINNER], failures[LOSER]);
    }
    ledger_free(&ledgers[LOSER]);
    ledger_free(&ledgers[WINNER]);
    return is_duel;
}

/* What is dropped together: a run of moves, or all the moves of a run of blocks. */
typedef enum { BY_BLOCK, BY_MOVE } Grain;

typedef struct {
    Grain grain;
    size_t start, length;
} Cut;

typedef struct {
    uint32_t number; /* in the candidate */
    Step source;     /* the candidate's step that last returned it, or 0 */
} Survivor;

typedef struct {
    Duel *duel;
    DuelWatcher watcher;
    size_t blocks;
    MoveList candidate;
    Scenario *script;    /* the candidate's operations */
    Survivor *survivors; /* by the duel's block numbers */
} Shrinker;

static size_t blocks_in(const MoveList *moves) {
    size_t blocks = 0;
    for (size_t i = 0; i < moves->count; i++) {
        blocks += moves->items[i].block == blocks;
    }
    return blocks;
}

static void make_candidate(Shrinker *shrinker, Cut cut) {
    const MoveList *moves = &shrinker->duel->moves;
    uint32_t blocks = 0;
    shrinker->candidate.count = shrinker->script->ops.count = 0;
    for (size_t block = 0; block < shrinker->blocks; block++) {
        shrinker->survivors[block] = (Survivor){0};
    }
    for (size_t i = 0; i < moves->count; i++) {
        Move move = moves->items[i];
        Survivor *survivor = &shrinker->survivors[move.block];
        size_t place = cut.grain == BY_BLOCK ? move.block : i;
        bool is_cut = place >= cut.start && place < cut.start + cut.length;
        if (is_cut || (move.kind == OP_FREE && !survivor->source)) {
            continue;
        }
        if (!survivor->source) {
            survivor->number = blocks++;
            move.kind = move.kind == OP_REALLOC ? OP_MALLOC : move.kind;
        }
        move.block = survivor->number;
        LIST_PUSH(shrinker->candidate, move);
        LIST_PUSH(shrinker->script->ops, move_op(move, survivor->source));
        survivor->source = scenario_steps(shrinker->script);
    }
}

static Step first_failure_in(const Shrinker *shrinker, Side side, Step last) {
    Ledger ledger = ledger_new(shrinker->script);
    Step failure = first_failure(shrinker->duel, side, &ledger, last, (DuelWatcher){0});
    ledger_free(&ledger);
    return failure;
}

/* The step at which the loser is first to fail, or 0. A duel can end there, whatever follows. */
static Step length_of_duel(const Shrinker *shrinker) {
    Step length = first_failure_in(shrinker, LOSER, scenario_steps(shrinker->script));
    return length && !first_failure_in(shrinker, WINNER, length) ? length : 0;
}

/* Dropping a block that is never reallocated is the same as dropping its first move. */
static bool is_left_to_moves(const MoveList *moves, Cut cut) {
    bool is_left = cut.grain == BY_BLOCK && cut.length == 1;
    for (size_t i = 0; is_left && i < moves->count; i++) {
        is_left = moves->items[i].block != cut.start || moves->items[i].kind != OP_REALLOC;
    }
    return is_left;
}

static bool try_cut(Shrinker *shrinker, Cut cut) {
    make_candidate(shrinker, cut);
    Step length = length_of_duel(shrinker);
    if (length) {
        MoveList old = shrinker->duel->moves;
        shrinker->candidate.count = length;
        shrinker->duel->moves = shrinker->candidate;
        shrinker->candidate = old;
        shrinker->blocks = blocks_in(&shrinker->duel->moves);
    }
    return length > 0;
}

static size_t count_of(const Shrinker *shrinker, Grain grain) {
    return grain == BY_BLOCK ? shrinker->blocks : shrinker->duel->moves.count;
}

static void sweep(Shrinker *shrinker, Grain grain, size_t length) {
    for (Cut cut = {grain, 0, length}; cut.start < count_of(shrinker, grain);) {
        duel_watcher_tell(shrinker->watcher, shrinker->duel->moves.count, cut.start,
                          count_of(shrinker, grain));
        if (is_left_to_moves(&shrinker->duel->moves, cut) || !try_cut(shrinker, cut)) {
            cut.start += length;
        }
    }
}

/* Long cuts come first, since each try costs a replay. Cutting whole blocks keeps requests with
 * their frees, which is far likelier to leave the winner room. */
void duel_shrink(Duel *duel, DuelWatcher watcher) {
    Shrinker shrinker = {duel, watcher, blocks_in(&duel->moves), .script = scenario_new("duel")};
    shrinker.survivors = must_allocate(shrinker.blocks + 1, sizeof *shrinker.survivors);
    LIST_RESERVE(shrinker.candidate, duel->moves.count);
    size_t length = duel->moves.count;
    size_t before;
    do {
        before = duel->moves.count;
        length = ((length < before ? length : before) + 1) / 2;
        sweep(&shrinker, BY_BLOCK, length);
        sweep(&shrinker, BY_MOVE, length);
    } while (length > 1 || duel->moves.count < before);
    free(shrinker.survivors);
    free(shrinker.candidate.items);
    scenario_free(shrinker.script);
}
