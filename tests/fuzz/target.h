/* What a fuzz target supplies, to libFuzzer or to rehearsal.c. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Aborts at a fault, and otherwise returns 0. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

/* How many mutants of its seeds the quick test tries. */
extern const int REHEARSALS;

/* Input that is used up a byte at a time. */
typedef struct {
    const uint8_t *at, *end;
} Feed;

/* 0 once the input has run out. */
static inline uint8_t feed_byte(Feed *feed) {
    return feed->at < feed->end ? *feed->at++ : 0;
}
