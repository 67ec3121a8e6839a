/* The tree of halvings behind a buddy heap's blocks, as far as a scale can show it. A region that
 * is no power of two has a root for each bit of its size. */
#pragma once

#include "replay/explain/explanation.h"
#include "view/map/scale.h"

typedef enum {
    NODE_BLOCK,
    NODE_SPLIT, /* each of its halves is a node too, or holds one */
    NODE_FOLDED /* split, but too narrow to show how */
} NodeKind;

typedef struct {
    NodeKind kind;
    Range range;
    int level;       /* from 0 for the largest nodes on show; one level has one size */
    int parent;      /* its place among the nodes, or -1 */
    double position; /* on the scale: where it is cut, or else its middle */
} SplitNode;

typedef struct {
    LIST_OF(SplitNode) nodes; /* a parent comes before its halves */
    int levels;
} SplitTree;

/* Nodes under `narrowest` cells are not opened, and one with a half out of view is passed over.
 * The caller frees `nodes.items`. */
SplitTree split_tree(const Lane *lane, const Scale *scale, double narrowest);

/* False where zooming has passed over nodes between the two. */
static inline bool node_is_half_of(const SplitNode *node, const SplitNode *parent) {
    return 2 * range_size(node->range) == range_size(parent->range);
}

/* Whether a node holds what the step or the cursor is about. */
static inline bool node_holds_subject(const SplitNode *node, const Explanation *explanation) {
    const Note *note = explanation->notes.items;
    return explanation->notes.count && note->from >= node->range.from && note->to <= node->range.to;
}
