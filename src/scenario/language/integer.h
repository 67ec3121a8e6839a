/* Whole numbers that reach SIZE_MAX and below zero too, with arithmetic that never wraps. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t magnitude;
    bool is_negative; /* never for zero */
} Integer;

static inline Integer integer_of(uint64_t magnitude) {
    return (Integer){magnitude, false};
}

static inline const char *integer_sign(Integer number) {
    return number.is_negative ? "-" : "";
}

Integer integer_negated(Integer number);
/* Its low 64 bits in two's complement. */
uint64_t integer_bits(Integer number);

/* Works out `*left OP right` as C does, in place. OP is one of + - * / % & |, or < or > for a
 * shift. Returns NULL, or why there is no result. */
const char *integer_apply(Integer *left, char operation, Integer right);
