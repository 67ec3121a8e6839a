#include "study/duel/board.h"

#include "heap/lists/list.h"

#include <stdlib.h>

Board *board_new(const Rules lanes[SIDE_COUNT], Region region, Step most_steps) {
    Board *board = must_allocate(1, sizeof *board);
    board->script = scenario_new("duel");
    for (Step step = 0; step < most_steps; step++) {
        LIST_PUSH(board->script->ops, (Op){.policy = UNSET});
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        Player *player = &board->players[side];
        player->ledger = ledger_new(board->script);
        player->journal.runner = runner_new(&player->ledger, lanes[side], region, KEEP_NO_BYTES);
    }
    return board;
}

void board_free(Board *board) {
    for (Side side = 0; side < SIDE_COUNT; side++) {
        Player *player = &board->players[side];
        runner_free(player->journal.runner);
        journal_free(&player->journal);
        ledger_free(&player->ledger);
    }
    scenario_free(board->script);
    free(board);
}

bool board_play(Board *board, Side side, Op op) {
    Player *player = &board->players[side];
    board->script->ops.items[player->ledger.reached] = op;
    return journal_step(&player->journal).outcome.result == RESULT_OK;
}

void board_take_back(Board *board, Side side) {
    Player *player = &board->players[side];
    Ledger *ledger = &player->ledger;
    /* With no names, all that a step changes in earlier records is the end of its argument. */
    ledger->records[scenario_op(board->script, ledger->reached)->source].ended = 0;
    ledger->reached--;
    if (!journal_return_to_step(&player->journal, ledger->reached)) {
        fatal_error("a move of the duel could not be taken back");
    }
}

/* A block in use is known by its address in the loser's heap, which pairs it with its twin in the
 * winner's and says nothing of when it came. */
static void add_heap(const Heap *heap, const Ledger *losers, BoardKey *key) {
    LIST_PUSH(*key, heap->policy->roves ? heap->state.rover : 0);
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        LIST_PUSH(*key, block.size);
        LIST_PUSH(*key,
                  block.used ? ledger_address(losers, block.tag, losers->reached) : NO_ADDRESS);
        if (list_has(block)) {
            LIST_PUSH(*key, list_position(heap, block));
        }
    }
}

void board_key(const Board *board, BoardKey *key) {
    key->count = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        add_heap(&board->players[side].journal.runner->heap, &board->players[LOSER].ledger, key);
    }
}
