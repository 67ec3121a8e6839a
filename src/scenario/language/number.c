#include "scenario/language/number.h"

static const struct {
    const char *spellings;
    uint64_t bytes;
} UNITS[] = {
    {"b", 1},
    {"k kb kib", UINT64_C(1) << 10},
    {"m mb mib", UINT64_C(1) << 20},
    {"g gb gib", UINT64_C(1) << 30},
};

static const char C_SUFFIXES[] = "u l ul lu ll ull llu z uz zu";

typedef struct {
    uint64_t whole;
    bool overflows;
    Slice decimals; /* empty without a point */
    Slice suffix;
} Pieces;

/* 0 when it is no unit. */
static uint64_t bytes_in_unit(Slice word) {
    for (size_t i = 0; i < COUNT_OF(UNITS); i++) {
        if (slice_is_among(word, UNITS[i].spellings)) {
            return UNITS[i].bytes;
        }
    }
    return 0;
}

static Pieces take_apart(Slice text) {
    const char *cursor = text.start;
    bool is_hex = cursor[0] == '0' && lower_case(cursor[1]) == 'x' && digit_value(cursor[2]) < 16;
    unsigned base = is_hex ? 16 : 10;
    Pieces pieces = {0};
    for (cursor += is_hex ? 2 : 0; digit_value(*cursor) < base; cursor++) {
        pieces.overflows |= pieces.whole > (UINT64_MAX - digit_value(*cursor)) / base;
        pieces.whole = pieces.whole * base + digit_value(*cursor);
    }
    bool has_point = !is_hex && cursor < text.end && *cursor == '.';
    pieces.decimals = (Slice){cursor + has_point, has_point ? skip_digits(cursor + 1) : cursor};
    pieces.suffix = (Slice){pieces.decimals.end, text.end};
    return pieces;
}

static void refuse_separator(Parser *parser, const char *at, const char *separator) {
    REFUSE(parser, at, "%s splits this number", separator);
    SUGGEST(parser, "write the digits together, as in 45000; a fraction is written 1.5K");
}

static bool is_comma_in_number(const Parser *parser, const char *at) {
    return at > parser->builder->text && *at == ',' && is_digit(at[-1]) && is_digit(at[1]);
}

bool refuse_comma_in_number(Parser *parser) {
    bool is_split = is_comma_in_number(parser, parser_here(parser));
    if (is_split) {
        refuse_separator(parser, parser_here(parser), "a comma");
    }
    return is_split;
}

static void check_leading_zero(Parser *parser, Slice text) {
    if (text.start[0] != '0' || !is_digit(text.start[1])) {
        return;
    }
    if (text.start > parser->builder->text && is_comma_in_number(parser, text.start - 1)) {
        refuse_separator(parser, text.start - 1, "a comma");
    } else {
        REFUSE(parser, text.start, "'%.*s' starts with 0, which makes it octal in C",
               SLICE_SHOWN(text));
        SUGGEST(parser, "write it in decimal without the 0, or in hex with 0x");
    }
}

static uint64_t read_unit(Parser *parser, Slice suffix) {
    if (slice_length(suffix) == 0) {
        bool is_apart = parser->token.kind == TOKEN_WORD && !lexer_is_on_new_line(&parser->token) &&
                        bytes_in_unit(parser->token.text);
        return is_apart ? bytes_in_unit(parser_take(parser)) : 1;
    }
    if (bytes_in_unit(suffix)) {
        return bytes_in_unit(suffix);
    }
    if (strchr("_'.", *suffix.start) && is_digit(suffix.start[1])) {
        refuse_separator(parser, suffix.start, "a separator");
    } else if (!slice_is_among(suffix, C_SUFFIXES)) {
        REFUSE(parser, suffix.start, "unknown unit '%.*s'", SLICE_SHOWN(suffix));
        SUGGEST(parser, "a number is decimal or 0x hex, and may end in B, K, M or G");
    }
    return 1;
}

static uint64_t bytes_in_decimals(Parser *parser, Slice text, Slice decimals, uint64_t unit) {
    size_t count = slice_length(decimals);
    if (count == 0) {
        return 0;
    }
    /* In much of the world 1.500 is fifteen hundred. */
    if (count > 2) {
        REFUSE(parser, text.start, "the point in '%.*s' could mark thousands or a fraction",
               SLICE_SHOWN(text));
        SUGGEST(parser, "write the digits together, or at most two decimals, as in 1.25K");
        return 0;
    }
    uint64_t hundredths = digit_value(decimals.start[0]) * 10;
    hundredths += count == 2 ? digit_value(decimals.start[1]) : 0;
    if (hundredths * unit % 100 != 0) {
        REFUSE(parser, text.start, "'%.*s' is not a whole number of bytes", SLICE_SHOWN(text));
        SUGGEST(parser, "write the size in bytes; K is 1024 and M is 1024K");
    }
    return hundredths * unit / 100;
}

uint64_t read_number(Parser *parser) {
    Slice text = parser_take(parser);
    Pieces pieces = take_apart(text);
    check_leading_zero(parser, text);
    if (parser->token.kind == TOKEN_NUMBER && parser_here(parser) == skip_blanks(text.end)) {
        refuse_separator(parser, text.end, "a space");
    }
    uint64_t unit = read_unit(parser, pieces.suffix);
    parser->builder->scenario->writes_units |= unit > 1;
    uint64_t part = bytes_in_decimals(parser, text, pieces.decimals, unit);
    if (pieces.overflows || pieces.whole > UINT64_MAX / unit) {
        REFUSE(parser, text.start, "this number does not fit in 64 bits");
    }
    return pieces.whole * unit + part;
}
