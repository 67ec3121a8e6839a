#include "scenario/language/assignment.h"

#include "scenario/language/call.h"
#include "scenario/language/expression.h"
#include "scenario/language/refusal.h"
#include "scenario/names.h"
#include "scenario/wording.h"

#include <inttypes.h>

static bool counts_by_one(Slice operation) {
    return slice_is(operation, "++") || slice_is(operation, "--");
}

bool sees_assignment(const Parser *parser) {
    Lexer ahead = parser->token;
    if (!parser_sees_kind(parser, TOKEN_WORD) || !lexer_skip_name(&ahead) ||
        ahead.kind != TOKEN_SYMBOL) {
        return false;
    }
    if (counts_by_one(ahead.text)) {
        lexer_advance(&ahead);
        return lexer_ends_statement(&ahead);
    }
    /* Every statement comes this way, and the last character spares most of them the list. */
    return ahead.text.end[-1] == '=' && slice_is_among(ahead.text, "= += -= *= /= %= &= |=");
}

static void add_binding(Parser *parser, const char *at, Text *statement, NameId target,
                        Step drops) {
    if (parser->turn == 0 && parser->turn_count > 0) {
        builder_has_room_for_asides(parser->builder, parser->first_range, parser->turn_count);
    }
    builder_add_aside(parser->builder, at, ASIDE_BINDING, slice_of(statement->bytes), target,
                      drops);
    text_free(statement);
}

static void bind_pointer(Parser *parser, NameId target, Value value) {
    const Scenario *scenario = parser->builder->scenario;
    Pointer pointer = value_as_pointer(parser, value);
    Text statement = {0};
    text_addf(&statement, "%s = ", scenario_name(scenario, target).text);
    scenario_add_pointer_text(scenario, pointer.name, pointer.added, &statement);
    add_binding(parser, value.at, &statement, target,
                builder_bind(parser->builder, target, pointer));
    parser_set_variable(parser, target, VARIABLE_POINTER, integer_of(0));
}

/* A type that holds the number, so that the statement reads back. A member is not declared. */
static const char *declarer_of(const Parser *parser, NameId target, Integer number) {
    if (names_parts(parser->builder->scenario->names, target).form == NAME_INDEXED) {
        return "";
    }
    if (number.magnitude <= INT32_MAX) {
        return "int ";
    }
    return number.is_negative ? "" : "size_t ";
}

static void bind_number(Parser *parser, NameId target, Value value) {
    Integer number = value_as_number(parser, value, "a number");
    Text statement = {0};
    text_addf(&statement, "%s%s = %s%" PRIu64, declarer_of(parser, target, number),
              scenario_name(parser->builder->scenario, target).text, integer_sign(number),
              number.magnitude);
    Step drops = builder_bind(parser->builder, target, (Pointer){0});
    add_binding(parser, value.at, &statement, target, drops);
    parser_set_variable(parser, target, VARIABLE_INTEGER, number);
}

static void bind_as_it_is(Parser *parser, NameId target, Value value) {
    if (value.is_pointer) {
        bind_pointer(parser, target, value);
    } else {
        bind_number(parser, target, value);
    }
}

static void bind_declared(Parser *parser, NameId target, Value value, Type type) {
    if (type.kind == TYPE_POINTER || value.is_pointer) {
        bind_pointer(parser, target, value);
    } else {
        check_number_fits(parser, value.at, value.number, type);
        bind_number(parser, target, value);
    }
}

/* Catches the two ways in which a number lands in a name that was not meant for one. */
static void check_new_number(Parser *parser, NameId target, const char *at) {
    NameTable *names = parser->builder->scenario->names;
    Slice stem = slice_of(names_stem(names, target));
    if (parser_variable(parser, names_plain(names, stem)).kind == VARIABLE_POINTER) {
        refuse_payload_access(parser, at);
    } else if (settings_knows(stem)) {
        builder_warn(parser->builder, at,
                     "this makes a variable called %s; for the setting, leave out the '='",
                     stem.start);
    }
}

static void bind_undeclared(Parser *parser, NameId target, Value value) {
    VariableKind kind = parser_variable(parser, target).kind;
    if (value.is_pointer || kind == VARIABLE_POINTER) {
        bind_pointer(parser, target, value);
        return;
    }
    if (kind == VARIABLE_UNASSIGNED) {
        check_new_number(parser, target, value.at);
    }
    bind_number(parser, target, value);
}

/* In "a = b = NULL" the second assignment must be on the first's line, or an unfinished "a ="
 * would quietly take the statement below it. */
static Value read_right_side(Parser *parser) {
    const char *at = parser_here(parser);
    bool is_chained = sees_assignment(parser);
    if (is_chained && lexer_is_on_new_line(&parser->token)) {
        refuse_token(parser, "a value");
    }
    if (!is_chained || !parser_enter(parser)) {
        return read_expression(parser);
    }
    NameId inner = read_assignment(parser);
    parser_leave(parser);
    return value_of_name(parser, at, inner);
}

void read_assigned(Parser *parser, NameId target, const Type *declared) {
    if (sees_call(parser)) {
        read_call(parser, target);
    } else if (declared) {
        bind_declared(parser, target, read_right_side(parser), *declared);
    } else {
        bind_undeclared(parser, target, read_right_side(parser));
    }
}

/* "n += 8" and "p++". */
static void read_update(Parser *parser, const char *at, NameId target) {
    Value before = value_of_name(parser, at, target);
    Slice operation = parser_take(parser);
    Value change =
        counts_by_one(operation) ? number_value(at, integer_of(1)) : read_expression(parser);
    bind_undeclared(parser, target, value_combined(parser, before, operation.start, change));
}

NameId read_assignment(Parser *parser) {
    Slice word = parser->token.text;
    NameId target = read_name(parser);
    if (!parser_accept(parser, "=")) {
        read_update(parser, word.start, target);
        return target;
    }
    bool was_sound = !parser_failed(parser);
    Lexer value = parser->token;
    read_assigned(parser, target, NULL);
    if (was_sound && parser_failed(parser) && settings_knows(word) && value.kind == TOKEN_WORD &&
        !call_usage(value.text)) {
        diagnostic_suggest(parser->builder->diagnostic, "a setting has no '=': write %.*s %.*s",
                           SLICE_SHOWN(word), SLICE_SHOWN(value.text));
    }
    return target;
}

void read_define(Parser *parser) {
    parser_take(parser);
    if (!parser_sees_kind(parser, TOKEN_WORD)) {
        refuse_token(parser, "a name");
        return;
    }
    Slice word = parser_take(parser);
    if (*word.end == '(') {
        REFUSE(parser, word.start, "macros with parameters are not supported");
        SUGGEST(parser, "write the expression out where it is used");
    }
    if (lexer_ends_statement(&parser->token)) {
        return;
    }
    Value value = read_expression(parser);
    if (value.is_bare_sum) {
        builder_warn(parser->builder, word.start,
                     "%.*s is worked out here, as if in brackets; C would paste its text",
                     SLICE_SHOWN(word));
    }
    bind_as_it_is(parser, parser_name(parser, word), value);
}

void clear_members(Parser *parser, const char *at, NameId array, uint64_t first, uint64_t count,
                   bool are_pointers) {
    if (!builder_has_room_for_asides(parser->builder, at, count)) {
        return;
    }
    for (uint64_t index = first; index < first + count; index++) {
        NameId member = names_member(parser->builder->scenario->names, array, NAME_INDEXED, index);
        bind_as_it_is(parser, member, (Value){.at = at, .is_pointer = are_pointers});
    }
}
