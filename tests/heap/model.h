/* The rules of docs/allocators.md, restated over a plain array of blocks. It shares no logic with
 * the allocator, and predicts every address and every count of blocks visited. */
#pragma once

#include "heap/heap.h"

enum { MODEL_BLOCKS = 512 };

typedef struct {
    Block blocks[MODEL_BLOCKS];
    uint32_t count;
    uint32_t size, rover;
    const Heap *like; /* for its rules and measurements only */
} Model;

/* Starts from a fresh heap. */
Model model_of(const Heap *heap);
Outcome model_malloc(Model *model, Request request);
Outcome model_realloc(Model *model, uint32_t address, Request request);
Outcome model_free(Model *model, uint32_t address);
bool model_is_valid(const Model *model, uint32_t address);
/* The same blocks, region size and rover. Tags count too when the heap keeps them. */
bool model_matches(const Model *model, const Heap *heap);
