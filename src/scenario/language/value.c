#include "scenario/language/value.h"

#include "scenario/language/refusal.h"

#include <inttypes.h>

/* Far beyond any region, and small enough that sums of a few offsets cannot overflow. */
static const int64_t FARTHEST_OFFSET = INT64_C(1) << 60;

Value value_of_name(Parser *parser, const char *at, NameId name) {
    Variable variable = parser_variable(parser, name);
    if (variable.kind == VARIABLE_POINTER) {
        return pointer_value(at, name);
    }
    if (variable.kind != VARIABLE_INTEGER) {
        refuse_name(parser, at, name);
    }
    return number_value(at, (Integer){variable.magnitude, variable.is_negative});
}

static bool is_near(int64_t offset) {
    return offset >= -FARTHEST_OFFSET && offset <= FARTHEST_OFFSET;
}

static Value moved(Parser *parser, Value value, const char *operation, Integer distance) {
    if (distance.magnitude <= (uint64_t)FARTHEST_OFFSET) {
        int64_t bytes = (int64_t)distance.magnitude;
        int64_t added = value.pointer.added + (distance.is_negative ? -bytes : bytes);
        int64_t held = builder_holding(parser->builder, value.pointer.name).offset;
        if (is_near(added) && is_near(held + added)) {
            value.pointer.added = added;
            return value;
        }
    }
    REFUSE(parser, operation, "this offset is too large for a pointer");
    return value;
}

Value value_combined(Parser *parser, Value left, const char *operation, Value right) {
    if (!left.is_pointer && !right.is_pointer) {
        const char *fault = integer_apply(&left.number, *operation, right.number);
        if (fault) {
            REFUSE(parser, operation, "%s", fault);
        }
        return left;
    }
    if (*operation == '+' && !left.is_pointer) {
        right.at = left.at;
        return moved(parser, right, operation, left.number);
    }
    if ((*operation == '+' || *operation == '-') && !right.is_pointer) {
        Integer distance = *operation == '-' ? integer_negated(right.number) : right.number;
        return moved(parser, left, operation, distance);
    }
    REFUSE(parser, operation, "a pointer can only have a number added or subtracted");
    SUGGEST(parser, "addresses differ from lane to lane, so they cannot be calculated with");
    return left;
}

Value value_cast(Parser *parser, Value value, Type type) {
    if (type.kind == TYPE_POINTER) {
        value.pointer = value_as_pointer(parser, value);
        value.is_pointer = true;
        return value;
    }
    value.number = value_as_number(parser, value, "a number");
    /* (size_t)-1 is an idiom, and means to wrap. */
    if (type.kind == TYPE_UNSIGNED && value.number.is_negative) {
        unsigned spare_bits = type.size < 8 ? 64 - type.size * 8 : 0;
        value.number = integer_of(integer_bits(value.number) & UINT64_MAX >> spare_bits % 64);
    }
    check_number_fits(parser, value.at, value.number, type);
    return value;
}

Integer value_as_number(Parser *parser, Value value, const char *role) {
    if (value.is_pointer) {
        REFUSE(parser, value.at, "expected %s, not a pointer", role);
    }
    return value.number;
}

uint64_t value_as_count(Parser *parser, Value value, const char *role) {
    Integer number = value_as_number(parser, value, role);
    if (number.is_negative) {
        REFUSE(parser, value.at, "%s cannot be negative, and this is -%" PRIu64, role,
               number.magnitude);
    }
    return number.magnitude;
}

Pointer value_as_pointer(Parser *parser, Value value) {
    if (!value.is_pointer && value.number.magnitude != 0) {
        REFUSE(parser, value.at, "expected a pointer, not a number");
        SUGGEST(parser, "addresses differ from lane to lane; write a name, p + 8 or NULL");
    }
    return value.pointer;
}
