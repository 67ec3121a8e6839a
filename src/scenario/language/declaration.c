#include "scenario/language/declaration.h"

#include "scenario/language/assignment.h"
#include "scenario/language/expression.h"
#include "scenario/language/number.h"
#include "scenario/language/refusal.h"
#include "scenario/language/setting.h"
#include "scenario/names.h"

typedef struct {
    Slice word;
    NameId name;
    Type type;       /* of each member, for an array */
    uint64_t length; /* of an array; 0 when its initializer is to give it */
} Declarator;

/* Returns how many values there were. */
static uint64_t read_member_values(Parser *parser, const Declarator *array) {
    NameTable *names = parser->builder->scenario->names;
    uint64_t count = 0;
    parser_expect(parser, "{");
    while (!parser_failed(parser) && !parser_sees(parser, "}")) {
        if (count == array->length && count > 0) {
            REFUSE(parser, parser_here(parser), "more values than the array has members");
        }
        NameId member = names_member(names, array->name, NAME_INDEXED, count++);
        read_assigned(parser, member, &array->type);
        if (!parser_accept(parser, ",")) {
            break;
        }
    }
    parser_expect(parser, "}");
    return count;
}

/* A byte array is a buffer, often a large one, and its contents play no part. */
static bool is_buffer(const Declarator *array) {
    return array->type.size == 1;
}

static void read_initializer(Parser *parser, Declarator *array) {
    uint64_t given = read_member_values(parser, array);
    if (array->length <= given) {
        array->length = given;
    } else if (!is_buffer(array)) {
        clear_members(parser, array->word.start, array->name, given, array->length - given,
                      array->type.kind == TYPE_POINTER);
    }
}

static void read_array(Parser *parser, Declarator array) {
    if (!parser_sees(parser, "]")) {
        array.length = value_as_count(parser, read_expression(parser), "a length");
    }
    parser_expect(parser, "]");
    if (parser_accept(parser, "=")) {
        read_initializer(parser, &array);
    }
    Integer size = integer_of(array.length);
    if (integer_apply(&size, '*', integer_of(array.type.size))) {
        REFUSE(parser, array.word.start, "this array's size does not fit in 64 bits");
    }
    if (slice_is(array.word, "region") && is_buffer(&array)) {
        set_region(parser, array.word, size.magnitude);
    }
    parser_declare_array(parser, array.name, size.magnitude);
}

static void read_declarator(Parser *parser, Type base) {
    Declarator declarator = {.type = read_stars(parser, base)};
    if (declarator.type.kind == TYPE_OPAQUE && !parser_sees_next(parser, "(")) {
        refuse_opaque_type(parser, declarator.type);
    }
    if (!parser_sees_kind(parser, TOKEN_WORD)) {
        refuse_token(parser, "a name");
        return;
    }
    declarator.word = parser_take(parser);
    declarator.name = parser_name(parser, declarator.word);
    if (parser_sees(parser, "(")) {
        REFUSE(parser, declarator.word.start, "functions cannot be declared or defined");
        SUGGEST(parser, "keep only the statements between the braces");
    } else if (parser_accept(parser, "[")) {
        read_array(parser, declarator);
    } else if (parser_accept(parser, "=")) {
        read_assigned(parser, declarator.name, &declarator.type);
    }
}

void read_declaration(Parser *parser) {
    Type base = read_base_type(parser);
    do {
        read_declarator(parser, base);
    } while (parser_sees(parser, ",") && !refuse_comma_in_number(parser) &&
             parser_accept(parser, ","));
    if (parser->turn_count) {
        REFUSE(parser, parser->first_range, "a declaration cannot hold a range");
        SUGGEST(parser, "leave out the type, as in p[0..5] = malloc(8)");
    }
}
