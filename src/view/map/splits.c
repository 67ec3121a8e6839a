#include "view/map/splits.h"

typedef struct {
    const Heap *heap;
    const Scale *scale;
    double narrowest;
    SplitTree tree;
    uint32_t sizes; /* a bit for each size that a node has */
} Survey;

static bool is_in_view(const Scale *scale, Range range) {
    return range.from < scale->window.to && range.to > scale->window.from;
}

static void add_node(Survey *survey, Range range, int parent) {
    const Scale *scale = survey->scale;
    uint32_t cut = range.from + range_size(range) / 2;
    Range halves[] = {{range.from, cut}, {cut, range.to}};
    double left = scale_position(scale, range.from);
    double right = scale_position(scale, range.to);
    SplitNode node = {NODE_BLOCK, range, .parent = parent, .position = (left + right) / 2};
    if (heap_block_at(survey->heap, range.from).size < range_size(range)) {
        if (!is_in_view(scale, halves[0]) || !is_in_view(scale, halves[1])) {
            add_node(survey, halves[is_in_view(scale, halves[1])], parent);
            return;
        }
        node.kind = right - left < survey->narrowest ? NODE_FOLDED : NODE_SPLIT;
        node.position = node.kind == NODE_SPLIT ? scale_position(scale, cut) : node.position;
    }
    int place = (int)survey->tree.nodes.count;
    LIST_PUSH(survey->tree.nodes, node);
    survey->sizes |= range_size(range);
    for (int half = 0; node.kind == NODE_SPLIT && half < 2; half++) {
        add_node(survey, halves[half], place);
    }
}

static int bits_in(uint32_t number) {
    int bits = 0;
    for (; number; number &= number - 1) {
        bits++;
    }
    return bits;
}

SplitTree split_tree(const Lane *lane, const Scale *scale, double narrowest) {
    Survey survey = {.heap = lane_heap(lane), .scale = scale, .narrowest = narrowest};
    uint32_t from = 0;
    for (uint32_t size = survey.heap->layout->largest_region; size; size /= 2) {
        Range root = {from, from + (survey.heap->state.end & size)};
        if (range_size(root) && is_in_view(scale, root)) {
            add_node(&survey, root, -1);
        }
        from = root.to;
    }
    for (size_t i = 0; i < survey.tree.nodes.count; i++) {
        SplitNode *node = &survey.tree.nodes.items[i];
        node->level = bits_in(survey.sizes / range_size(node->range)) - 1;
    }
    survey.tree.levels = bits_in(survey.sizes);
    return survey.tree;
}
