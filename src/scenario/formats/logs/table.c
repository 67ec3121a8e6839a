#include "scenario/formats/logs/table.h"

#include "support/alloc.h"

#include <stdlib.h>

enum { FIRST_SLOT_COUNT = 64 };

/* Two rounds, as addresses come in strides that one multiplication can map to few slots. */
static size_t home_of(const Table *table, uint64_t key) {
    key *= 0x9e3779b97f4a7c15U;
    key = (key ^ key >> 32) * 0x9e3779b97f4a7c15U;
    return (size_t)(key >> 32) & (table->slot_count - 1);
}

/* The slot that holds the key, or the empty one where it belongs. */
static TableEntry *slot_for(const Table *table, uint64_t key) {
    size_t at = home_of(table, key);
    while (table->entries[at].key && table->entries[at].key != key) {
        at = (at + 1) & (table->slot_count - 1);
    }
    return &table->entries[at];
}

static void grow(Table *table) {
    Table old = *table;
    table->slot_count = old.slot_count ? old.slot_count * 2 : FIRST_SLOT_COUNT;
    table->entries = must_allocate(table->slot_count, sizeof *table->entries);
    for (size_t i = 0; i < old.slot_count; i++) {
        if (old.entries[i].key) {
            *slot_for(table, old.entries[i].key) = old.entries[i];
        }
    }
    free(old.entries);
}

TableEntry *table_find(const Table *table, uint64_t key) {
    TableEntry *slot = table->count ? slot_for(table, key) : NULL;
    return slot && slot->key ? slot : NULL;
}

TableEntry *table_add(Table *table, uint64_t key) {
    if (table->count >= table->slot_count / 2) {
        grow(table);
    }
    TableEntry *slot = slot_for(table, key);
    table->count += !slot->key;
    slot->key = key;
    return slot;
}

/* Later entries move back into the gap, so that no tombstones pile up over a long log. */
void table_remove(Table *table, TableEntry *entry) {
    size_t mask = table->slot_count - 1;
    size_t gap = (size_t)(entry - table->entries);
    for (size_t at = (gap + 1) & mask; table->entries[at].key; at = (at + 1) & mask) {
        size_t strayed = (at - home_of(table, table->entries[at].key)) & mask;
        if (strayed >= ((at - gap) & mask)) {
            table->entries[gap] = table->entries[at];
            gap = at;
        }
    }
    table->entries[gap] = (TableEntry){0};
    table->count--;
}
