#include "heap/index/tree.h"

#include <string.h>

static uint32_t new_node(Tree *tree, uint32_t height) {
    NodePool *pool = tree->pool;
    uint32_t number = pool->recycled;
    if (number) {
        pool->recycled = pool->nodes[number].parent;
    } else {
        number = pool->touched++;
    }
    TreeNode *node = &pool->nodes[number];
    *node = (TreeNode){.height = height};
    memset(node->key, 0xff, sizeof node->key);
    return number;
}

static void recycle_node(Tree *tree, uint32_t number) {
    tree_node(tree, number)->parent = tree->pool->recycled;
    tree->pool->recycled = number;
}

void tree_init(Tree *tree, NodePool *pool) {
    *tree = (Tree){.pool = pool};
    tree->root = tree->finger = new_node(tree, 0);
}

static int32_t largest_room(const TreeNode *node) {
    int32_t largest = 0;
    for (int slot = 0; slot < TREE_FANOUT; slot++) {
        largest = node->room[slot] > largest ? node->room[slot] : largest;
    }
    return largest;
}

/* A node's largest room, which was `largest`, after one of its slots went from `was` to `now`. */
static int32_t revised_largest(const TreeNode *node, int32_t largest, int32_t was, int32_t now) {
    if (now >= largest) {
        return now;
    }
    return was < largest ? largest : largest_room(node);
}

/* Carries a change to one entry of a leaf up to the root. */
static void propagate(Tree *tree, const TreeNode *node, int entries, int32_t was, int32_t now) {
    uint32_t total = (uint32_t)now - (uint32_t)was;
    while (node->parent) {
        TreeNode *parent = tree_node(tree, node->parent);
        uint32_t slot = node->slot;
        parent->key[slot] = node->key[0];
        parent->entries[slot] += (uint32_t)entries;
        parent->total[slot] += total;
        now = revised_largest(node, parent->room[slot], was, now);
        was = parent->room[slot];
        parent->room[slot] = now;
        node = parent;
    }
    tree->entries += (uint32_t)entries;
    tree->total += total;
    tree->largest = revised_largest(node, tree->largest, was, now);
}

/* Hangs a child in a slot, and works out that slot's sums afresh. */
static void hang(Tree *tree, uint32_t parent_number, uint32_t slot, uint32_t child_number) {
    TreeNode *parent = tree_node(tree, parent_number);
    TreeNode *child = tree_node(tree, child_number);
    child->parent = parent_number;
    child->slot = slot;
    parent->link[slot] = child_number;
    parent->key[slot] = child->key[0];
    parent->room[slot] = largest_room(child);
    parent->entries[slot] = parent->total[slot] = 0;
    for (uint32_t i = 0; i < child->count; i++) {
        parent->entries[slot] += is_leaf(child) ? 1 : child->entries[i];
        parent->total[slot] += is_leaf(child) ? (uint32_t)child->room[i] : child->total[i];
    }
}

static void move_slots(Tree *tree, TreeCursor to, TreeCursor from, uint32_t count) {
    TreeNode *target = tree_node(tree, to.node);
    const TreeNode *source = tree_node(tree, from.node);
    memmove(target->key + to.slot, source->key + from.slot, count * sizeof(uint64_t));
    memmove(target->room + to.slot, source->room + from.slot, count * sizeof(int32_t));
    memmove(target->link + to.slot, source->link + from.slot, count * sizeof(uint32_t));
    if (is_leaf(target)) {
        return;
    }
    memmove(target->entries + to.slot, source->entries + from.slot, count * sizeof(uint32_t));
    memmove(target->total + to.slot, source->total + from.slot, count * sizeof(uint32_t));
    for (uint32_t slot = to.slot; slot < to.slot + count; slot++) {
        TreeNode *child = tree_node(tree, target->link[slot]);
        child->parent = to.node;
        child->slot = slot;
    }
}

static void truncate_node(TreeNode *node, uint32_t count) {
    while (node->count > count) {
        node->count--;
        node->key[node->count] = UINT64_MAX;
        node->room[node->count] = 0;
    }
}

static void open_slot(Tree *tree, TreeCursor at) {
    uint32_t after = tree_node(tree, at.node)->count++ - at.slot;
    move_slots(tree, (TreeCursor){at.node, at.slot + 1}, at, after);
}

static void close_slot(Tree *tree, TreeCursor at) {
    TreeNode *node = tree_node(tree, at.node);
    move_slots(tree, at, (TreeCursor){at.node, at.slot + 1}, node->count - at.slot - 1);
    truncate_node(node, node->count - 1);
}

/* Moves the upper half of a full node to a new sibling. The parent must have a slot to spare. */
static void split_node(Tree *tree, uint32_t number) {
    enum { HALF = TREE_FANOUT / 2 };
    TreeNode *node = tree_node(tree, number);
    if (!node->parent) {
        tree->root = new_node(tree, node->height + 1);
        tree_node(tree, tree->root)->count = 1;
        hang(tree, tree->root, 0, number);
    }
    uint32_t sibling = new_node(tree, node->height);
    tree_node(tree, sibling)->count = HALF;
    move_slots(tree, (TreeCursor){sibling, 0}, (TreeCursor){number, HALF}, HALF);
    truncate_node(node, HALF);
    open_slot(tree, (TreeCursor){node->parent, node->slot + 1});
    hang(tree, node->parent, node->slot, number);
    hang(tree, node->parent, node->slot + 1, sibling);
}

static bool is_full(const Tree *tree, uint32_t number) {
    return number && tree_node(tree, number)->count == TREE_FANOUT;
}

void tree_insert(Tree *tree, TreeEntry entry) {
    TreeCursor at = tree_seek(tree, entry.key);
    while (is_full(tree, at.node)) {
        uint32_t highest = at.node;
        while (is_full(tree, tree_node(tree, highest)->parent)) {
            highest = tree_node(tree, highest)->parent;
        }
        split_node(tree, highest);
        at = tree_seek(tree, entry.key);
    }
    open_slot(tree, at);
    TreeNode *leaf = tree_node(tree, at.node);
    leaf->key[at.slot] = entry.key;
    leaf->room[at.slot] = entry.room;
    leaf->link[at.slot] = entry.value;
    propagate(tree, leaf, 1, 0, entry.room);
}

void tree_replace(Tree *tree, TreeCursor cursor, TreeEntry entry) {
    TreeNode *leaf = tree_node(tree, cursor.node);
    int32_t was = leaf->room[cursor.slot];
    leaf->key[cursor.slot] = entry.key;
    leaf->room[cursor.slot] = entry.room;
    leaf->link[cursor.slot] = entry.value;
    propagate(tree, leaf, 0, was, entry.room);
}

/* Evens out two siblings, or makes them one when that leaves room to spare. */
static void rebalance(Tree *tree, uint32_t parent, uint32_t low_slot) {
    uint32_t low_number = tree_node(tree, parent)->link[low_slot];
    uint32_t high_number = tree_node(tree, parent)->link[low_slot + 1];
    TreeNode *low = tree_node(tree, low_number);
    TreeNode *high = tree_node(tree, high_number);
    uint32_t both = low->count + high->count;
    uint32_t keep = both <= TREE_FANOUT * 3 / 4 ? both : both / 2;
    TreeCursor high_start = {high_number, 0};
    if (keep > low->count) {
        uint32_t moved = keep - low->count;
        move_slots(tree, (TreeCursor){low_number, low->count}, high_start, moved);
        move_slots(tree, high_start, (TreeCursor){high_number, moved}, high->count - moved);
        low->count = keep;
        truncate_node(high, both - keep);
    } else {
        uint32_t moved = low->count - keep;
        move_slots(tree, (TreeCursor){high_number, moved}, high_start, high->count);
        move_slots(tree, high_start, (TreeCursor){low_number, keep}, moved);
        high->count = both - keep;
        truncate_node(low, keep);
    }
    hang(tree, parent, low_slot, low_number);
    if (high->count) {
        hang(tree, parent, low_slot + 1, high_number);
        return;
    }
    close_slot(tree, (TreeCursor){parent, low_slot + 1});
    recycle_node(tree, high_number);
    if (tree->finger == high_number) {
        tree->finger = low_number;
    }
}

void tree_remove(Tree *tree, TreeCursor cursor) {
    TreeNode *node = tree_node(tree, cursor.node);
    int32_t was = node->room[cursor.slot];
    close_slot(tree, cursor);
    propagate(tree, node, -1, was, 0);
    while (node->parent && node->count < TREE_FANOUT / 4) {
        uint32_t parent = node->parent;
        rebalance(tree, parent, node->slot ? node->slot - 1 : 0);
        node = tree_node(tree, parent);
    }
    if (!is_leaf(node) && node->count == 1) {
        recycle_node(tree, tree->root);
        tree->root = node->link[0];
        tree_node(tree, tree->root)->parent = 0;
    }
}
