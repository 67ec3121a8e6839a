/* Smaller, larger and clamped, for cells (int) and for addresses and steps (uint32_t). */
#pragma once

#include <stdint.h>

static inline int min_int(int a, int b) {
    return a < b ? a : b;
}

static inline int max_int(int a, int b) {
    return a > b ? a : b;
}

/* `low` wins when the range is empty. */
static inline int clamp_int(int value, int low, int high) {
    return max_int(low, min_int(value, high));
}

static inline uint32_t min_u32(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

static inline uint32_t max_u32(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

/* UINT64_MAX when it overflows. */
static inline uint64_t capped_product(uint64_t a, uint64_t b) {
    return a > 1 && b > UINT64_MAX / a ? UINT64_MAX : a * b;
}

/* The first of 1, 2, 5, 10, 20 and so on that reaches `least`. */
static inline uint64_t round_number_from(uint64_t least) {
    uint64_t number = 1;
    for (int turn = 0; number < least; turn++) {
        number = turn % 3 == 1 ? number * 5 / 2 : number * 2;
    }
    return number;
}
