/* Text with its typography undone: the spaces, dashes, quotes and signs of slides and word
 * processors become the ASCII that they stand for, and invisible characters go.
 *
 * Readers see only the plain text. Captions and messages go back to what was written. */
#pragma once

#include "support/slice.h"
#include "support/text.h"

typedef struct {
    const char *written; /* borrowed */
    Text changed;        /* empty when there was nothing to undo, which costs no copy */
    /* One place in both texts: where the last look-up ended, and the next starts. */
    size_t written_at, changed_at;
} Plain;

Plain plain_of(const char *written);
void plain_free(Plain *plain);

/* It has the same lines as what was written. */
static inline const char *plain_text(const Plain *plain) {
    return plain->changed.bytes ? plain->changed.bytes : plain->written;
}

/* Both take a part of the plain text. A series of look-ups that goes forward is linear in all. */
const char *plain_place_as_written(Plain *plain, const char *at);
/* Takes in any invisible characters at either end. */
Slice plain_slice_as_written(Plain *plain, Slice slice);
