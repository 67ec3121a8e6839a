#include "view/window.h"

#include "support/bounds.h"

/* At this size, every byte has room for its value and its address. */
enum { SMALLEST_WINDOW = 8 };

Range whole_range(const Replay *replay) {
    Range range = {0, 1};
    for (size_t i = 0; i < replay->lanes.count; i++) {
        const Lane *lane = replay->lanes.items[i];
        if (replay_lane_is_ready(replay, lane)) {
            range.to = max_u32(range.to, lane_heap(lane)->state.size);
        }
    }
    return range;
}

static Range placed(Range whole, int64_t from, uint64_t size) {
    uint32_t fitting = size < whole.to ? (uint32_t)size : whole.to;
    int64_t last = whole.to - fitting;
    uint32_t start = from < 0 ? 0 : (uint32_t)(from < last ? from : last);
    return (Range){start, start + fitting};
}

static Range centred(Range whole, uint32_t about, uint64_t size) {
    return placed(whole, (int64_t)about - (int64_t)(size / 2), size);
}

Range window_within(Range whole, Range window) {
    return range_size(window) ? placed(whole, window.from, range_size(window)) : whole;
}

Range window_zoomed(Range whole, Range window, uint32_t about, int direction) {
    uint32_t size = range_size(window);
    return centred(whole, about,
                   direction < 0 ? 2 * (uint64_t)size : max_u32((size + 1) / 2, SMALLEST_WINDOW));
}

Range window_panned(Range whole, Range window, int direction) {
    int64_t distance = max_u32(range_size(window) / 4, 1);
    return placed(whole, window.from + direction * distance, range_size(window));
}

Range window_showing(Range whole, Range window, uint32_t address) {
    bool is_in_view = address >= window.from && address < window.to;
    return is_in_view ? window : centred(whole, address, range_size(window));
}
