#include "scenario/language/integer.h"

#include <stddef.h>

static const char TOO_LARGE[] = "the result does not fit in 64 bits";

static Integer with_sign(uint64_t magnitude, bool is_negative) {
    return (Integer){magnitude, is_negative && magnitude != 0};
}

Integer integer_negated(Integer number) {
    return with_sign(number.magnitude, !number.is_negative);
}

uint64_t integer_bits(Integer number) {
    return number.is_negative ? 0 - number.magnitude : number.magnitude;
}

static const char *add(Integer *left, Integer right) {
    if (left->is_negative == right.is_negative) {
        left->magnitude += right.magnitude;
        return left->magnitude < right.magnitude ? TOO_LARGE : NULL;
    }
    *left = left->magnitude >= right.magnitude
                ? with_sign(left->magnitude - right.magnitude, left->is_negative)
                : with_sign(right.magnitude - left->magnitude, right.is_negative);
    return NULL;
}

static const char *multiply(Integer *left, Integer right) {
    if (right.magnitude && left->magnitude > UINT64_MAX / right.magnitude) {
        return TOO_LARGE;
    }
    *left = with_sign(left->magnitude * right.magnitude, left->is_negative != right.is_negative);
    return NULL;
}

static const char *divide(Integer *left, Integer right, bool wants_remainder) {
    if (right.magnitude == 0) {
        return "division by zero";
    }
    *left = wants_remainder ? with_sign(left->magnitude % right.magnitude, left->is_negative)
                            : with_sign(left->magnitude / right.magnitude,
                                        left->is_negative != right.is_negative);
    return NULL;
}

static const char *shift(Integer *left, Integer right, bool goes_left) {
    if (left->is_negative || right.is_negative || right.magnitude >= 64) {
        return "a shift moves a number that is not negative by 0 to 63 bits";
    }
    Integer power = integer_of(UINT64_C(1) << right.magnitude);
    return goes_left ? multiply(left, power) : divide(left, power, false);
}

static const char *set_bits(Integer *left, uint64_t bits, bool is_negative) {
    *left = with_sign(is_negative ? 0 - bits : bits, is_negative);
    return is_negative && bits == 0 ? TOO_LARGE : NULL;
}

const char *integer_apply(Integer *left, char operation, Integer right) {
    switch (operation) {
    case '+':
        return add(left, right);
    case '-':
        return add(left, integer_negated(right));
    case '*':
        return multiply(left, right);
    case '/':
    case '%':
        return divide(left, right, operation == '%');
    case '<':
    case '>':
        return shift(left, right, operation == '<');
    case '&':
        return set_bits(left, integer_bits(*left) & integer_bits(right),
                        left->is_negative && right.is_negative);
    default:
        return set_bits(left, integer_bits(*left) | integer_bits(right),
                        left->is_negative || right.is_negative);
    }
}
