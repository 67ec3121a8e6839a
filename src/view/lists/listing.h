/* A lane's free lists as words and places, for the screen and for pictures alike. Widths are in
 * columns of text. Nothing here looks at more of a list than it shows. */
#pragma once

#include "replay/explain/explanation.h"
#include "view/cells/palette.h"
#include "view/map/scale.h"

typedef struct {
    const Lane *lane;
    const Explanation *explanation; /* its notes give the entries their signs */
} Listing;

/* A hole, an end of the list, or a stretch that is left out. */
typedef struct {
    char text[64];
    Style style;
    Block hole; /* no block unless it stands for one */
} Entry;

static inline bool lists_lie_outside(const Heap *heap) {
    return heap->shape.link == 0;
}

/* entries.c */

/* From the fullest down: "1st: 96 (24 B)", "1st: 96", "1st", and then "96 (24 B)", "96". */
typedef enum {
    FORM_PLACE_AND_SIZE,
    FORM_PLACE_AND_ADDRESS,
    FORM_PLACE,
    FORM_SIZE,
    FORM_ADDRESS
} EntryForm;

Entry entry_of_hole(Listing listing, Block hole, EntryForm form);
Entry entry_of_head(Listing listing);
Entry entry_of_words(const char *words);
/* A hole is drawn as a chip, with a blank at each side. */
int entry_columns(const Entry *entry);
/* The hole of this class that the cursor or the step is about, or else the rover's, or no block. */
Block listing_focus(Listing listing, uint32_t size_class);

/* chain.c: a list on one line. */

enum { MOST_CHAINED = 32, ARROW_COLUMNS = 3 };

/* Each entry has an arrow before it. */
typedef struct {
    Entry entries[MOST_CHAINED];
    int count;
} Chain;

/* What follows a list's head, up to "end". A list that is too long is cut around its focus, and
 * failing that only counted. */
Chain chain_of(Listing listing, uint32_t size_class, int columns);

/* route.c: a single list as a path that visits each hole under its place on the map. It takes a
 * new row whenever it turns back, so it never crosses itself. */

enum { MOST_ROUTED = 24 };

typedef struct {
    Entry entry;
    int from, to; /* columns */
    int row;
    int heading; /* of the arrow that reaches it: 1 to the right, -1 to the left */
} Station;

typedef struct {
    Station stations[MOST_ROUTED + 2]; /* the head, the holes, and "end" if it has room */
    int count, rows;
} Route;

/* Where the path leaves a station for the row below. */
static inline int station_stem(const Station *station) {
    return station->entry.hole.size ? (station->from + station->to - 1) / 2 : station->from;
}

/* Has no stations when the holes are too many, too close together, or not all in view. */
Route route_of(Listing listing, const Scale *scale, int columns);

/* classes.c */

enum { MOST_CLASSES = 32 };

/* One size class, or a run of empty ones. */
typedef struct {
    uint32_t first, last;
    uint32_t holes;
    Tone tone;          /* TONE_FOCUS where the step's search starts, TONE_GOOD where it ends */
    const char *remark; /* on that tone, or empty */
} Shelf;

typedef struct {
    Shelf shelves[MOST_CLASSES];
    int count;
} Shelves;

/* The classes that a block of this region can belong to. */
int classes_in_reach(const Heap *heap);
/* Runs of empty classes are folded, and then left out, until at most `most` remain. There can still
 * be more than that. */
Shelves shelves_of(Listing listing, int most);
Style shelf_style(Shelf shelf);
/* "33 to 64 B", or briefly "≤64". */
Numeral shelf_range(const Lane *lane, Shelf shelf, bool is_brief);
