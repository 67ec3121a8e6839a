/* Random numbers that are the same on every platform for a seed. */
#pragma once

#include <stdint.h>

/* Any value is a good seed. */
typedef struct {
    uint64_t state;
} Random;

/* SplitMix64, by Steele, Lea and Flood. */
static inline uint64_t random_next(Random *random) {
    uint64_t mixed = random->state += 0x9e3779b97f4a7c15U;
    mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9U;
    mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111ebU;
    return mixed ^ mixed >> 31;
}

static inline uint32_t random_below(Random *random, uint32_t limit) {
    return (uint32_t)((random_next(random) >> 32) * limit >> 32);
}

/* Both ends included. */
static inline uint32_t random_between(Random *random, uint32_t least, uint32_t most) {
    return least + random_below(random, most - least + 1);
}
