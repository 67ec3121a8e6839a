#include "scenario/formats/logs/recording.h"

#include "scenario/names.h"

#include <stdlib.h>

/* The mark on a live block: the kind of call, if any, that has been given it and not returned. */
enum { AT_REST, BEING_FREED, BEING_RESIZED };

Recording recording_start(Builder *builder, const char *advice) {
    return (Recording){.builder = builder,
                       .advice = advice,
                       .stem = names_plain(builder->scenario->names, slice_of("p"))};
}

void recording_note(Recording *recording, Quirk quirk, const char *at) {
    if (recording->quirks[quirk].count++ == 0) {
        recording->quirks[quirk].first = at;
    }
}

/* A warning with a `noun` starts with how many of those there were. */
static const struct {
    const char *noun, *words;
    bool advises;
} WARNINGS[QUIRK_COUNT] = {
    [QUIRK_FORK] = {NULL, "the program forked; only the first process is replayed", false},
    [QUIRK_WRONG_NAME] = {"call", "from inside libc skipped, as ltrace -e gives those wrong names",
                          true},
    [QUIRK_INCOMPLETE_CALL] = {"call", "skipped, as the log lacks the address or the size", false},
    [QUIRK_UNKNOWN_FREE] = {"free", "skipped, as the log shows no block at the address", false},
    [QUIRK_MISSED_FREE] = {"free", "added, as an address in use was handed out again", false},
    [QUIRK_CUT_OFF] = {NULL, "the log is cut off; it is replayed up to here", false},
};

static void warn_of(const Recording *recording, Quirk quirk) {
    uint64_t count = recording->quirks[quirk].count;
    Text words = {0};
    if (WARNINGS[quirk].noun) {
        text_addf(&words, "%s %s%s ", grouped(count).text, WARNINGS[quirk].noun, plural(count));
    }
    text_add(&words, WARNINGS[quirk].words);
    if (WARNINGS[quirk].advises) {
        text_addf(&words, "; %s", recording->advice);
    }
    builder_warn(recording->builder, recording->quirks[quirk].first, "%s", words.bytes);
    text_free(&words);
}

void recording_finish(Recording *recording) {
    Builder *builder = recording->builder;
    if (recording->block_count == 0 && !builder_failed(builder)) {
        builder_refuse(builder, builder->text, "this log has no allocations in it%s",
                       recording->quirks[QUIRK_FORK].count ? " from the first process" : "");
        builder_suggest(builder, "%s", recording->advice);
    }
    for (Quirk quirk = 0; quirk < QUIRK_COUNT; quirk++) {
        if (recording->quirks[quirk].count) {
            warn_of(recording, quirk);
        }
    }
    free(recording->live.entries);
}

static void add_free(Recording *recording, const char *at, NameId name) {
    builder_add_call(recording->builder, at,
                     &(Call){.kind = OP_FREE, .pointer.name = name, .policy = UNSET});
}

/* The entry for an address that has just been handed out, cleared of any block that was there. */
static TableEntry *claim(Recording *recording, const char *at, uint64_t address) {
    TableEntry *entry = table_add(&recording->live, address);
    if (entry->value && entry->mark != BEING_RESIZED) {
        add_free(recording, at, entry->value);
    }
    if (entry->value && entry->mark == AT_REST) {
        recording_note(recording, QUIRK_MISSED_FREE, at);
    }
    if (!recording->lowest_address || address < recording->lowest_address) {
        recording->lowest_address = address;
    }
    entry->mark = AT_REST;
    return entry;
}

/* `resized` is the block that grows or shrinks, or NO_NAME for a new one. */
static void add_request(Recording *recording, const Logged *logged, NameId resized,
                        uint64_t address) {
    Call call = {.kind = resized ? OP_REALLOC : OP_MALLOC,
                 .target = resized,
                 .pointer.name = resized,
                 .size = logged_bytes(logged),
                 .policy = UNSET};
    if (logged->kind == OP_CALLOC) {
        call.kind = OP_CALLOC;
        call.count = logged->count;
        call.size = logged->size;
    }
    if (!resized) {
        call.target = names_member(recording->builder->scenario->names, recording->stem,
                                   NAME_NUMBERED, ++recording->block_count);
    }
    claim(recording, logged->at, address)->value = call.target;
    builder_add_call(recording->builder, logged->at, &call);
}

/* To resize a block to nothing is to free it, even where that gives a new, empty one. */
static bool frees(const Logged *call) {
    return call->kind == OP_FREE || (call->kind == OP_REALLOC && logged_bytes(call) == 0);
}

void recording_begin(Recording *recording, Logged *call) {
    TableEntry *entry = call->pointer ? table_find(&recording->live, call->pointer) : NULL;
    if (entry) {
        call->held = entry->value;
        entry->mark = frees(call) ? BEING_FREED : BEING_RESIZED;
    }
}

/* NULL when the call was given no block, or its address has since gone to another. */
static TableEntry *entry_held_by(const Recording *recording, const Logged *call) {
    TableEntry *entry = call->held ? table_find(&recording->live, call->pointer) : NULL;
    return entry && entry->value == call->held ? entry : NULL;
}

void recording_return(Recording *recording, const Logged *call, uint64_t result) {
    TableEntry *entry = entry_held_by(recording, call);
    if (entry && frees(call)) {
        add_free(recording, call->at, call->held);
    } else if (frees(call) && call->pointer && !call->held && !result) {
        recording_note(recording, QUIRK_UNKNOWN_FREE, call->at);
    }
    if (entry && (result || frees(call))) {
        table_remove(&recording->live, entry);
    } else if (entry) {
        entry->mark = AT_REST;
    }
    if (result) {
        add_request(recording, call, frees(call) ? NO_NAME : call->held, result);
    }
}

void recording_add(Recording *recording, Logged call, uint64_t result) {
    recording_begin(recording, &call);
    recording_return(recording, &call, result);
}

bool recording_is_live(const Recording *recording, uint64_t address) {
    return table_find(&recording->live, address) != NULL;
}

bool recording_is_cut_address(const Recording *recording, uint64_t address, const char *end) {
    enum { LOWEST_REAL_HEAP = 0x100000 };
    if (end[0] != '\n' || end[1] || !address || recording->lowest_address < LOWEST_REAL_HEAP) {
        return false;
    }
    uint64_t lowest = recording->lowest_address;
    for (; address; address >>= 4) {
        lowest >>= 4;
    }
    return lowest != 0;
}
