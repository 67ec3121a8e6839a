/* Blocks that come and go at random, in a heap that is kept nearly full. */
#include "study/workloads/kinds/kinds.h"

void churn(Draft *draft, uint32_t size) {
    bool has_passing = draft->passing.blocks.count > 0;
    if (draft_affords(draft, size) && (!has_passing || draft_chance(draft, 3, 4))) {
        draft_malloc(draft, &draft->passing, size);
    } else {
        draft_free_any(draft, has_passing ? &draft->passing : &draft->lasting);
    }
}

void churn_evenly(Draft *draft) {
    churn(draft, draft_even_size(draft));
}

void churn_widely(Draft *draft) {
    churn(draft, draft_wide_size(draft));
}
