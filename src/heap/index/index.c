#include "heap/index/index.h"

static uint64_t paired(uint32_t major, uint32_t minor) {
    return (uint64_t)major << 32 | minor;
}

/* A hole's size is its room, which leaves the low half of its key for its shelf. */
static TreeEntry address_entry(Block block) {
    return (TreeEntry){paired(block.at, block.used ? block.size : block.shelf),
                       block.used ? 0 : (int32_t)block.size, block.tag};
}

static Block block_under(const Index *index, TreeCursor cursor) {
    if (!cursor.node) {
        return (Block){0};
    }
    TreeEntry entry = tree_entry(&index->by_address, cursor);
    bool used = entry.room == 0;
    uint32_t low_half = (uint32_t)entry.key;
    return (Block){(uint32_t)(entry.key >> 32), used ? low_half : (uint32_t)entry.room, entry.value,
                   used, (used ? 0 : low_half) & LAST_SHELF};
}

static TreeCursor last_starting_by(Index *index, uint32_t address) {
    return tree_floor(&index->by_address, paired(address, UINT32_MAX - 1));
}

void index_clear(Index *index, int32_t order) {
    index->order = order;
    index->pool.touched = 1;
    index->pool.recycled = 0;
    index->unsorted = (Block){0};
    index->holes = 0;
    tree_init(&index->by_address, &index->pool);
    tree_init(&index->by_size, &index->pool);
    if (order != UNSET) {
        tree_init(&index->by_place, &index->pool);
        tree_init(&index->misfiled, &index->pool);
    }
}

static void forget_hole(Index *index, Block hole) {
    index->holes--;
    if (index->order != UNSET) {
        index_drop_listed(index, hole);
    } else if (index->unsorted.size && index->unsorted.at == hole.at) {
        index->unsorted = (Block){0};
    } else if (index->sorts_by_size) {
        tree_remove(&index->by_size, tree_floor(&index->by_size, paired(hole.size, hole.at)));
    }
}

static void note_hole(Index *index, Block hole) {
    index->holes++;
    if (index->order != UNSET) {
        index_enter_listed(index, hole);
        return;
    }
    Block waiting = index->unsorted;
    if (waiting.size && index->sorts_by_size) {
        tree_insert(&index->by_size, (TreeEntry){.key = paired(waiting.size, waiting.at)});
    }
    index->unsorted = hole;
}

static void retile_addresses(Index *index, const Block gone[2], const Block come[2]) {
    Tree *tree = &index->by_address;
    if (gone[1].size) {
        tree_remove(tree, tree_floor(tree, address_entry(gone[1]).key));
    }
    if (!gone[0].size) {
        tree_insert(tree, address_entry(come[0]));
    } else if (!come[0].size) {
        tree_remove(tree, tree_floor(tree, address_entry(gone[0]).key));
    } else {
        tree_replace(tree, tree_floor(tree, address_entry(gone[0]).key), address_entry(come[0]));
    }
    if (come[1].size) {
        tree_insert(tree, address_entry(come[1]));
    }
}

void index_retile(Index *index, const Retile *change) {
    retile_addresses(index, change->gone, change->come);
    for (int i = 0; i < 2; i++) {
        if (block_is_hole(change->gone[i])) {
            forget_hole(index, change->gone[i]);
        }
    }
    /* Low last: after a split, it is nearly always the low part that is claimed next. */
    for (int i = 1; i >= 0; i--) {
        if (block_is_hole(change->come[i])) {
            note_hole(index, change->come[i]);
        }
    }
}

void index_prefetch(const Index *index, uint32_t address) {
    tree_prefetch(&index->by_address, paired(address, 0));
}

Block index_block_at(Index *index, uint32_t address) {
    return block_under(index, last_starting_by(index, address));
}

Block index_hole_from(Index *index, uint32_t from, uint32_t size) {
    Tree *tree = &index->by_address;
    if (size > index_largest_hole(index)) {
        return (Block){0};
    }
    TreeCursor before = from ? last_starting_by(index, from - 1) : (TreeCursor){0};
    TreeCursor found = before.node ? tree_next_with_room(tree, before, (int32_t)size)
                                   : tree_first_with_room(tree, (int32_t)size);
    tree->finger = found.node ? found.node : tree->finger;
    return block_under(index, found);
}

Block index_hole_before(Index *index, uint32_t address) {
    TreeCursor cursor = address ? last_starting_by(index, address - 1) : (TreeCursor){0};
    if (cursor.node && block_under(index, cursor).used) {
        cursor = tree_previous_with_room(&index->by_address, cursor, 1);
    }
    return block_under(index, cursor);
}

uint32_t index_blocks_below(Index *index, uint32_t address) {
    TreeCursor cursor = address ? last_starting_by(index, address - 1) : (TreeCursor){0};
    return cursor.node ? tree_entries_before(&index->by_address, cursor) + 1 : 0;
}

uint32_t index_hole_bytes_below(Index *index, uint32_t address) {
    TreeCursor cursor = last_starting_by(index, address);
    if (!cursor.node) {
        return 0;
    }
    Block block = block_under(index, cursor);
    uint32_t within = address < block_end(block) ? address - block.at : block.size;
    return tree_room_before(&index->by_address, cursor) + (block.used ? 0 : within);
}

static Block smaller_fit(Block best, Block hole, uint32_t size) {
    bool better = !best.size || paired(hole.size, hole.at) < paired(best.size, best.at);
    return hole.size >= size && better ? hole : best;
}

Block index_smallest_hole(Index *index, uint32_t size) {
    Block best = {0};
    if (!index->sorts_by_size) {
        for (Block hole = index_hole_from(index, 0, size); hole.size && best.size != size;
             hole = index_hole_from(index, block_end(hole), size)) {
            best = smaller_fit(best, hole, size);
        }
        return best;
    }
    TreeCursor cursor = tree_ceiling(&index->by_size, paired(size, 0));
    if (cursor.node) {
        uint64_t key = tree_entry(&index->by_size, cursor).key;
        best = hole_at((uint32_t)key, (uint32_t)(key >> 32));
    }
    return smaller_fit(best, index->unsorted, size);
}
