/* The state that the parts of the .heap reader share.
 *
 * There is no syntax tree: a statement takes effect as it is read, and one with a range in it is
 * read once for each turn of the range. After a fault no token matches, so every loop ends, and the
 * values returned from then on mean nothing. */
#pragma once

#include "scenario/builder.h"
#include "scenario/language/integer.h"
#include "scenario/language/lexer.h"

typedef enum {
    VARIABLE_UNASSIGNED,
    VARIABLE_POINTER, /* the builder knows what it holds */
    VARIABLE_INTEGER,
    VARIABLE_ARRAY,  /* its number is its size in bytes, or 0 when that is unknown */
    VARIABLE_STATUS, /* what free or check returned, which differs from lane to lane */
} VariableKind;

typedef struct {
    uint64_t magnitude;
    bool is_negative;
    VariableKind kind;
} Variable;

typedef struct {
    Builder *builder;
    Lexer token;
    LIST_OF(Variable) variables; /* by name */
    int nesting;
    uint64_t turn, turn_count; /* of the statement's ranges; the count is 0 until one is met */
    const char *first_range;
    bool takes_late_settings; /* as a typed line does */
    NameId unassigned;        /* the name that was refused for having no value */
} Parser;

#define REFUSE(parser, ...) builder_refuse((parser)->builder, __VA_ARGS__)
#define SUGGEST(parser, ...) builder_suggest((parser)->builder, __VA_ARGS__)

static inline bool parser_failed(const Parser *parser) {
    return builder_failed(parser->builder);
}

/* Where the current token starts. */
static inline const char *parser_here(const Parser *parser) {
    return parser->token.text.start;
}

static inline bool parser_sees(const Parser *parser, const char *text) {
    return !parser_failed(parser) && lexer_is(&parser->token, text);
}

static inline bool parser_sees_kind(const Parser *parser, TokenKind kind) {
    return !parser_failed(parser) && parser->token.kind == kind;
}

/* Whether the token after the current one is `text`. */
bool parser_sees_next(const Parser *parser, const char *text);
/* Moves past the current token, and returns its text. */
Slice parser_take(Parser *parser);
/* Moves past the current token if it is `text`. */
bool parser_accept(Parser *parser, const char *text);
void parser_expect(Parser *parser, const char *symbol);

/* Guards recursion. Each parser_enter that returns true needs a parser_leave. */
bool parser_enter(Parser *parser);
void parser_leave(Parser *parser);

/* The plain name that this word is. */
NameId parser_name(Parser *parser, Slice word);
Variable parser_variable(const Parser *parser, NameId name);
void parser_set_variable(Parser *parser, NameId name, VariableKind kind, Integer number);
void parser_declare_array(Parser *parser, NameId name, uint64_t size);
/* Whether the word is a name in use, which takes the place of any keyword spelled the same. */
bool parser_knows(Parser *parser, Slice word);
