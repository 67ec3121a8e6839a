/* The .heap language: which statement starts where. The statements are read in language/. */
#include "scenario/formats/heap.h"

#include "scenario/format.h"
#include "scenario/language/assignment.h"
#include "scenario/language/call.h"
#include "scenario/language/declaration.h"
#include "scenario/language/refusal.h"
#include "scenario/language/setting.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *word;
    void (*read)(Parser *parser);
} KEYWORDS[] = {
    {"say", read_caption},
    {"title", read_title},
    {"memory_init", read_memory_init},
    {"#define", read_define},
};

static bool read_keyword_statement(Parser *parser) {
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++) {
        if (parser_sees(parser, KEYWORDS[i].word)) {
            KEYWORDS[i].read(parser);
            return true;
        }
    }
    return false;
}

/* After these two words, what looks like a comment is the start of the user's text. */
static bool sees_text_like_a_comment(const Parser *parser) {
    Slice word = parser->token.text;
    return strncmp(skip_blanks(word.end), "/*", 2) == 0 && slice_is_among(word, "say title");
}

/* No keyword is reserved, because an assignment is looked for first. */
static void read_one_turn(Parser *parser) {
    Slice word = parser->token.text;
    if (sees_assignment(parser) && !sees_text_like_a_comment(parser)) {
        read_assignment(parser);
    } else if (sees_call(parser)) {
        read_call(parser, NO_NAME);
    } else if (read_keyword_statement(parser)) {
        return;
    } else if (settings_knows(word) && !parser_sees_next(parser, "*")) {
        read_setting(parser);
    } else if (sees_declaration(parser) && !call_usage(word)) {
        read_declaration(parser);
    } else {
        refuse_statement(parser);
    }
}

static void read_statement(Parser *parser) {
    Lexer start = parser->token;
    parser->turn = parser->turn_count = 0;
    do {
        parser->token = start;
        read_one_turn(parser);
        if (!lexer_ends_statement(&parser->token)) {
            refuse_token(parser, "the end of the statement");
        }
    } while (++parser->turn < parser->turn_count && !parser_failed(parser));
}

static void read_builders_text(Parser *parser) {
    parser->token = lexer_start(parser->builder->text);
    while (parser->token.kind != TOKEN_END && !parser_failed(parser)) {
        if (parser->token.kind == TOKEN_BREAK) {
            parser_take(parser);
        } else {
            read_statement(parser);
        }
    }
}

void read_statements(Parser *parser, const char *text) {
    builder_set_text(parser->builder, text);
    read_builders_text(parser);
    builder_set_text(parser->builder, "");
}

static void read_heap(Builder *builder) {
    Parser parser = {.builder = builder};
    read_builders_text(&parser);
    free(parser.variables.items);
}

const Format HEAP_FORMAT = {.read = read_heap};
