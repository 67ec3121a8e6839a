/* The split tree stands over the allocator's own blocks, and whole K read as K. */
#include "support/bounds.h"
#include "view/map/splits.h"
#include "view/studio.h"
#include "view/window.h"

#include <locale.h>
#include <stdlib.h>

static void check_parent(const SplitNode *node, const SplitNode *parent, bool is_zoomed) {
    assert_int_equal(parent->kind, NODE_SPLIT);
    assert_true(node->range.from >= parent->range.from && node->range.to <= parent->range.to);
    assert_true(node->level > parent->level);
    assert_true(is_zoomed || 2 * range_size(node->range) == range_size(parent->range));
}

/* Its leaves are the blocks in view, in order. */
static void check_tree(Studio *studio, Range window, bool is_zoomed) {
    const Lane *lane = scene_lane(&studio->scene);
    const Heap *heap = lane_heap(lane);
    Scale scale = scale_new((LaneGroup){&studio->replay, 0, 1}, window, 400, WISH_NAMES);
    SplitTree tree = split_tree(lane, &scale, 0);
    uint32_t at = window.from;
    for (size_t i = 0; i < tree.nodes.count; i++) {
        const SplitNode *node = &tree.nodes.items[i];
        assert_in_range(node->level, 0, tree.levels - 1);
        if (node->parent >= 0) {
            check_parent(node, &tree.nodes.items[node->parent], is_zoomed);
        }
        if (node->kind == NODE_BLOCK) {
            Block block = heap_block_at(heap, at);
            assert_int_equal(node->range.from, block.at);
            assert_int_equal(node->range.to, block_end(block));
            at = block_end(block);
        }
    }
    assert_true(at >= min_u32(window.to, heap->state.end));
    free(tree.nodes.items);
    scale_free(&scale);
}

static void the_leaves_are_the_blocks(void **state) {
    (void)state;
    static const char *const SETTINGS[] = {"region 1024\nlayout buddy", "region 1500\nlayout buddy",
                                           "region grow\nlayout buddy"};
    for (uint64_t seed = 0; seed < 9; seed++) {
        Studio *studio =
            studio_new(random_scenario(seed, 60, seed % 3 == 2 ? 3000 : 120), SETTINGS[seed % 3]);
        Random dice = {seed};
        for (Step step = 1; step <= 60; step++) {
            replay_seek(&studio->replay, step);
            for (int stage = replay_show_stage(&studio->replay, 0); stage >= 0; stage--) {
                replay_show_stage(&studio->replay, stage);
                Range whole = whole_range(&studio->replay);
                uint32_t from = random_below(&dice, whole.to);
                check_tree(studio, whole, false);
                check_tree(studio, (Range){from, from + 1 + random_below(&dice, whole.to - from)},
                           true);
            }
        }
        studio_free(studio);
    }
}

static void the_textbook_example_reads_in_k(void **state) {
    (void)state;
    Studio *studio = studio_of_lesson("buddy");
    replay_seek(&studio->replay, 4);
    studio_draw(studio, 80, 24);
    assert_shows(studio, "╭──────────────── 1M ─────────────────╮");
    assert_shows(studio, "╭───── 512K ───────╮");
    assert_shows(studio, "0        128K 192K 256K");
    assert_shows(studio, "padding 44K (6%)");
    assert_lacks(studio, ",144");
    /* Two neighbours of one size that are no buddies. */
    studio->scene.zoom = (Range){384 << 10, 640 << 10};
    studio_draw(studio, 80, 24);
    assert_shows(studio, "┄ 1M ┄");
    studio_free(studio);
}

static void bytes_that_are_nobodys_are_named(void **state) {
    (void)state;
    Studio *studio = studio_new(scenario_of("malloc(8)"), "region 100\nlayout buddy");
    studio_draw(studio, 80, 24);
    assert_shows(studio, "// unusable");
    assert_lacks(studio, "region header");
    studio_free(studio);
    studio = studio_of_lesson("holes");
    studio_draw(studio, 120, 36);
    assert_shows(studio, "// reserved");
    assert_shows(studio, "free 1700K  largest 600K");
    studio_free(studio);
}

int main(void) {
    setlocale(LC_ALL, "C.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_leaves_are_the_blocks),
        cmocka_unit_test(the_textbook_example_reads_in_k),
        cmocka_unit_test(bytes_that_are_nobodys_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
