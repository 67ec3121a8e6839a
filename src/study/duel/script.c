#include "study/duel/script.h"

#include "scenario/load.h"
#include "study/duel/captions.h"
#include "study/duel/naming.h"
#include "study/duel/shrink.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { LETTERS = 26, COMMENT_WIDTH = 78, COMMENT_COLUMN = 32 };

/* a to z, then a2 to z2, and so on. */
static void add_block_name(uint32_t block, Text *out) {
    text_add_char(out, 'a' + block % LETTERS);
    if (block >= LETTERS) {
        text_addf(out, "%" PRIu32, block / LETTERS + 1);
    }
}

static void add_call(Move move, Text *out) {
    if (op_kind_requests(move.kind)) {
        add_block_name(move.block, out);
        text_add(out, " = ");
    }
    text_addf(out, "%s(", op_kind_name(move.kind));
    if (move.kind == OP_FREE || move.kind == OP_REALLOC) {
        add_block_name(move.block, out);
        text_add(out, move.kind == OP_FREE ? "" : ", ");
    }
    if (move.kind == OP_CALLOC) {
        text_addf(out, "%" PRIu64 ", %" PRIu64, move.count, move.size / move.count);
    } else if (op_kind_requests(move.kind)) {
        text_addf(out, "%" PRIu64, move.size);
    }
    text_add(out, ")");
}

static void add_move(Move move, Text *out) {
    size_t start = out->length;
    add_call(move, out);
    if (move.policy != UNSET) {
        text_addf(out, " using %s", trait_choice(TRAIT_POLICY, move.policy)->name);
    }
    if (move.was) {
        int gap = COMMENT_COLUMN - (int)(out->length - start);
        text_addf(out, "%*s# was step %" PRIu32, gap > 1 ? gap : 1, "", move.was);
    }
    text_add(out, "\n");
}

/* A remark can hold a file's name, which must not break out of the comment. */
static void add_comment(const char *remark, Text *out) {
    Text visible = {0};
    text_add_visible(&visible, remark, strlen(remark));
    for (const char *rest = text_string(&visible); *rest; rest += strspn(rest, " ")) {
        size_t length = strcspn(rest, " ");
        while (rest[length] && length + 1 + strcspn(rest + length + 1, " ") <= COMMENT_WIDTH) {
            length += 1 + strcspn(rest + length + 1, " ");
        }
        text_addf(out, "# %.*s\n", (int)length, rest);
        rest += length;
    }
    text_free(&visible);
}

static void add_heading(const Duel *duel, Text *out) {
    Rules lanes[] = {duel->lanes[LOSER], duel->lanes[WINNER]};
    text_add(out, "title Where ");
    duel_add_side_name(duel, LOSER, out);
    text_add(out, " loses to ");
    duel_add_side_name(duel, WINNER, out);
    text_add(out, "\n");
    settings_add_statements(&(RulesList){lanes, SIDE_COUNT, SIDE_COUNT}, duel->region, out);
    text_add(out, "\n");
}

static void add_file(const Duel *duel, const char *remark, const Text *captions, Text *out) {
    add_comment(remark, out);
    add_heading(duel, out);
    for (size_t i = 0; i < duel->moves.count; i++) {
        if (captions[i].length) {
            text_addf(out, "say %s\n", text_string(&captions[i]));
        }
        add_move(duel->moves.items[i], out);
    }
}

/* On the lanes and in the region that the file itself gives. */
static bool is_lost_at_last_step(const Scenario *scenario) {
    const Settings *settings = &scenario->settings;
    if (settings->lanes.count != SIDE_COUNT) {
        return false;
    }
    Duel read = {.lanes = {settings->lanes.items[LOSER], settings->lanes.items[WINNER]},
                 .region = settings->region};
    Step last = scenario_steps(scenario);
    Step failures[SIDE_COUNT];
    bool is_duel = duel_take(&read, scenario, last, (DuelWatcher){0}, failures);
    free(read.moves.items);
    return is_duel && failures[LOSER] == last;
}

/* Replaces `file`, and returns it as a scenario, or NULL if that is no such duel. */
static Scenario *draft(const Duel *duel, const char *remark, const Text *captions, Text *file) {
    Diagnostic fault = {0};
    text_clear(file);
    add_file(duel, remark, captions, file);
    Scenario *scenario = scenario_parse(text_string(file), file->length, "duel", &fault);
    diagnostic_free(&fault);
    if (scenario && !is_lost_at_last_step(scenario)) {
        scenario_free(scenario);
        return NULL;
    }
    return scenario;
}

bool duel_write(const Duel *duel, const char *remark, Text *out) {
    Text *captions = must_allocate(duel->moves.count + 1, sizeof *captions);
    Text file = {0};
    Scenario *bare = draft(duel, remark, captions, &file);
    Scenario *captioned = NULL;
    if (bare) {
        duel_write_captions(duel, bare, captions);
        captioned = draft(duel, remark, captions, &file);
    }
    bool is_sound = captioned != NULL;
    if (is_sound) {
        text_add(out, text_string(&file));
    }
    for (size_t i = 0; i < duel->moves.count; i++) {
        text_free(&captions[i]);
    }
    free(captions);
    scenario_free(bare);
    scenario_free(captioned);
    text_free(&file);
    return is_sound;
}
