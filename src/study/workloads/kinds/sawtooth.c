/* A trap for first fit. Blocks are laid down from large to small with a pin after each, freed, and
 * asked for again from small to large. Every request has a hole of just its size, but first fit
 * spends the large holes on the small requests, and has none left for the large ones. */
#include "study/workloads/kinds/kinds.h"

#include <stdlib.h>

typedef LIST_OF(uint32_t) SizeList;

static int by_size(const void *one, const void *other) {
    uint32_t a = *(const uint32_t *)one;
    uint32_t b = *(const uint32_t *)other;
    return (a > b) - (a < b);
}

/* As many as the budget holds with their pins, and one at least; smallest first. */
static SizeList draw_sizes(Draft *draft) {
    enum { OPS_FOR_EACH = 4 }; /* until it has been asked for again */
    SizeList sizes = {0};
    uint64_t pin = gauge_need(draft->gauge, draft->sizes.least);
    uint64_t load = 0;
    do {
        uint32_t size = random_between(&draft->random, draft->sizes.least, draft->sizes.most);
        load += gauge_need(draft->gauge, size) + pin;
        if (load <= draft->budget || sizes.count == 0) {
            LIST_PUSH(sizes, size);
        }
    } while (load <= draft->budget && (sizes.count + 1) * OPS_FOR_EACH <= draft->ops);
    qsort(sizes.items, sizes.count, sizeof *sizes.items, by_size);
    return sizes;
}

void cut_tooth(Draft *draft) {
    SizeList sizes = draw_sizes(draft);
    for (size_t i = sizes.count; i-- > 0;) {
        draft_malloc(draft, &draft->passing, sizes.items[i]);
        if (draft_affords(draft, draft->sizes.least)) {
            draft_malloc(draft, &draft->lasting, draft->sizes.least);
        }
    }
    draft_free_all(draft, &draft->passing);
    for (size_t i = 0; i < sizes.count; i++) {
        draft_malloc(draft, &draft->passing, sizes.items[i]);
    }
    draft_free_all(draft, &draft->passing);
    draft_free_all(draft, &draft->lasting);
    free(sizes.items);
}
