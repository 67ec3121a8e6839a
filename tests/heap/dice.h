/* Random numbers that are the same on every machine, so that a failure can be replayed. */
#pragma once

#include <stdint.h>

typedef struct {
    uint64_t state;
} Dice;

/* From 0 to `sides` - 1, by Knuth's 64-bit linear congruential generator. */
static inline uint32_t roll(Dice *dice, uint32_t sides) {
    dice->state = dice->state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((dice->state >> 32) * sides >> 32);
}
