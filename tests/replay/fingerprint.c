#include "fingerprint.h"

#include "heap/decode.h"
#include "scenario/settings/spec.h"
#include "testing.h"

#include <string.h>

static uint64_t mix(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9e3779b97f4a7c15U;
    return hash ^ hash >> 29;
}

static uint64_t mix_bytes(uint64_t hash, const uint8_t *bytes, size_t length) {
    for (size_t at = 0; at < length; at += sizeof(uint64_t)) {
        uint64_t word = 0;
        memcpy(&word, bytes + at, length - at < sizeof word ? length - at : sizeof word);
        hash = mix(hash, word);
    }
    return hash;
}

static uint64_t hash_figures(Figures figures) {
    Tally tally = figures.tally;
    uint64_t values[] = {tally.step,      tally.failed,     tally.invalid, tally.first_failure,
                         tally.live,      tally.peak_live,  tally.visited, figures.region,
                         figures.padding, figures.metadata, figures.free,  figures.largest_free,
                         figures.blocks,  figures.holes,    figures.side};
    return mix_bytes(1, (const uint8_t *)values, sizeof values);
}

static uint64_t mix_range(uint64_t hash, const Heap *heap, uint32_t at, uint32_t length) {
    for (uint32_t i = 0; i < length; i++) {
        hash = mix(hash, heap_byte(heap, at + i));
    }
    return hash;
}

static uint64_t hash_bytes(const Heap *heap) {
    const Shape *shape = &heap->shape;
    if (heap_keeps_data(heap)) {
        return mix_bytes(mix_bytes(1, heap->storage.bytes, heap->state.size), heap->storage.side,
                         (size_t)heap->state.size * shape->side_width);
    }
    return mix_range(mix_range(1, heap, 0, shape->prefix), heap, heap->state.end, shape->suffix);
}

Fingerprint fingerprint_of(const Runner *runner) {
    const Heap *heap = &runner->heap;
    Fingerprint print = {.figures = hash_figures(figures_of(runner)), .state = heap->state};
    print.bytes = hash_bytes(heap);
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        print.blocks = mix(mix(mix(print.blocks, block.size), block.used), block.tag);
    }
    return print;
}

static const char *difference(Fingerprint got, Fingerprint expected) {
    if (got.state.size != expected.state.size || got.state.end != expected.state.end) {
        return "region";
    }
    if (got.blocks != expected.blocks) {
        return "blocks";
    }
    if (got.state.rover != expected.state.rover) {
        return "rover";
    }
    if (got.bytes != expected.bytes) {
        return "bytes";
    }
    return got.figures != expected.figures ? "figures" : NULL;
}

void assert_lane_shows(const Lane *lane, Fingerprint expected) {
    const char *wrong = difference(fingerprint_of(lane->viewer), expected);
    if (wrong) {
        Text spec = {0};
        spec_add(lane->rules, &spec);
        fail_msg("%s has the wrong %s at step %u", text_string(&spec), wrong, lane->step);
    }
}
