/* The shapes that the live data of real programs takes over time. As in those, small requests are
 * far more common than large ones. */
#include "study/workloads/kinds/kinds.h"

enum { SURVIVES_ONE_IN = 8 };

/* What the data that is never freed comes to in the end. */
static uint64_t lasting_budget(const Draft *draft) {
    return draft->budget * 3 / 4;
}

/* One operation, which adds to the lasting data if that is below its target. Short-lived blocks
 * keep to their own share of the budget, so that the whole follows the target's shape. */
static void build_towards(Draft *draft, uint64_t target) {
    uint32_t size = draft_wide_size(draft);
    uint64_t need = gauge_need(draft->gauge, size);
    bool may_last = draft->lasting.load + need <= target && draft_affords(draft, size);
    bool is_crowded = draft->passing.load + need > draft->budget - lasting_budget(draft);
    if (may_last && draft_chance(draft, 2, 3)) {
        draft_malloc(draft, &draft->lasting, size);
    } else if (is_crowded && draft->passing.blocks.count) {
        draft_free_any(draft, &draft->passing);
    } else {
        churn(draft, size);
    }
}

void climb_ramp(Draft *draft) {
    build_towards(draft, lasting_budget(draft) * (draft->written + 1) / draft->ops);
}

void hold_plateau(Draft *draft) {
    build_towards(draft, lasting_budget(draft));
}

/* A whole phase. Its survivors last until the next one has reached its peak. */
void climb_peak(Draft *draft) {
    do {
        churn(draft, draft_wide_size(draft));
    } while (!draft_is_done(draft) && draft_affords(draft, draft_wide_size(draft)));
    draft_free_all(draft, &draft->lasting);
    for (size_t survivors = draft->passing.blocks.count / SURVIVES_ONE_IN; survivors; survivors--) {
        draft_move_any(draft, &draft->passing, &draft->lasting);
    }
    draft_free_all(draft, &draft->passing);
}
