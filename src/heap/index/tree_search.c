#include "heap/index/tree.h"

#include <stddef.h>

/* Counts instead of bisecting: the loads are then independent, and nothing is mispredicted. */
static uint32_t keys_up_to(const TreeNode *node, uint64_t key) {
    enum { GROUP = 4 };
    uint32_t groups = 0;
    for (uint32_t slot = GROUP; slot < TREE_FANOUT; slot += GROUP) {
        groups += node->key[slot] <= key;
    }
    uint32_t first = groups * GROUP;
    uint32_t count = first;
    for (uint32_t slot = 0; slot < GROUP; slot++) {
        count += node->key[first + slot] <= key;
    }
    return count;
}

TreeCursor tree_seek(Tree *tree, uint64_t key) {
    const TreeNode *node = tree_node(tree, tree->finger);
    if (key < node->key[0] || key > node->key[node->count - 1]) {
        uint32_t number = tree->root;
        for (node = tree_node(tree, number); !is_leaf(node); node = tree_node(tree, number)) {
            uint32_t lower = keys_up_to(node, key);
            number = node->link[lower - (lower > 0)];
        }
        tree->finger = number;
    }
    return (TreeCursor){tree->finger, keys_up_to(node, key)};
}

void tree_prefetch(const Tree *tree, uint64_t key) {
    enum { CACHE_LINE = 64 };
    const TreeNode *node = tree_node(tree, tree->root);
    for (uint32_t height = node->height; height > 0; height--) {
        uint32_t lower = keys_up_to(node, key);
        node = tree_node(tree, node->link[lower - (lower > 0)]);
    }
    for (size_t offset = 0; offset < offsetof(TreeNode, entries); offset += CACHE_LINE) {
        __builtin_prefetch((const char *)node + offset);
    }
}

TreeCursor tree_floor(Tree *tree, uint64_t key) {
    TreeCursor after = tree_seek(tree, key);
    return after.slot ? (TreeCursor){after.node, after.slot - 1} : (TreeCursor){0};
}

TreeCursor tree_ceiling(Tree *tree, uint64_t key) {
    TreeCursor below = key ? tree_floor(tree, key - 1) : (TreeCursor){0};
    return below.node ? tree_next_with_room(tree, below, 0) : tree_first_with_room(tree, 0);
}

/* The first slot from `slot` on, going by `direction`, with that much room; or -1. */
static int scan(const TreeNode *node, int slot, int direction, int32_t room) {
    for (; slot >= 0 && slot < (int)node->count; slot += direction) {
        if (node->room[slot] >= room) {
            return slot;
        }
    }
    return -1;
}

/* Climbs until some slot on that side has the room, then goes down to the nearest such entry. */
static TreeCursor find_room(const Tree *tree, uint32_t number, int slot, int direction,
                            int32_t room) {
    while (number) {
        const TreeNode *node = tree_node(tree, number);
        int found = scan(node, slot, direction, room);
        if (found < 0) {
            number = node->parent;
            slot = (int)node->slot + direction;
        } else if (is_leaf(node)) {
            return (TreeCursor){number, (uint32_t)found};
        } else {
            number = node->link[found];
            slot = direction > 0 ? 0 : (int)tree_node(tree, number)->count - 1;
        }
    }
    return (TreeCursor){0};
}

TreeCursor tree_first_with_room(const Tree *tree, int32_t room) {
    return find_room(tree, tree->root, 0, 1, room);
}

TreeCursor tree_next_with_room(const Tree *tree, TreeCursor cursor, int32_t room) {
    return find_room(tree, cursor.node, (int)cursor.slot + 1, 1, room);
}

TreeCursor tree_previous_with_room(const Tree *tree, TreeCursor cursor, int32_t room) {
    return find_room(tree, cursor.node, (int)cursor.slot - 1, -1, room);
}

static uint32_t sum_before(const uint32_t column[TREE_FANOUT], uint32_t slot) {
    uint32_t sum = 0;
    for (int i = 0; i < TREE_FANOUT; i++) {
        sum += column[i] & -(uint32_t)(i < (int)slot);
    }
    return sum;
}

uint32_t tree_entries_before(const Tree *tree, TreeCursor cursor) {
    uint32_t entries = cursor.slot;
    for (const TreeNode *node = tree_node(tree, cursor.node); node->parent;
         node = tree_node(tree, node->parent)) {
        entries += sum_before(tree_node(tree, node->parent)->entries, node->slot);
    }
    return entries;
}

uint32_t tree_room_before(const Tree *tree, TreeCursor cursor) {
    const TreeNode *node = tree_node(tree, cursor.node);
    uint32_t room = sum_before((const uint32_t *)node->room, cursor.slot);
    for (; node->parent; node = tree_node(tree, node->parent)) {
        room += sum_before(tree_node(tree, node->parent)->total, node->slot);
    }
    return room;
}
