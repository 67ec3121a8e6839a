/* Allocation that cannot fail: running out of memory ends the program with a message. */
#pragma once

#include <signal.h>
#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Raised just before a fatal message, so that whoever holds the terminal can hand it back first.
 * Without a handler this signal does nothing. */
#define FATAL_ERROR_SIGNAL SIGURG

/* Prints the message and exits with status 1. */
_Noreturn void fatal_error(const char *message);
_Noreturn void out_of_memory(void);

/* Zeroed. The caller frees the result, as with all of these. */
void *must_allocate(size_t count, size_t size);
void *must_resize(void *items, size_t count, size_t size);
char *must_copy(const char *text, size_t length);
char *must_copy_string(const char *string);
/* NULL for no items. */
void *must_duplicate(const void *items, size_t count, size_t size);

/* Returns `items` with room for `wanted` of them, growing by half at least. */
void *must_reserve(void *items, size_t *capacity, size_t wanted, size_t size);

/* A growing array. All zeros is the empty one; free(list.items) releases it. */
#define LIST_OF(type)                                                                              \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

#define LIST_RESERVE(list, wanted)                                                                 \
    ((list).items = must_reserve((list).items, &(list).capacity, (wanted), sizeof *(list).items))

/* Gives a list items of its own, in place of those that it shares with the one it was copied from.
 */
#define LIST_UNSHARE(list)                                                                         \
    ((list).items = must_duplicate((list).items, (list).count, sizeof *(list).items),              \
     (list).capacity = (list).count)

#define LIST_PUSH(list, ...)                                                                       \
    (LIST_RESERVE(list, (list).count + 1), (list).items[(list).count++] = (__VA_ARGS__))
