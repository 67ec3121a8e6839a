#include "study/duel/search.h"

#include "study/duel/tiling.h"
#include "study/duel/visits.h"

#include <stdlib.h>

enum { USUAL_UNITS = 16, USUAL_STEPS = 10, USUAL_EFFORT = 20000000, EFFORT_BETWEEN_REPORTS = 4096 };

typedef struct {
    const SearchBounds *bounds;
    DuelWatcher watcher;
    uint64_t effort;
    Step length;     /* of the scenarios being tried */
    MoveList *moves; /* played so far */
    Tiling tiling;
    Board *board;
    Visits visits;
    BoardKey key;
    LIST_OF(Step) sources; /* by block: the step that last returned it, or 0 once it is freed */
} Search;

SearchBounds search_bounds_for(const Rules lanes[SIDE_COUNT], Region region) {
    bool names_rule =
        lanes[LOSER].choice[TRAIT_REALLOC] != UNSET || lanes[WINNER].choice[TRAIT_REALLOC] != UNSET;
    return (SearchBounds){region, USUAL_UNITS, USUAL_STEPS, USUAL_EFFORT, names_rule};
}

static bool is_spent(const Search *search) {
    return search->effort >= search->bounds->most_effort;
}

static bool play(Search *search, Side side, Move move) {
    if (++search->effort % EFFORT_BETWEEN_REPORTS == 0) {
        duel_watcher_tell(search->watcher, search->length, search->effort,
                          search->bounds->most_effort);
    }
    Step source = move.kind == OP_MALLOC ? 0 : search->sources.items[move.block];
    return board_play(search->board, side, move_op(move, source));
}

static bool has_room(Search *search, Side side, Move move) {
    bool has = play(search, side, move);
    board_take_back(search->board, side);
    return has;
}

/* Only the last step of a shortest duel fails, or it could have ended sooner. Where a request fits,
 * so does a smaller one; so sizes go down until the loser has room. */
static bool finish_with(Search *search, Move request) {
    for (uint32_t units = search->tiling.most; units >= search->tiling.least; units--) {
        request.size = tiling_request(&search->tiling, units);
        if (has_room(search, LOSER, request)) {
            return false;
        }
        if (has_room(search, WINNER, request)) {
            LIST_PUSH(*search->moves, request);
            return true;
        }
    }
    return false;
}

static bool explore(Search *search);

static bool explore_after(Search *search, Move move) {
    size_t blocks = search->sources.count;
    if (move.kind == OP_MALLOC) {
        LIST_PUSH(search->sources, 0);
    }
    Step source = search->sources.items[move.block];
    LIST_PUSH(*search->moves, move);
    search->sources.items[move.block] = move.kind == OP_FREE ? 0 : (Step)search->moves->count;
    if (explore(search)) {
        return true;
    }
    search->sources.items[move.block] = source;
    search->sources.count = blocks;
    search->moves->count--;
    return false;
}

typedef enum { NO_ROOM, DEAD_END, FOUND } Lead;

static Lead follow(Search *search, Move move) {
    Lead lead = NO_ROOM;
    if (play(search, WINNER, move)) {
        if (play(search, LOSER, move)) {
            lead = explore_after(search, move) ? FOUND : DEAD_END;
        }
        board_take_back(search->board, LOSER);
    }
    board_take_back(search->board, WINNER);
    return lead;
}

static bool go_on_with(Search *search, Move request) {
    Lead lead = DEAD_END;
    for (uint32_t units = search->tiling.least; units <= search->tiling.most && lead == DEAD_END;
         units++) {
        request.size = tiling_request(&search->tiling, units);
        lead = follow(search, request);
    }
    return lead == FOUND;
}

static bool is_worth_exploring(Search *search, Step steps_left) {
    /* The last step costs less to try again than to remember. */
    if (steps_left == 1) {
        return true;
    }
    board_key(search->board, &search->key);
    return visits_add(&search->visits, &search->key, steps_left);
}

static Move move_of(OpKind kind, size_t block) {
    return (Move){.kind = kind, .block = (uint32_t)block, .policy = UNSET};
}

/* Whether the moves so far begin a duel of the length being tried. If so, the rest is added. */
static bool explore(Search *search) {
    Step steps_left = search->length - (Step)search->moves->count;
    if (is_spent(search) || !is_worth_exploring(search, steps_left)) {
        return false;
    }
    bool (*try_sizes)(Search *, Move) = steps_left == 1 ? finish_with : go_on_with;
    size_t blocks = search->sources.count;
    bool is_found = try_sizes(search, move_of(OP_MALLOC, blocks));
    for (size_t block = 0; !is_found && block < blocks; block++) {
        if (search->sources.items[block]) {
            is_found =
                (steps_left > 1 && follow(search, move_of(OP_FREE, block)) == FOUND) ||
                (search->bounds->reallocates && try_sizes(search, move_of(OP_REALLOC, block)));
        }
    }
    return is_found;
}

static bool search_tiling(Search *search, Duel *duel, Tiling tiling) {
    search->tiling = tiling;
    search->board = board_new(duel->lanes, tiling.region, search->length);
    bool is_found = explore(search);
    if (is_found) {
        duel->region = tiling.region;
    }
    visits_free(&search->visits);
    board_free(search->board);
    return is_found;
}

bool duel_search(Duel *duel, const SearchBounds *bounds, DuelWatcher watcher,
                 Step *steps_ruled_out) {
    TilingList tilings = tilings_for(duel->lanes, bounds->region, bounds->most_units);
    Search search = {.bounds = bounds, .watcher = watcher, .moves = &duel->moves};
    bool is_found = false;
    while (!is_found && !is_spent(&search) && search.length < bounds->most_steps) {
        search.length++;
        for (size_t i = 0; !is_found && i < tilings.count; i++) {
            is_found = search_tiling(&search, duel, tilings.items[i]);
        }
    }
    *steps_ruled_out = search.length - (is_found || is_spent(&search));
    free(search.sources.items);
    free(search.key.items);
    free(tilings.items);
    return is_found;
}

void search_add_scope(const SearchBounds *bounds, Text *out) {
    text_add(out, bounds->reallocates ? "malloc, realloc and free" : "malloc and free");
    text_add(out, " whose blocks are whole units, in ");
    if (bounds->region.kind == REGION_FIXED) {
        text_addf(out, "%s B cut into", grouped(bounds->region.size).text);
    } else {
        text_add(out, "a region of");
    }
    text_addf(out, " %s to %s equal units", grouped(tilings_least_units(bounds->region)).text,
              grouped(bounds->most_units).text);
}
