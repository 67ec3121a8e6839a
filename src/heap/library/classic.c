/* heapstep/memory.h. Its functions take no handle, so their heaps have to be globals. */
#include "heap/heap.h"
#include "heapstep/allocator.h"
#include "heapstep/memory.h"

#include <stdalign.h>

enum { MY_REGION = 128, HANDLE_ROOM = sizeof(Heap) + alignof(Heap) };

/* NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables) */
static heapstep_heap *memory_heap;
static uint8_t memory_workspace[HANDLE_ROOM];

static heapstep_heap *my_handle;
static alignas(max_align_t) uint8_t my_region[MY_REGION];
static uint8_t my_workspace[HANDLE_ROOM + MY_REGION];
/* NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables) */

void memory_init(void *region, unsigned int size) {
    const heapstep_config config = {.layout = "tags", .policy = "first"};
    memory_heap = heapstep_init(&config, region, size, memory_workspace, sizeof memory_workspace);
}

void *memory_alloc(unsigned int size) {
    return memory_heap ? heapstep_malloc(memory_heap, size) : NULL;
}

int memory_free(void *ptr) {
    return memory_heap && ptr && heapstep_free(memory_heap, ptr) ? 0 : 1;
}

int memory_check(void *ptr) {
    return memory_heap && heapstep_is_valid(memory_heap, ptr);
}

static heapstep_heap *my_heap(void) {
    if (!my_handle) {
        const heapstep_config config = {.layout = "shadow", .policy = "edge"};
        my_handle = heapstep_init(&config, my_region, MY_REGION, my_workspace, sizeof my_workspace);
    }
    return my_handle;
}

void *my_malloc(size_t size) {
    return heapstep_malloc(my_heap(), size);
}

void *my_calloc(size_t count, size_t size) {
    return heapstep_calloc(my_heap(), count, size);
}

void *my_realloc(void *ptr, size_t size) {
    return heapstep_realloc(my_heap(), ptr, size);
}

void my_free(void *ptr) {
    heapstep_free(my_heap(), ptr);
}
