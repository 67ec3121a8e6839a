#include "scenario/language/type.h"

#include <inttypes.h>

static const char QUALIFIERS[] = "const volatile restrict __restrict static register auto extern";
static const char MODIFIERS[] = "signed unsigned short long";
static const char TAGS[] = "struct union enum";

typedef struct {
    const char *words;
    TypeKind kind;
    unsigned size;
} Basic;

static const Basic BASICS[] = {
    {"void", TYPE_OPAQUE, 0},
    {"char int8_t", TYPE_SIGNED, 1},
    {"int16_t", TYPE_SIGNED, 2},
    {"int int32_t wchar_t", TYPE_SIGNED, 4},
    {"int64_t ssize_t ptrdiff_t intptr_t intmax_t off_t", TYPE_SIGNED, 8},
    {"uint8_t bool _Bool", TYPE_UNSIGNED, 1},
    {"uint16_t", TYPE_UNSIGNED, 2},
    {"uint32_t", TYPE_UNSIGNED, 4},
    {"size_t uint64_t uintptr_t uintmax_t", TYPE_UNSIGNED, 8},
    {"float", TYPE_FLOATING, 4},
    {"double", TYPE_FLOATING, 8},
};

const char *type_words_at(size_t index) {
    if (index == COUNT_OF(BASICS)) {
        return MODIFIERS;
    }
    return index < COUNT_OF(BASICS) ? BASICS[index].words : NULL;
}

static const Basic *basic_named(Slice word) {
    for (size_t i = 0; i < COUNT_OF(BASICS); i++) {
        if (slice_is_among(word, BASICS[i].words)) {
            return &BASICS[i];
        }
    }
    return NULL;
}

static bool is_type_word(Slice word) {
    return basic_named(word) || slice_is_among(word, MODIFIERS) ||
           slice_is_among(word, QUALIFIERS) || slice_is_among(word, TAGS);
}

/* The token after a word and its stars, when it has any: how a typedef is recognised. */
static bool skip_starred_word(Lexer *token) {
    int stars = 0;
    for (lexer_advance(token); lexer_is(token, "*"); lexer_advance(token)) {
        stars++;
    }
    return stars > 0;
}

bool sees_declaration(const Parser *parser) {
    Lexer token = parser->token;
    return parser_sees_kind(parser, TOKEN_WORD) &&
           (is_type_word(token.text) || (skip_starred_word(&token) && token.kind == TOKEN_WORD));
}

bool sees_bracketed_type(Parser *parser) {
    if (!parser_sees(parser, "(")) {
        return false;
    }
    Lexer token = lexer_peek(&parser->token);
    Slice word = token.text;
    if (token.kind != TOKEN_WORD) {
        return false;
    }
    return (skip_starred_word(&token) && lexer_is(&token, ")")) ||
           (is_type_word(word) && !parser_knows(parser, word));
}

typedef struct {
    const Basic *basic;
    bool is_opaque, is_modified, is_unsigned, is_short, is_long;
} Specifiers;

/* Returns false at the first word that is no part of the type. */
static bool read_specifier(Parser *parser, Specifiers *seen) {
    Slice word = parser->token.text;
    bool has_core = seen->basic || seen->is_opaque;
    if (!parser_sees_kind(parser, TOKEN_WORD) || parser_sees_next(parser, "=")) {
        return false;
    }
    if (slice_is_among(word, MODIFIERS)) {
        seen->is_modified = true;
        seen->is_unsigned |= slice_is(word, "unsigned");
        seen->is_short |= slice_is(word, "short");
        seen->is_long |= slice_is(word, "long");
    } else if (!has_core && basic_named(word)) {
        seen->basic = basic_named(word);
    } else if (!slice_is_among(word, QUALIFIERS)) {
        if (has_core || seen->is_modified) {
            return false;
        }
        seen->is_opaque = true;
        if (slice_is_among(word, TAGS) && lexer_peek(&parser->token).kind == TOKEN_WORD) {
            parser_take(parser);
        }
    }
    parser_take(parser);
    return true;
}

Type read_base_type(Parser *parser) {
    const char *start = parser_here(parser);
    Specifiers seen = {0};
    while (read_specifier(parser, &seen)) {
    }
    Type type = {TYPE_SIGNED, 4, {start, parser->token.previous_end}};
    if (seen.is_opaque) {
        return (Type){TYPE_OPAQUE, 0, type.text};
    }
    if (seen.basic) {
        type = (Type){seen.basic->kind, seen.basic->size, type.text};
    }
    type.kind = seen.is_unsigned && type.kind == TYPE_SIGNED ? TYPE_UNSIGNED : type.kind;
    type.size = seen.is_long ? type.size * 2 : type.size;
    type.size = seen.is_short ? type.size / 2 : type.size;
    return type;
}

Type read_stars(Parser *parser, Type base) {
    while (parser_accept(parser, "*")) {
        base = (Type){TYPE_POINTER, POINTER_SIZE, base.text};
        while (slice_is_among(parser->token.text, QUALIFIERS) && !parser_sees_next(parser, "=")) {
            parser_take(parser);
        }
    }
    return base;
}

Type read_cast(Parser *parser) {
    parser_expect(parser, "(");
    Type type = read_stars(parser, read_base_type(parser));
    parser_expect(parser, ")");
    return type;
}

void refuse_opaque_type(Parser *parser, Type type) {
    Lexer first = lexer_start(type.text.start);
    if (slice_is_among(first.text, TAGS)) {
        REFUSE(parser, type.text.start, "%.*ss are not supported, except behind a pointer",
               SLICE_SHOWN(first.text));
    } else {
        REFUSE(parser, type.text.start, "the size of '%.*s' is not known", SLICE_SHOWN(type.text));
    }
    SUGGEST(parser, "write the size as a number of bytes, as in malloc(24)");
}

uint64_t size_of_type(Parser *parser, Type type) {
    if (type.kind == TYPE_OPAQUE) {
        refuse_opaque_type(parser, type);
    }
    return type.size;
}

static bool holds(Type type, Integer number) {
    uint64_t largest = type.size >= 8 ? UINT64_MAX : (UINT64_C(1) << type.size * 8) - 1;
    if (type.kind == TYPE_UNSIGNED) {
        return !number.is_negative && number.magnitude <= largest;
    }
    return number.magnitude <= largest / 2 + number.is_negative;
}

void check_number_fits(Parser *parser, const char *at, Integer number, Type type) {
    if (type.kind == TYPE_OPAQUE) {
        refuse_opaque_type(parser, type);
    } else if (type.kind == TYPE_FLOATING) {
        REFUSE(parser, type.text.start, "floating-point numbers are not supported");
        SUGGEST(parser, "use int or size_t");
    } else if (!holds(type, number)) {
        REFUSE(parser, at, "%s%" PRIu64 " does not fit in '%.*s'", integer_sign(number),
               number.magnitude, SLICE_SHOWN(type.text));
        SUGGEST(parser, "use a type that holds it, such as %s",
                number.is_negative ? "long" : "size_t");
    }
}
