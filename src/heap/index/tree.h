/* A B+ tree of entries in key order. Each inner slot sums up the entries under it: how many there
 * are, their total room and their largest room. That answers "the next entry with this much room"
 * and "how many come before this one" in logarithmic time. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { TREE_FANOUT = 32 };

/* Columns, not rows, so that a search reads few cache lines. Unused slots hold the largest key and
 * no room, so that loops can run over the whole width without branching. */
typedef struct {
    uint32_t count;
    uint32_t parent, slot;      /* where this node hangs; the root's parent is 0 */
    uint32_t height;            /* 0 for a leaf */
    uint64_t key[TREE_FANOUT];  /* in an inner node, the child's lowest */
    int32_t room[TREE_FANOUT];  /* in an inner node, the child's largest */
    uint32_t link[TREE_FANOUT]; /* a leaf entry's value, or a child */
    uint32_t entries[TREE_FANOUT], total[TREE_FANOUT]; /* inner nodes only */
} TreeNode;

static inline bool is_leaf(const TreeNode *node) {
    return node->height == 0;
}

/* The caller's memory, which trees share. Nodes are known by number, so the caller may move and
 * enlarge `nodes` between calls. Node 0 is never used. */
typedef struct {
    TreeNode *nodes;
    uint32_t capacity;
    uint32_t touched;  /* nodes from here on have never been handed out */
    uint32_t recycled; /* head of the chain of returned nodes */
} NodePool;

typedef struct {
    NodePool *pool;
    uint32_t root;
    uint32_t finger; /* the last leaf looked at: a heap's edits come in clusters */
    uint32_t entries, total;
    int32_t largest;
} Tree;

typedef struct {
    uint64_t key;
    int32_t room;
    uint32_t value;
} TreeEntry;

/* An entry's place, valid until the next insertion or removal. `node` is 0 for "none". */
typedef struct {
    uint32_t node, slot;
} TreeCursor;

void tree_init(Tree *tree, NodePool *pool);
/* Takes at most one node for each level, and one more. The caller sees that the pool has them. */
void tree_insert(Tree *tree, TreeEntry entry);
void tree_remove(Tree *tree, TreeCursor cursor);
/* The new key must keep the entry's place in the order. */
void tree_replace(Tree *tree, TreeCursor cursor, TreeEntry entry);

/* The last entry with this key or a lower one. */
TreeCursor tree_floor(Tree *tree, uint64_t key);
/* The first entry with this key or a higher one. */
TreeCursor tree_ceiling(Tree *tree, uint64_t key);
TreeCursor tree_first_with_room(const Tree *tree, int32_t room);
/* The nearest entry with that much room, after or before the cursor. */
TreeCursor tree_next_with_room(const Tree *tree, TreeCursor cursor, int32_t room);
TreeCursor tree_previous_with_room(const Tree *tree, TreeCursor cursor, int32_t room);
uint32_t tree_entries_before(const Tree *tree, TreeCursor cursor);
uint32_t tree_room_before(const Tree *tree, TreeCursor cursor);

static inline TreeNode *tree_node(const Tree *tree, uint32_t number) {
    return &tree->pool->nodes[number];
}

static inline TreeEntry tree_entry(const Tree *tree, TreeCursor cursor) {
    const TreeNode *leaf = tree_node(tree, cursor.node);
    return (TreeEntry){leaf->key[cursor.slot], leaf->room[cursor.slot], leaf->link[cursor.slot]};
}

/* The leaf where `key` belongs, and the slot after the last key there that is no higher. */
TreeCursor tree_seek(Tree *tree, uint64_t key);
/* Starts loading that leaf into the cache. */
void tree_prefetch(const Tree *tree, uint64_t key);
