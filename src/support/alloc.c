#include "support/alloc.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

_Noreturn void fatal_error(const char *message) {
    raise(FATAL_ERROR_SIGNAL);
    fprintf(stderr, "heapstep: %s\n", message);
    exit(EXIT_FAILURE);
}

_Noreturn void out_of_memory(void) {
    fatal_error("out of memory; try fewer lanes, a smaller region or a shorter trace");
}

void *must_allocate(size_t count, size_t size) {
    void *items = calloc(count ? count : 1, size);
    if (!items) {
        out_of_memory();
    }
    return items;
}

void *must_resize(void *items, size_t count, size_t size) {
    void *moved = count <= SIZE_MAX / size ? realloc(items, (count ? count : 1) * size) : NULL;
    if (!moved) {
        out_of_memory();
    }
    return moved;
}

char *must_copy(const char *text, size_t length) {
    char *copy = must_allocate(length + 1, 1);
    memcpy(copy, text, length);
    return copy;
}

char *must_copy_string(const char *string) {
    return must_copy(string, strlen(string));
}

void *must_duplicate(const void *items, size_t count, size_t size) {
    return count ? memcpy(must_resize(NULL, count, size), items, count * size) : NULL;
}

void *must_reserve(void *items, size_t *capacity, size_t wanted, size_t size) {
    if (items && wanted <= *capacity) {
        return items;
    }
    size_t grown = *capacity + *capacity / 2 + 8;
    *capacity = grown > wanted ? grown : wanted;
    return must_resize(items, *capacity, size);
}
