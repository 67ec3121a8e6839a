/* A history as a picture of address against time, at any resolution. It says what lies in each
 * patch, and leaves colours to whoever draws it. */
#pragma once

#include "replay/history.h"

/* The addresses on show, cut into equal bands from the lowest up, and time cut into columns. */
typedef struct {
    uint32_t from, to;
    int bands, columns;
} Framing;

/* Where a band starts. With more bands than bytes, some start at the same byte and all show it. */
uint32_t framing_address(Framing framing, int band);

typedef enum {
    PATCH_NONE,  /* beyond the region, or not scouted yet */
    PATCH_FRAME, /* wholly before the first block or after the last */
    PATCH_HOLE,  /* mostly a hole */
    PATCH_BLOCK, /* mostly one block */
    PATCH_MIXED  /* blocks or holes that are too small to be told apart */
} PatchKind;

typedef struct {
    PatchKind kind;
    Step origin;         /* of a PATCH_BLOCK */
    uint32_t size, used; /* its bytes that lie in blocks and holes; those in blocks in use */
} Patch;

/* The patches, column after column, valid until the next call for this history.
 *
 * Asked for the same framing again, it adds only the columns scouted since. A new framing costs a
 * pass over the samples and, when its bands are finer than their grain, one over the ledger. */
const Patch *history_picture(History *history, Framing framing);

/* Takes NULL too. */
void picture_free(Picture *picture);
