#include "replay/figures.h"

#include "support/bounds.h"

/* Reserved blocks count as metadata. */
static uint32_t reserved_capacity(const Heap *heap) {
    uint32_t count = heap_reserved_blocks(heap);
    if (!count) {
        return 0;
    }
    return count * heap_capacity(heap, (Block){.size = (uint32_t)heap_need(heap, 1), .used = true});
}

Figures figures_of(const Runner *runner) {
    const Heap *heap = &runner->heap;
    const Index *index = &runner->index;
    uint32_t overhead = heap->shape.header + heap->shape.footer;
    uint32_t hole_overhead = heap->shape.hole_header + heap->shape.hole_footer;
    uint32_t used_bytes = heap->state.end - heap->shape.prefix - index_hole_bytes(index);
    uint32_t used_capacity =
        used_bytes - (index_blocks(index) - index->holes) * overhead - reserved_capacity(heap);
    Figures figures = {
        .tally = runner->tally,
        .region = heap->state.size,
        .padding = used_capacity - runner->tally.live,
        .free = index_hole_bytes(index) - index->holes * hole_overhead,
        .largest_free = index->holes ? index_largest_hole(index) - hole_overhead : 0,
        .blocks = index_blocks(index),
        .holes = index->holes,
        .side = (uint64_t)heap->shape.side_width * heap->state.size,
    };
    figures.metadata = figures.region - used_capacity - figures.free;
    return figures;
}

double figures_fragmentation(const Figures *figures) {
    return figures->free ? 1 - (double)figures->largest_free / figures->free : 0;
}

double figures_utilization(const Figures *figures) {
    return (double)figures->tally.peak_live / figures->region;
}

int whole_percent(double share) {
    return clamp_int((int)(share * 100 + 0.5), share > 0, share < 1 ? 99 : 100);
}

int padding_percent(const Figures *figures) {
    double offered = (double)figures->padding + figures->tally.live;
    return figures->padding ? whole_percent(figures->padding / offered) : 0;
}
