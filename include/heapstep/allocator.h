/* Any of heapstep's layouts and policies, over a buffer of yours.
 *
 * The library calls neither malloc nor stdio, and keeps no state outside the two buffers that it is
 * given. Searches walk the region, so they take time in proportion to the number of blocks.
 * Payloads are aligned as the layout says, counting from the start of the region. */
#ifndef HEAPSTEP_ALLOCATOR_H
#define HEAPSTEP_ALLOCATOR_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct heapstep_heap heapstep_heap;

/* The names are those that `heapstep list` prints. NULL takes the default: "tags", "first", and the
 * layout's own rules. Members may be added at the end, so set them by name and zero the rest. */
typedef struct {
    const char *layout;
    const char *policy;
    const char *coalesce;
    const char *realloc;
    const char *order;
    /* Numbers of bytes, in digits as on the command line: "8". */
    const char *header;
    const char *footer;
    const char *align;
} heapstep_config;

/* NULL when a heap can be made so; otherwise the reason, as a static string. Here and below,
 * `config` may be NULL for all the defaults. */
const char *heapstep_config_error(const heapstep_config *config, size_t region_size);

/* The bytes needed beside the region, for the handle and any status array. 0 on a config error.
 *
 * "table" and "buddy" keep their records there too. This size holds those of 1,024 blocks, and each
 * 336 bytes more hold another. While the workspace is full, requests fail. */
size_t heapstep_workspace_size(const heapstep_config *config, size_t region_size);

/* Makes the region one free block. The handle lives in `workspace`, which needs no alignment; both
 * buffers stay yours, and there is nothing to close. NULL on a config error, a NULL buffer or too
 * small a workspace. */
heapstep_heap *heapstep_init(const heapstep_config *config, void *region, size_t region_size,
                             void *workspace, size_t workspace_size);

/* As in C. A size of 0 gives NULL, and makes heapstep_realloc free the block. A request that fails,
 * or whose pointer is not valid, returns NULL and changes nothing. */
void *heapstep_malloc(heapstep_heap *heap, size_t size);
void *heapstep_calloc(heapstep_heap *heap, size_t count, size_t size);
void *heapstep_realloc(heapstep_heap *heap, void *pointer, size_t size);
/* False, with nothing changed, when the pointer is neither valid nor NULL. */
bool heapstep_free(heapstep_heap *heap, void *pointer);
/* True exactly when `pointer` is the payload address of a block in use. */
bool heapstep_is_valid(const heapstep_heap *heap, const void *pointer);

typedef struct {
    size_t at, size; /* the whole block, as an offset into the region and a length */
    void *payload;
    size_t capacity;
    bool used;
} heapstep_block;

/* Walks the blocks in address order. Start with a zeroed `block`; false means the end. Do not
 * change the heap during a walk. */
bool heapstep_next_block(const heapstep_heap *heap, heapstep_block *block);

/* NULL when the bookkeeping is sound. Otherwise the first broken rule, as a static string, with its
 * offset in `*where` unless that is NULL. It alone is safe to call on a damaged heap. */
const char *heapstep_verify(const heapstep_heap *heap, size_t *where);

#ifdef __cplusplus
}
#endif

#endif
