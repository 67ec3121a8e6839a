/* A program that uses the installed library, and has names of its own that the library also has. */
#include <heapstep/allocator.h>
#include <stdio.h>
#include <stdlib.h>

/* The library's private functions of these names must not be replaced by these. */
void list_add(void) {
    abort();
}

void tree_insert(void) {
    abort();
}

void heap_init(void) {
    abort();
}

/* A student's own answer to the assignment that heapstep/memory.h also answers. */
void *my_malloc(size_t size) {
    return malloc(size);
}

static bool reuses_a_hole(const char *layout) {
    static _Alignas(8) char region[256];
    heapstep_config config = {.layout = layout};
    size_t size = heapstep_workspace_size(&config, sizeof region);
    void *workspace = my_malloc(size);
    heapstep_heap *heap = heapstep_init(&config, region, sizeof region, workspace, size);
    void *first = heap ? heapstep_malloc(heap, 40) : NULL;
    bool does = first && heapstep_malloc(heap, 40) && heapstep_free(heap, first) &&
                heapstep_malloc(heap, 40) == first && !heapstep_verify(heap, NULL);
    free(workspace);
    if (!does) {
        fprintf(stderr, "%s did not reuse its hole\n", layout);
    }
    return does;
}

int main(void) {
    return !(reuses_a_hole("tags") && reuses_a_hole("explicit") && reuses_a_hole("table"));
}
