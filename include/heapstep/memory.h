/* Two classic course interfaces, each over one global heap. Neither is safe across threads.
 * For several heaps, or another layout or policy, see heapstep/allocator.h. */
#ifndef HEAPSTEP_MEMORY_H
#define HEAPSTEP_MEMORY_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Boundary tags and first fit inside the caller's buffer. Payloads are not aligned. With a buffer
 * under 14 B or over 2 GiB - 1, as before the first call, every request fails. */
void memory_init(void *region, unsigned int size);
/* NULL when nothing fits, or when `size` is 0. */
void *memory_alloc(unsigned int size);
/* 0 when freed; 1 when `ptr` is not valid, as NULL is not. */
int memory_free(void *ptr);
/* 1 exactly when `ptr` is the payload address of a block in use, else 0. */
int memory_check(void *ptr);

/* A status array and edge-hugging, on a global array of 128 B. Payloads are not aligned.
 * A pointer that is not valid is refused: nothing changes, and my_realloc returns NULL. */
void *my_malloc(size_t size);
void *my_calloc(size_t count, size_t size);
void *my_realloc(void *ptr, size_t size);
void my_free(void *ptr);

#ifdef __cplusplus
}
#endif

#endif
