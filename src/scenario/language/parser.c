#include "scenario/language/parser.h"

#include "scenario/language/refusal.h"
#include "scenario/names.h"

bool parser_sees_next(const Parser *parser, const char *text) {
    Lexer next = lexer_peek(&parser->token);
    return !parser_failed(parser) && lexer_is(&next, text);
}

Slice parser_take(Parser *parser) {
    Slice text = parser->token.text;
    lexer_advance(&parser->token);
    return text;
}

bool parser_accept(Parser *parser, const char *text) {
    bool is_there = parser_sees(parser, text);
    if (is_there) {
        lexer_advance(&parser->token);
    }
    return is_there;
}

void parser_expect(Parser *parser, const char *symbol) {
    if (!parser_accept(parser, symbol)) {
        char quoted[] = {'\'', *symbol, '\'', '\0'};
        refuse_token(parser, quoted);
    }
}

bool parser_enter(Parser *parser) {
    if (parser->nesting == MOST_NESTING) {
        REFUSE(parser, parser_here(parser), "nested too deeply: the limit is %d levels",
               MOST_NESTING);
    }
    parser->nesting += !parser_failed(parser);
    return !parser_failed(parser);
}

void parser_leave(Parser *parser) {
    parser->nesting--;
}

NameId parser_name(Parser *parser, Slice word) {
    if (slice_length(word) > NAME_LONGEST) {
        REFUSE(parser, word.start, "this name is too long: the limit is %d bytes", NAME_LONGEST);
        return NO_NAME;
    }
    return names_plain(parser->builder->scenario->names, word);
}

Variable parser_variable(const Parser *parser, NameId name) {
    return name < parser->variables.count ? parser->variables.items[name] : (Variable){0};
}

void parser_set_variable(Parser *parser, NameId name, VariableKind kind, Integer number) {
    while (parser->variables.count <= name) {
        LIST_PUSH(parser->variables, (Variable){0});
    }
    parser->variables.items[name] = (Variable){number.magnitude, number.is_negative, kind};
}

void parser_declare_array(Parser *parser, NameId name, uint64_t size) {
    parser_set_variable(parser, name, VARIABLE_ARRAY, integer_of(size));
    LIST_PUSH(parser->builder->scenario->arrays, (DeclaredArray){name, size});
}

bool parser_knows(Parser *parser, Slice word) {
    return parser_variable(parser, parser_name(parser, word)).kind != VARIABLE_UNASSIGNED;
}
