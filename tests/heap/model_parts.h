/* What the files of the model share. */
#pragma once

#include "model.h"

#define NONE UINT32_MAX

/* model_blocks.c. An index off either end, NONE among them, is no hole. */
bool is_hole(const Model *model, uint32_t i);
uint32_t index_of(const Model *model, uint32_t at);
void insert_hole(Model *model, uint32_t i, uint32_t size);
void cut(Model *model, uint32_t i, uint32_t low_size);
void absorb_next(Model *model, uint32_t i);

/* model_lists.c. Without a list, the edits do nothing. Holes are known by their index. */
uint32_t class_of(const Model *model, uint64_t size);
/* Returns the place that it had. */
uint32_t unlist(Model *model, uint32_t i);
void enlist(Model *model, uint32_t i);
/* In a place that a hole of `old_size` had. */
void relist(Model *model, uint32_t i, uint32_t place, uint32_t old_size);
void sort_list(Model *model);
bool sorts_list(const Model *model);
/* Fills `order` with the blocks that a search for `need` could examine, and counts them. */
uint32_t search_order(const Model *model, uint64_t need, uint32_t *order);

/* model_buddies.c. The first two return the index of the resulting block, and the last the bytes
 * moved. */
uint32_t merge_buddies(Model *model, uint32_t i);
uint32_t grow_buddies(Model *model, uint64_t need);
bool resize_buddy(Model *model, uint32_t i, uint64_t need);
uint32_t compact_buddies(Model *model);
