#include "fingerprint.h"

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

Fingerprint fingerprint_of(const Runner *runner) {
    const Heap *heap = &runner->heap;
    const Shape *shape = &heap->shape;
    const uint8_t *bytes = heap->storage.bytes;
    Fingerprint print = {.figures = hash_figures(figures_of(runner)), .state = heap->state};
    print.bytes = mix_bytes(1, bytes, heap_keeps_data(heap) ? heap->state.size : shape->prefix);
    print.bytes = mix_bytes(print.bytes, bytes + heap->state.end, shape->suffix);
    print.bytes =
        mix_bytes(print.bytes, heap->storage.side, (size_t)heap->state.size * shape->side_width);
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        print.blocks = mix(mix(mix(print.blocks, block.size), block.used), block.tag);
        print.bytes = mix_bytes(print.bytes, bytes + block.at, shape->header);
        print.bytes =
            mix_bytes(print.bytes, bytes + block_end(block) - shape->footer, shape->footer);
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
        settings_add_spec(lane->rules, &spec);
        fail_msg("%s has the wrong %s at step %u", text_string(&spec), wrong, lane->step);
    }
}
