#include "replay/explain/working.h"

#include "replay/units.h"

/* Only the last figure of the working has its unit. */
static Numeral figure(const Lane *lane, uint64_t bytes, bool is_last) {
    return is_last ? shown_size(lane, bytes) : shown_amount(lane, bytes);
}

static void add_bookkeeping(const Shape *shape, Text *out) {
    if (shape->header) {
        text_addf(out, " + %s header", grouped(shape->header).text);
    }
    if (shape->footer) {
        text_addf(out, " + %s footer", grouped(shape->footer).text);
    }
}

static void add_last_rounding(const Lane *lane, uint64_t sum, uint64_t need, Text *out) {
    const Heap *heap = lane_heap(lane);
    Numeral size = shown_size(lane, need);
    if (heap_halves(heap) && need > heap->shape.smallest_block) {
        text_addf(out, ", rounded up to %s (a power of two)", size.text);
    } else if (heap_halves(heap) || need - sum >= heap->shape.align) {
        text_addf(out, ", raised to %s (the smallest block)", size.text);
    } else {
        text_addf(out, ", rounded up to %s", size.text);
    }
}

void add_size_working(const Lane *lane, const Event *measure, Text *out) {
    const Shape *shape = &lane_heap(lane)->shape;
    uint32_t overhead = shape->header + shape->footer;
    uint64_t need = measure->need;
    if (need == UINT64_MAX) {
        text_add(out, shown_amount(lane, measure->amount).text);
        add_bookkeeping(shape, out);
        text_add(out, ": more than 64 bits can count");
        return;
    }
    uint64_t payload = shape->grain ? need - overhead : measure->amount;
    text_add(out, figure(lane, measure->amount, measure->amount == need).text);
    if (payload != measure->amount) {
        text_addf(out, ", rounded up to %s%s", figure(lane, payload, !overhead).text,
                  overhead ? "," : "");
    }
    uint64_t sum = payload + overhead;
    if (overhead) {
        add_bookkeeping(shape, out);
        text_addf(out, " = %s", figure(lane, sum, sum == need).text);
    }
    if (sum != need) {
        add_last_rounding(lane, sum, need, out);
    }
    text_add(out, overhead ? "" : ", with no header or footer");
}
