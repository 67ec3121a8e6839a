/* A hash table from addresses, or process ids, to small values. All zeros is the empty one, and
 * free(table.entries) releases it. Its size follows the most keys that it has held at once. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t key; /* never 0, which marks an empty slot */
    uint32_t value, mark;
} TableEntry;

typedef struct {
    TableEntry *entries;
    size_t slot_count, count;
} Table;

/* An entry stays where it is until the next addition or removal. NULL when there is none. */
TableEntry *table_find(const Table *table, uint64_t key);
/* The key's entry. A new one has a value and a mark of 0. */
TableEntry *table_add(Table *table, uint64_t key);
void table_remove(Table *table, TableEntry *entry);
