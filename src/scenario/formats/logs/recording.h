/* What the readers of logs share: calls on addresses become steps on names, p1, p2 and so on in
 * the order of allocation, and whatever cannot be replayed is counted, to be warned of once. */
#pragma once

#include "scenario/builder.h"
#include "scenario/formats/logs/function.h"
#include "scenario/formats/logs/table.h"

typedef enum {
    QUIRK_FORK,
    QUIRK_WRONG_NAME,
    QUIRK_INCOMPLETE_CALL,
    QUIRK_UNKNOWN_FREE,
    QUIRK_MISSED_FREE,
    QUIRK_CUT_OFF,
    QUIRK_COUNT,
} Quirk;

typedef struct {
    Builder *builder;
    const char *advice; /* how to record such a log properly */
    Table live;         /* names, by address */
    NameId stem;
    uint64_t block_count, lowest_address;
    struct {
        const char *first;
        uint64_t count;
    } quirks[QUIRK_COUNT];
} Recording;

Recording recording_start(Builder *builder, const char *advice);
/* Gives the warnings, or refuses a log without allocations, and releases the recording. */
void recording_finish(Recording *recording);

void recording_note(Recording *recording, Quirk quirk, const char *at);

/* Notes which block the call was given. Until it returns, another thread may get that address. */
void recording_begin(Recording *recording, Logged *call);
/* Adds the steps of a call that was begun. The result is 0 for NULL, and for a free. */
void recording_return(Recording *recording, const Logged *call, uint64_t result);
/* Both at once. */
void recording_add(Recording *recording, Logged call, uint64_t result);

bool recording_is_live(const Recording *recording, uint64_t address);
/* Whether an address that ends at `end` is the last thing in the log, and is short of digits. */
bool recording_is_cut_address(const Recording *recording, uint64_t address, const char *end);
