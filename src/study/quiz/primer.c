#include "study/quiz/primer.h"

/* "4 B of header and 4 B of footer", of which there is at least one. */
static void add_bookkeeping(uint32_t header, uint32_t footer, Text *out) {
    if (header) {
        text_addf(out, "%s B of header%s", grouped(header).text, footer ? " and " : "");
    }
    if (footer) {
        text_addf(out, "%s B of footer", grouped(footer).text);
    }
}

void primer_add_sizing(const Heap *heap, Text *out) {
    const Shape *shape = &heap->shape;
    text_add(out, "A block is the request");
    if (shape->grain > 1) {
        text_addf(out, ", rounded up to a multiple of %s", grouped(shape->grain).text);
    }
    if (shape->header + shape->footer) {
        text_add(out, shape->grain > 1 ? ", plus " : " plus ");
        add_bookkeeping(shape->header, shape->footer, out);
    } else {
        text_add(out, ", with no header");
    }
    if (heap_halves(heap)) {
        text_add(out, ", rounded up to a power of two");
    } else if (shape->align > 1) {
        text_addf(out, ", rounded up to a multiple of %u", shape->align);
    }
    if (shape->smallest_block >= shape->header + shape->footer + 1 + shape->align ||
        (heap_halves(heap) && shape->smallest_block > 1)) {
        text_addf(out, ", and at least %s B", grouped(shape->smallest_block).text);
    }
    text_add(out, ".");
}

void primer_add_splitting(const Heap *heap, Text *out) {
    if (heap_halves(heap)) {
        text_add(out, "A larger hole is halved until its left half just fits.");
    } else if (heap->shape.smallest_block > 1) {
        text_addf(out, "A remainder of less than %u B is not split off, but stays in the block.",
                  heap->shape.smallest_block);
    } else {
        text_add(out, "Any remainder is split off, and stays a hole.");
    }
}

void primer_add_holes(const Heap *heap, Text *out) {
    const Shape *shape = &heap->shape;
    if (shape->hole_header + shape->hole_footer) {
        text_add(out, "A hole holds its size less ");
        add_bookkeeping(shape->hole_header, shape->hole_footer, out);
        text_add(out, ".");
    } else {
        text_add(out, "A hole has no header: all of it is free.");
    }
}

void primer_add_merging(const Heap *heap, Text *out) {
    static const char *const RULES[] = {
        [COALESCE_BOTH] = "A freed block merges with a hole on either side.",
        [COALESCE_NEXT] = "A freed block merges only forward, with a hole on its right.",
        [COALESCE_NONE] = "Holes never merge.",
    };
    text_add(out, heap_halves(heap)
                      ? "A hole merges with its buddy, the other half of the block that it was cut "
                        "from, for as long as that is one whole hole."
                      : RULES[heap->rules.choice[TRAIT_COALESCE]]);
}

static void add_resizing(const Heap *heap, Text *out) {
    int32_t rule = heap->rules.choice[TRAIT_REALLOC];
    if (rule == REALLOC_INPLACE) {
        text_addf(out,
                  "realloc stays in place if the block, with %s on its right, is large enough. "
                  "Otherwise it allocates, copies and frees.",
                  heap_halves(heap) ? "free buddies" : "any hole");
    } else {
        text_add(out, rule == REALLOC_MERGE
                          ? "realloc first frees and merges the block, and then allocates."
                          : "realloc allocates, copies, and only then frees.");
    }
}

void primer_add_compacting(const Heap *heap, Text *out) {
    text_addf(out, "The blocks in use slide as far left as they can, in order%s.",
              heap_halves(heap) ? ", each to a multiple of its size" : "");
}

void primer_add_policy(const Heap *heap, const Policy *policy, Text *out) {
    bool is_listed = heap->shape.lists > 0;
    text_addf(out, "Under %s%s, a request takes the %s", heap_halves(heap) ? "the " : "",
              policy->label.title, policy->chooses);
    if (policy->prefers) {
        text_addf(out, "; of equals, the %s.", is_listed ? "earliest in the list" : "leftmost");
    } else {
        text_addf(out, ", searching %s%s.", is_listed ? "along the list" : "from left to right",
                  policy->roves ? " and wrapping around" : "");
    }
    if (policy->hugs_edge) {
        text_add(out, " It goes at the end that has fewer bytes in use beside it, up to the next "
                      "hole; of equals, the left.");
        text_add(out, heap_grows(heap) ? " A hole at the region's end is used from its left." : "");
    } else if (!heap_halves(heap)) {
        text_add(out, " It goes at the hole's left end.");
    }
    if (heap->shape.lists > 1) {
        text_add(out, " Each size class has a list, and the search goes from the block's own class "
                      "upward.");
    }
}

static void add_last_resort(const Heap *heap, Text *out) {
    text_add(out, " If no hole fits, ");
    if (heap_grows(heap) && !heap_halves(heap)) {
        text_addf(out, "the region grows by the block's size, and by %s B at least.",
                  grouped(GROWTH_STEP).text);
    } else {
        text_add(out, heap_grows(heap) ? "the region grows." : "the request fails.");
    }
}

void primer_add_all(const Heap *heap, bool with_resizing, Text *out) {
    primer_add_sizing(heap, out);
    text_add(out, "\n");
    primer_add_holes(heap, out);
    text_add(out, "\n");
    primer_add_policy(heap, heap->policy, out);
    text_add(out, "\n");
    primer_add_splitting(heap, out);
    add_last_resort(heap, out);
    text_add(out, "\n");
    primer_add_merging(heap, out);
    if (with_resizing) {
        text_add(out, "\n");
        add_resizing(heap, out);
    }
}
