#include "scenario/language/expression.h"

#include "scenario/language/call.h"
#include "scenario/language/number.h"
#include "scenario/language/refusal.h"
#include "scenario/names.h"

static const struct {
    const char *name;
    uint64_t value;
} CONSTANTS[] = {
    {"SIZE_MAX", UINT64_MAX}, {"ULONG_MAX", UINT64_MAX}, {"LONG_MAX", INT64_MAX},
    {"UINT_MAX", UINT32_MAX}, {"INT_MAX", INT32_MAX},
};

/* C's order, from the loosest. */
typedef enum { BINDS_NOT, BINDS_OR, BINDS_AND, BINDS_SHIFT, BINDS_SUM, BINDS_PRODUCT } Binding;

static const struct {
    const char *symbol;
    Binding binding;
} OPERATORS[] = {
    {"*", BINDS_PRODUCT}, {"/", BINDS_PRODUCT}, {"%", BINDS_PRODUCT},
    {"+", BINDS_SUM},     {"-", BINDS_SUM},     {"<<", BINDS_SHIFT},
    {">>", BINDS_SHIFT},  {"&", BINDS_AND},     {"|", BINDS_OR},
};

NameId read_name(Parser *parser) {
    NameId name = parser_name(parser, parser_take(parser));
    if (!parser_accept(parser, "[")) {
        return name;
    }
    uint64_t index = value_as_count(parser, read_ranged(parser), "an index");
    parser_expect(parser, "]");
    return names_member(parser->builder->scenario->names, name, NAME_INDEXED, index);
}

static uint64_t read_size_of_type(Parser *parser) {
    parser_expect(parser, "(");
    const char *at = parser_here(parser);
    Integer size = integer_of(size_of_type(parser, read_stars(parser, read_base_type(parser))));
    while (parser_accept(parser, "[")) {
        uint64_t count = value_as_count(parser, read_expression(parser), "a length");
        const char *fault = integer_apply(&size, '*', integer_of(count));
        if (fault) {
            REFUSE(parser, at, "%s", fault);
        }
        parser_expect(parser, "]");
    }
    parser_expect(parser, ")");
    return size.magnitude;
}

static uint64_t read_size_of_name(Parser *parser, const char *at) {
    bool is_bracketed = parser_accept(parser, "(");
    Slice operand = parser->token.text;
    bool is_word = parser_sees_kind(parser, TOKEN_WORD);
    Variable variable = parser_variable(parser, is_word ? read_name(parser) : NO_NAME);
    bool is_sized_array = variable.kind == VARIABLE_ARRAY && variable.magnitude;
    if (variable.kind != VARIABLE_POINTER && !is_sized_array) {
        refuse_size_of(parser, at, operand);
    }
    if (is_bracketed) {
        parser_expect(parser, ")");
    }
    return is_sized_array ? variable.magnitude : POINTER_SIZE;
}

static Value read_word(Parser *parser) {
    const char *at = parser_here(parser);
    Slice word = parser->token.text;
    if (parser_sees_next(parser, "[") || parser_knows(parser, word)) {
        return value_of_name(parser, at, read_name(parser));
    }
    if (parser_accept(parser, "sizeof")) {
        bool is_type = sees_bracketed_type(parser);
        uint64_t size = is_type ? read_size_of_type(parser) : read_size_of_name(parser, at);
        return number_value(at, integer_of(size));
    }
    if (parser_accept(parser, "NULL") || parser_accept(parser, "nullptr")) {
        return pointer_value(at, NO_NAME);
    }
    for (size_t i = 0; i < COUNT_OF(CONSTANTS); i++) {
        if (parser_accept(parser, CONSTANTS[i].name)) {
            return number_value(at, integer_of(CONSTANTS[i].value));
        }
    }
    if (sees_call(parser)) {
        REFUSE(parser, at, "a call inside an expression is not supported");
        SUGGEST(parser, "make it a statement of its own, and give its result a name");
    } else if (parser_sees_next(parser, "(")) {
        refuse_function(parser);
    }
    return value_of_name(parser, at, read_name(parser));
}

static Value read_operand(Parser *parser);

static Value read_signed(Parser *parser) {
    Slice sign = parser_take(parser);
    Integer number = value_as_number(parser, read_operand(parser), "a number");
    if (*sign.start != '+') {
        number = integer_negated(number);
    }
    const char *fault = *sign.start == '~' ? integer_apply(&number, '-', integer_of(1)) : NULL;
    if (fault) {
        REFUSE(parser, sign.start, "%s", fault);
    }
    return number_value(sign.start, number);
}

static Value read_unguarded_operand(Parser *parser) {
    const char *at = parser_here(parser);
    if (parser_sees_kind(parser, TOKEN_NUMBER)) {
        return number_value(at, integer_of(read_number(parser)));
    }
    if (parser_sees_kind(parser, TOKEN_WORD)) {
        return read_word(parser);
    }
    if (parser_sees(parser, "-") || parser_sees(parser, "+") || parser_sees(parser, "~")) {
        return read_signed(parser);
    }
    if (sees_bracketed_type(parser)) {
        Type type = read_cast(parser);
        return value_cast(parser, read_operand(parser), type);
    }
    if (!parser_accept(parser, "(")) {
        refuse_operand(parser);
        return number_value(at, integer_of(0));
    }
    Value value = read_expression(parser);
    parser_expect(parser, ")");
    value.is_bare_sum = false;
    return value;
}

static Value read_operand(Parser *parser) {
    if (!parser_enter(parser)) {
        return number_value(parser_here(parser), integer_of(0));
    }
    Value value = read_unguarded_operand(parser);
    parser_leave(parser);
    return value;
}

static Binding binding_here(const Parser *parser) {
    for (size_t i = 0; i < COUNT_OF(OPERATORS); i++) {
        if (parser_sees(parser, OPERATORS[i].symbol)) {
            return OPERATORS[i].binding;
        }
    }
    return BINDS_NOT;
}

static Value read_tighter_than(Parser *parser, Binding floor) {
    Value left = read_operand(parser);
    for (Binding binding; (binding = binding_here(parser)) > floor;) {
        const char *operation = parser_take(parser).start;
        left = value_combined(parser, left, operation, read_tighter_than(parser, binding));
        left.is_bare_sum = binding < BINDS_PRODUCT;
    }
    return left;
}

Value read_expression(Parser *parser) {
    return read_tighter_than(parser, BINDS_NOT);
}

static uint64_t read_stride(Parser *parser, bool goes_down) {
    if (!parser_accept(parser, "by")) {
        return 1;
    }
    Value value = read_expression(parser);
    Integer stride = value_as_number(parser, value, "a stride");
    if (stride.magnitude == 0 || (stride.is_negative && !goes_down)) {
        REFUSE(parser, value.at, "this stride never reaches the end of its range");
        SUGGEST(parser, "write a positive one; a range such as 9..0 goes down by itself");
        return 1;
    }
    return stride.magnitude;
}

static void pair_range(Parser *parser, const char *at, uint64_t strides) {
    uint64_t count = strides + (strides < UINT64_MAX);
    if (parser->turn_count == 0) {
        parser->turn_count = count;
        parser->first_range = at;
    } else if (parser->turn_count != count) {
        REFUSE(parser, at, "this range has %s value%s, but the one before it has %s",
               grouped(count).text, plural(count), grouped(parser->turn_count).text);
        SUGGEST(parser, "ranges in one statement pair up, so they must be equally long");
    }
}

Value read_ranged(Parser *parser) {
    Value value = read_expression(parser);
    if (!parser_accept(parser, "..")) {
        return value;
    }
    uint64_t first = value_as_count(parser, value, "a range's start");
    uint64_t last = value_as_count(parser, read_expression(parser), "a range's end");
    bool goes_down = last < first;
    uint64_t stride = read_stride(parser, goes_down);
    pair_range(parser, value.at, (goes_down ? first - last : last - first) / stride);
    uint64_t distance = parser->turn * stride;
    return number_value(value.at, integer_of(goes_down ? first - distance : first + distance));
}
