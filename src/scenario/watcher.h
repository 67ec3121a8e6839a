/* How a long load tells of its progress. */
#pragma once

#include <stdint.h>

/* The bytes are gone through twice: to fetch them, while `steps` is 0, and to read the steps. */
typedef struct {
    uint64_t bytes;
    uint64_t total; /* 0 while it is unknown, as with a pipe */
    uint32_t steps;
} LoadProgress;

/* All zeros is "nobody watches". */
typedef struct {
    void (*tell)(void *context, LoadProgress progress);
    void *context;
} LoadWatcher;

static inline void watcher_tell(LoadWatcher watcher, LoadProgress progress) {
    if (watcher.tell) {
        watcher.tell(watcher.context, progress);
    }
}
