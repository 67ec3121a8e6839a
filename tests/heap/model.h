/* The rules of docs/allocators.md, restated over a plain array of blocks. It shares no logic with
 * the allocator, and predicts every address and every count of blocks visited. */
#pragma once

#include "heap/heap.h"

enum { MODEL_BLOCKS = 512 };

typedef struct {
    Block blocks[MODEL_BLOCKS];
    uint32_t count;
    uint32_t size, rover;
    uint32_t list[MODEL_BLOCKS]; /* addresses of holes; those of one size class are in its order */
    uint32_t listed;
    const Heap *like; /* for its rules and measurements only */
} Model;

/* Starts from a fresh heap. */
Model model_of(const Heap *heap);
Outcome model_malloc(Model *model, Request request);
Outcome model_realloc(Model *model, uint32_t address, Request request);
Outcome model_free(Model *model, uint32_t address);
uint32_t model_compact(Model *model);
/* The payload of the block with this tag. */
uint32_t model_address_of(const Model *model, uint32_t tag);
bool model_is_valid(const Model *model, uint32_t address);
/* The same blocks, free lists, region size and rover. Tags count too when the heap keeps them. */
bool model_matches(const Model *model, const Heap *heap);
