#include "study/duel/shrink.h"

#include "replay/runner.h"

#include <stdlib.h>

enum { STEPS_BETWEEN_REPORTS = 1 << 14 };

typedef struct {
    Ledger ledgers[SIDE_COUNT];
    Runner *runners[SIDE_COUNT];
} Race;

static void race_start(Race *race, const Duel *duel, const Scenario *scenario) {
    for (Side side = 0; side < SIDE_COUNT; side++) {
        race->ledgers[side] = ledger_new(scenario);
        race->runners[side] =
            runner_new(&race->ledgers[side], duel->lanes[side], duel->region, KEEP_NO_BYTES);
    }
}

static void race_end(Race *race) {
    for (Side side = 0; side < SIDE_COUNT; side++) {
        runner_free(race->runners[side]);
        ledger_free(&race->ledgers[side]);
    }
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
        if (!releases && !returns) {
            continue;
        }
        block_of[step] = releases ? block_of[argument] : blocks++;
        OpKind kind = op->kind == OP_CALLOC ? OP_CALLOC : releases ? OP_REALLOC : OP_MALLOC;
        LIST_PUSH(duel->moves, (Move){.kind = returns ? kind : OP_FREE,
                                      .block = block_of[step],
                                      .size = op->size,
                                      .count = scenario_detail(winners->scenario, op).count,
                                      .policy = returns ? op->policy : UNSET,
                                      .was = step});
    }
    free(block_of);
}

bool duel_take(Duel *duel, const Scenario *scenario, Step last, DuelWatcher watcher,
               Step failures[SIDE_COUNT]) {
    Race race;
    race_start(&race, duel, scenario);
    for (Step step = 1; step <= last; step++) {
        runner_step(race.runners[LOSER]);
        runner_step(race.runners[WINNER]);
        if (step % STEPS_BETWEEN_REPORTS == 0) {
            duel_watcher_tell(watcher, last, step, last);
        }
    }
    failures[LOSER] = race.runners[LOSER]->tally.first_failure;
    failures[WINNER] = race.runners[WINNER]->tally.first_failure;
    bool is_duel = failures[LOSER] && !failures[WINNER];
    if (is_duel) {
        take_moves(duel, &race.ledgers[WINNER], failures[LOSER]);
    }
    race_end(&race);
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
} Standing;

typedef struct {
    Duel *duel;
    DuelWatcher watcher;
    size_t blocks;
    MoveList candidate;
    Scenario *script;    /* the candidate's operations */
    Standing *standings; /* by the duel's block numbers */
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
        shrinker->standings[block] = (Standing){0};
    }
    for (size_t i = 0; i < moves->count; i++) {
        Move move = moves->items[i];
        Standing *standing = &shrinker->standings[move.block];
        size_t place = cut.grain == BY_BLOCK ? move.block : i;
        bool is_cut = place >= cut.start && place < cut.start + cut.length;
        if (is_cut || (move.kind == OP_FREE && !standing->source)) {
            continue;
        }
        if (!standing->source) {
            standing->number = blocks++;
            move.kind = move.kind == OP_REALLOC ? OP_MALLOC : move.kind;
        }
        move.block = standing->number;
        LIST_PUSH(shrinker->candidate, move);
        LIST_PUSH(shrinker->script->ops, move_op(move, standing->source));
        standing->source = scenario_steps(shrinker->script);
    }
}

/* The step at which the loser is first to fail, or 0. A duel can end there, whatever follows. */
static Step length_of_duel(const Duel *duel, const Scenario *script) {
    Race race;
    race_start(&race, duel, script);
    const Tally *losers = &race.runners[LOSER]->tally;
    while (!losers->failed && losers->step < scenario_steps(script) &&
           runner_step(race.runners[WINNER]).outcome.result == RESULT_OK) {
        runner_step(race.runners[LOSER]);
    }
    Step length = losers->first_failure;
    race_end(&race);
    return length;
}

static bool try_cut(Shrinker *shrinker, Cut cut) {
    make_candidate(shrinker, cut);
    Step length = length_of_duel(shrinker->duel, shrinker->script);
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
        if (!try_cut(shrinker, cut)) {
            cut.start += length;
        }
    }
}

/* Long cuts come first, since each try costs a replay. Cutting whole blocks keeps requests with
 * their frees, which is far likelier to leave the winner room. */
static void shrink_once(Shrinker *shrinker) {
    const MoveList *moves = &shrinker->duel->moves;
    size_t length = moves->count;
    do {
        length = ((length < moves->count ? length : moves->count) + 1) / 2;
        sweep(shrinker, BY_BLOCK, length);
        sweep(shrinker, BY_MOVE, length);
    } while (length > 1);
}

void duel_shrink(Duel *duel, DuelWatcher watcher) {
    Shrinker shrinker = {duel, watcher, blocks_in(&duel->moves), .script = scenario_new("duel")};
    shrinker.standings = must_allocate(shrinker.blocks + 1, sizeof *shrinker.standings);
    size_t before;
    do {
        before = duel->moves.count;
        shrink_once(&shrinker);
    } while (duel->moves.count < before);
    free(shrinker.standings);
    free(shrinker.candidate.items);
    scenario_free(shrinker.script);
}
