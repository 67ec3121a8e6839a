/* The points inside a step at which a lane can be stopped and explained. */
#pragma once

#include "replay/journal.h"

/* Most of the allocator's events make one stage. A search and a look at the neighbours make more.
 */
typedef enum {
    STAGE_EVENT,
    STAGE_LOOK,   /* a search that goes on past the hole `reached` */
    STAGE_OTHERS, /* where the other policies would have put the request */
    STAGE_LOW_NEIGHBOUR,
    STAGE_HIGH_NEIGHBOUR
} StageKind;

typedef struct {
    StageKind kind;
    size_t moment;    /* of the journal's latest step */
    uint32_t reached; /* how many blocks the search has examined */
} Stage;

typedef LIST_OF(Stage) StageList;

/* Lists the stages of the journal's latest step. To look into its search, this may undo part of
 * the step, which must then be run again. */
void stages_list(Journal *journal, StageList *stages);
