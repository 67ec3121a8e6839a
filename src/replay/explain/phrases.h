/* Pieces that the explanations share. A hole's size is always its capacity, as on the map. */
#pragma once

#include "replay/explain/explanation.h"

/* An explanation being written. */
typedef struct {
    const Lane *lane;
    const Heap *heap;
    const Op *op;
    Explanation *out;
} Telling;

void say(const Telling *telling, const char *format, ...) PRINTF_LIKE(2);
void note(const Telling *telling, Block where, Tone tone, const char *format, ...) PRINTF_LIKE(4);
void verdict(const Telling *telling, Tone tone, const char *word);

/* "1,500", or "500K" in a scenario that counts in K. The other sizes below are amounts too. */
Numeral amount_of(const Telling *telling, uint64_t bytes);
/* "1,500 B" or "500K". */

static inline Numeral bytes_of(const Telling *telling, uint64_t bytes) {
    return with_unit(amount_of(telling, bytes));
}

Numeral capacity_of(const Telling *telling, Block block);
/* The two sides of "does it fit?". Where a hole's footer would become payload, its room is more
 * than its capacity. Where holes have no bookkeeping, a request wants its whole block. */
Numeral room_of(const Telling *telling, Block hole);
Numeral wanted_by(const Telling *telling, const Event *search);
Name name_of(const Telling *telling, Step origin);
Numeral address_of(const Telling *telling, uint32_t address);
/* The address of a block's payload. */
Numeral payload_of(const Telling *telling, Block block);
/* What follows "this heap": "never merges". */
const char *merging_rule(const Telling *telling);
/* "12 < 20", on a hole that a search passed over. */
void note_too_small(const Telling *telling, const Event *search, Block hole, Tone tone);

static inline const Event *event_of(const Telling *telling, EventKind kind) {
    return journal_event(&telling->lane->journal, kind);
}

/* "a was freed at step 3.", of a pointer argument whose block is gone. */
void say_how_it_ended(const Telling *telling);

/* Each is in the file of its subject. */
void tell_success(const Telling *telling);
void tell_failure(const Telling *telling);
void tell_misuse(const Telling *telling);
void tell_check(const Telling *telling);
void tell_write(const Telling *telling);
void tell_leaks(const Telling *telling);
void tell_compaction(const Telling *telling);
void tell_buddy_release(const Telling *telling);
/* " and halved it 3 times", and what that leaves unused. */
void say_halvings(const Telling *telling);
/* "entry 2 of 3 in the list", of a hole that is on one. */
void say_list_place(const Telling *telling, Block hole);
/* "the list for 33 to 64 B". */
void say_class(const Telling *telling, uint64_t size);
