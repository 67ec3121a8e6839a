/* What an expression comes to, and what can be done with it. */
#pragma once

#include "scenario/language/type.h"

typedef struct {
    const char *at;
    bool is_pointer;
    bool is_bare_sum; /* its outermost operator binds less tightly than '*' */
    Integer number;
    Pointer pointer;
} Value;

static inline Value number_value(const char *at, Integer number) {
    return (Value){.at = at, .number = number};
}

static inline Value pointer_value(const char *at, NameId name) {
    return (Value){.at = at, .is_pointer = true, .pointer = {.name = name}};
}

/* Refuses a name that holds nothing usable. */
Value value_of_name(Parser *parser, const char *at, NameId name);
/* `operation` points at the operator, in the text. Pointers move by bytes, whatever their type. */
Value value_combined(Parser *parser, Value left, const char *operation, Value right);
Value value_cast(Parser *parser, Value value, Type type);

/* Each refuses a value of another kind. `role` is "a size", "an index" and so on. */
Integer value_as_number(Parser *parser, Value value, const char *role);
uint64_t value_as_count(Parser *parser, Value value, const char *role);
/* 0 is NULL, as in C. */
Pointer value_as_pointer(Parser *parser, Value value);
