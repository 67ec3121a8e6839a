/* The block under the cursor. */
#include "replay/units.h"
#include "support/bounds.h"
#include "view/cells/frame.h"
#include "view/panels/inspector/parts.h"
#include "view/panels/panels.h"

static void add_heading(const Lane *lane, Block block, Text *out) {
    text_add(out, block.used ? lane_block_name(lane, block.tag).text : "hole");
    if (block.used && ledger_is_leaked(&lane->ledger, block.tag, lane->step)) {
        text_add(out, ", leaked");
    }
    text_addf(out, ": %s, from %s to %s", shown_size(lane, block.size).text,
              lane_address(lane, block.at).text, lane_address(lane, block_end(block) - 1).text);
}

Block inspected_block(const Lane *lane, uint32_t cursor) {
    const Heap *heap = lane_heap(lane);
    return heap_block_at(heap, min_u32(max_u32(cursor, heap->shape.prefix), heap->state.end - 1));
}

void draw_inspector(Area rule, Area body, const Scene *scene) {
    const Lane *lane = scene_lane(scene);
    if (!replay_lane_is_ready(scene->replay, lane)) {
        put_title(&rule, ROLE_TEXT, "nothing to inspect");
        return;
    }
    Block block = inspected_block(lane, scene->cursor);
    Text heading = {0};
    add_heading(lane, block, &heading);
    put_title(&rule, ROLE_ACCENT | BOLD, heading.bytes);
    text_free(&heading);
    put_facts(&body, lane, block);
    take_top(&body, body.height > 6);
    draw_bookkeeping(body, lane, block);
}
