#include "scenario/language/setting.h"

#include "scenario/language/expression.h"
#include "scenario/language/refusal.h"

#include <stdlib.h>

static void check_before_steps(Parser *parser, Slice word) {
    if (scenario_steps(parser->builder->scenario) > 0 && !parser->takes_late_settings) {
        REFUSE(parser, word.start, "'%.*s' must come before the first operation",
               SLICE_SHOWN(word));
        SUGGEST(parser, "move it to the top; a setting holds for the whole scenario");
    }
}

/* Unlike code, it keeps its dashes, quotes and spaces. */
static Slice as_written(Parser *parser, Slice prose) {
    return slice_length(prose) ? plain_slice_as_written(&parser->builder->plain, prose) : prose;
}

void read_title(Parser *parser) {
    Scenario *scenario = parser->builder->scenario;
    check_before_steps(parser, parser->token.text);
    Slice line = as_written(parser, lexer_take_line(&parser->token));
    Text title = {0};
    text_add_visible(&title, line.start, slice_length(line));
    free(scenario->title);
    scenario->title = title.bytes;
}

void read_caption(Parser *parser) {
    Slice line = lexer_take_line(&parser->token);
    if (slice_length(line) > 0) {
        builder_add_aside(parser->builder, line.start, ASIDE_CAPTION, as_written(parser, line),
                          NO_NAME, 0);
    }
}

void set_region(Parser *parser, Slice word, uint64_t size) {
    check_before_steps(parser, word);
    if (parser->turn_count) {
        REFUSE(parser, parser->first_range, "a region has one size, not a range");
    }
    parser->builder->scenario->settings.region = (Region){REGION_FIXED, size};
}

static uint64_t read_size(Parser *parser) {
    return value_as_count(parser, read_expression(parser), "a size");
}

/* A size is read here, where constants are known. Any other value is left to settings_apply. */
static bool sees_region_size(Parser *parser) {
    Lexer next = lexer_peek(&parser->token);
    if (!parser_sees(parser, "region") || lexer_ends_statement(&next) || lexer_is(&next, ":")) {
        return false;
    }
    return next.kind != TOKEN_WORD || lexer_is(&next, "sizeof") || parser_knows(parser, next.text);
}

static void read_region_size(Parser *parser) {
    Slice word = parser_take(parser);
    bool is_array = parser_accept(parser, "[");
    uint64_t size = read_size(parser);
    if (is_array) {
        parser_expect(parser, "]");
        parser_declare_array(parser, parser_name(parser, word), size);
    }
    set_region(parser, word, size);
}

void read_setting(Parser *parser) {
    Slice word = parser->token.text;
    check_before_steps(parser, word);
    if (sees_region_size(parser)) {
        read_region_size(parser);
        return;
    }
    Slice value = lexer_take_value(&parser->token, ";");
    char *name = slice_copy(word);
    char *text = slice_copy(value);
    Diagnostic fault = {0};
    if (!settings_apply(&parser->builder->scenario->settings, name, text, &fault)) {
        builder_refuse_within(parser->builder, value, &fault);
    }
    diagnostic_free(&fault);
    free(text);
    free(name);
}

/* Each lane has a buffer of its own, so the one that is named need not exist. */
static void skip_buffer(Parser *parser) {
    while (sees_bracketed_type(parser)) {
        read_cast(parser);
    }
    parser_accept(parser, "&");
    if (parser_sees_kind(parser, TOKEN_WORD)) {
        read_name(parser);
    } else {
        refuse_token(parser, "the region's name");
        SUGGEST(parser, "write memory_init(region, SIZE)");
    }
}

void read_memory_init(Parser *parser) {
    Slice word = parser_take(parser);
    parser_expect(parser, "(");
    skip_buffer(parser);
    parser_expect(parser, ",");
    uint64_t size = read_size(parser);
    parser_expect(parser, ")");
    set_region(parser, word, size);
}
