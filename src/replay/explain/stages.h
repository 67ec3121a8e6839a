/* What is said at each stage of a step. The heap is as it was at that stage's event. */
#pragma once

#include "replay/explain/phrases.h"

typedef void StageTeller(const Telling *telling, const Event *event);

void tell_stage(const Telling *telling);

/* searching.c */
StageTeller tell_look, tell_choice, tell_others;
/* placing.c */
StageTeller tell_measure, tell_growth, tell_edge, tell_split, tell_whole, tell_claim, tell_zeroing;
/* freeing.c */
StageTeller tell_validity, tell_marked_free, tell_low_neighbour, tell_high_neighbour, tell_case,
    tell_merge;
/* lists.c */
StageTeller tell_listing;
/* buddies.c */
StageTeller tell_buddy_choice, tell_halving, tell_buddy, tell_buddy_weighing;
/* compaction.c */
StageTeller tell_slide, tell_gathering;
/* resizing.c */
StageTeller tell_weighing, tell_resized, tell_copy, tell_rollback;

/* Says what a block's bookkeeping holds now, and marks where that is. */
void tell_bookkeeping(const Telling *telling, Block block);
