/* The part of the index that keeps the order of a free list. */
#include "heap/index/index.h"

static bool is_misfiled(const Index *index, Block hole) {
    return order_is_by_size(index->order) && hole.shelf != shelf_by_size(index->order, hole.size);
}

static TreeEntry entry_by_place(Block hole) {
    return (TreeEntry){list_key(hole), (int32_t)hole.size, hole.at};
}

static TreeEntry entry_by_size(Block hole) {
    return (TreeEntry){(uint64_t)hole.size << 32 | hole.tag, 0, hole.at};
}

static void drop(Tree *tree, TreeEntry entry) {
    tree_remove(tree, tree_floor(tree, entry.key));
}

static void change_entries(Index *index, Block hole, void (*change)(Tree *, TreeEntry)) {
    if (!hole.tag) {
        return;
    }
    change(&index->by_place, entry_by_place(hole));
    if (is_misfiled(index, hole)) {
        change(&index->misfiled, entry_by_place(hole));
    } else if (index->sorts_by_size) {
        change(&index->by_size, entry_by_size(hole));
    }
}

void index_enter_listed(Index *index, Block hole) {
    change_entries(index, hole, tree_insert);
}

void index_drop_listed(Index *index, Block hole) {
    change_entries(index, hole, drop);
}

/* For the trees that go by place. */
static Block hole_under(const Tree *tree, TreeCursor cursor) {
    if (!cursor.node) {
        return (Block){0};
    }
    TreeEntry entry = tree_entry(tree, cursor);
    return (Block){entry.value, (uint32_t)entry.room, (uint32_t)entry.key, false,
                   entry.key >> 32 & LAST_SHELF};
}

static TreeCursor last_before(Tree *tree, uint64_t key) {
    return key ? tree_floor(tree, key - 1) : (TreeCursor){0};
}

static Block hole_from(Tree *tree, uint64_t key, uint32_t size) {
    if (size > (uint32_t)tree->largest) {
        return (Block){0};
    }
    TreeCursor before = last_before(tree, key);
    return hole_under(tree, before.node ? tree_next_with_room(tree, before, (int32_t)size)
                                        : tree_first_with_room(tree, (int32_t)size));
}

Block index_listed_from(Index *index, uint64_t key, uint32_t size) {
    return hole_from(&index->by_place, key, size);
}

uint32_t index_listed_before(Index *index, uint64_t key) {
    TreeCursor before = last_before(&index->by_place, key);
    return before.node ? tree_entries_before(&index->by_place, before) + 1 : 0;
}

Block index_last_listed_before(Index *index, uint64_t key) {
    return hole_under(&index->by_place, last_before(&index->by_place, key));
}

static Block smallest_in(Tree *tree, uint32_t size, Block best) {
    for (Block hole = hole_from(tree, 0, size); hole.size;
         hole = hole_from(tree, list_key(hole) + 1, size)) {
        bool is_earlier_tie = hole.size == best.size && list_key(hole) < list_key(best);
        best = !best.size || hole.size < best.size || is_earlier_tie ? hole : best;
    }
    return best;
}

Block index_smallest_listed(Index *index, uint32_t size) {
    if (!index->sorts_by_size) {
        return smallest_in(&index->by_place, size, (Block){0});
    }
    TreeCursor cursor = tree_ceiling(&index->by_size, (uint64_t)size << 32);
    Block best =
        cursor.node ? index_block_at(index, tree_entry(&index->by_size, cursor).value) : (Block){0};
    return smallest_in(&index->misfiled, size, best);
}

Block index_misfiled_from(Index *index, uint64_t key) {
    return hole_from(&index->misfiled, key, 1);
}

Block index_last_misfiled(Index *index) {
    return hole_under(&index->misfiled, last_before(&index->misfiled, UINT64_MAX));
}
