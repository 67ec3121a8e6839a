#include "scenario/language/lexer.h"

#include "support/alloc.h"
#include "support/unicode.h"

/* Beyond ASCII, everything may be in a name but these spaces, controls and punctuation marks. */
static const struct {
    uint32_t first, last;
} NOT_IN_NAMES[] = {
    {0x80, 0xb4},     {0xb6, 0xbf},     {0xd7, 0xd7},
    {0xf7, 0xf7},     {0x37e, 0x37e},   {0x2000, 0x200b},
    {0x200e, 0x206f}, {0x2190, 0x2bff}, {0x3000, 0x3004},
    {0x3008, 0x3020}, {0xfeff, 0xff20}, {0xff3b, 0xff3e},
    {0xff5b, 0xff65}, {0xfff0, 0xffff}, {UTF8_BROKEN, UTF8_BROKEN},
};

/* Returns `cursor` itself when the character there cannot be in a name. */
static const char *skip_name_character(const char *cursor) {
    if (is_ascii(*cursor)) {
        return cursor + (is_letter(*cursor) || is_digit(*cursor) || *cursor == '_');
    }
    const char *after = cursor;
    uint32_t character = utf8_next_in_string(&after);
    for (size_t i = 0; i < COUNT_OF(NOT_IN_NAMES); i++) {
        if (character >= NOT_IN_NAMES[i].first && character <= NOT_IN_NAMES[i].last) {
            return cursor;
        }
    }
    return after;
}

static const char *skip_word(const char *cursor) {
    for (const char *next; (next = skip_name_character(cursor)) != cursor;) {
        cursor = next;
    }
    return cursor;
}

static const char *skip_number(const char *cursor) {
    cursor = skip_word(cursor);
    while ((*cursor == '.' || *cursor == '\'') && is_digit(cursor[1])) {
        cursor = skip_word(cursor + 1);
    }
    return cursor;
}

static const char *skip_symbol(const char *cursor) {
    bool is_doubled = cursor[0] == cursor[1] && strchr(".<>+-&|", *cursor);
    bool is_compound = cursor[1] == '=' && strchr("+-*/%&|=!<>", *cursor);
    if (is_doubled || is_compound || (cursor[0] == '-' && cursor[1] == '>')) {
        return cursor + 2;
    }
    utf8_next_in_string(&cursor);
    return cursor;
}

static bool starts_directive(const Lexer *lexer, const char *hash) {
    const char *before = hash;
    while (before > lexer->source && is_blank(before[-1])) {
        before--;
    }
    return (before == lexer->source || before[-1] == '\n') &&
           slice_is_among((Slice){hash + 1, skip_word(hash + 1)}, "define if ifdef ifndef");
}

static bool starts_with(const char *cursor, const char pair[2]) {
    return cursor[0] == pair[0] && cursor[1] == pair[1];
}

/* Returns `cursor` itself when no finished comment starts there. */
static const char *skip_comment(const Lexer *lexer, const char *cursor) {
    if (starts_with(cursor, "//") || (*cursor == '#' && !starts_directive(lexer, cursor))) {
        return end_of_line(cursor);
    }
    const char *close = starts_with(cursor, "/*") ? strstr(cursor + 2, "*/") : NULL;
    return close ? close + 2 : cursor;
}

/* As in C, a statement runs on to the next line when it plainly is not finished. */
static bool runs_on(const Lexer *lexer) {
    return lexer->open_brackets > 0 ||
           (lexer->kind == TOKEN_SYMBOL && slice_length(lexer->text) == 1 &&
            strchr("=,+-*/", *lexer->text.start));
}

static const char *skip_gap(const Lexer *lexer, const char *cursor) {
    for (;;) {
        cursor = skip_blanks(cursor);
        const char *next = skip_comment(lexer, cursor);
        if (starts_with(cursor, "\\\n")) {
            next = cursor + 2;
        } else if (*cursor == '\n' && runs_on(lexer)) {
            next = cursor + 1;
        }
        if (next == cursor) {
            return cursor;
        }
        cursor = next;
    }
}

static TokenKind scan_token(const char *start, const char **end) {
    *end = start + (*start != '\0');
    if (*start == '\0') {
        return TOKEN_END;
    }
    if (*start == '\n' || *start == ';') {
        return TOKEN_BREAK;
    }
    if (starts_with(start, "/*")) {
        return TOKEN_OPEN_COMMENT;
    }
    if (*start == '#') {
        *end = skip_word(start + 1);
        return TOKEN_DIRECTIVE;
    }
    if (is_digit(*start)) {
        *end = skip_number(start);
        return TOKEN_NUMBER;
    }
    *end = skip_word(start);
    if (*end != start) {
        return TOKEN_WORD;
    }
    *end = skip_symbol(start);
    return TOKEN_SYMBOL;
}

void lexer_advance(Lexer *lexer) {
    if (lexer->kind == TOKEN_SYMBOL) {
        char symbol = *lexer->text.start;
        lexer->open_brackets += symbol == '(' || symbol == '[' || symbol == '{';
        lexer->open_brackets -= symbol == ')' || symbol == ']' || symbol == '}';
    }
    lexer->previous_end = lexer->text.end;
    lexer->text.start = skip_gap(lexer, lexer->text.end);
    lexer->kind = scan_token(lexer->text.start, &lexer->text.end);
}

Lexer lexer_start(const char *text) {
    Lexer lexer = {.kind = TOKEN_BREAK, .text = {text, text}, .source = text};
    lexer_advance(&lexer);
    return lexer;
}

Lexer lexer_peek(const Lexer *lexer) {
    Lexer next = *lexer;
    lexer_advance(&next);
    return next;
}

bool lexer_skip_name(Lexer *lexer) {
    int depth = 0;
    lexer_advance(lexer);
    if (!lexer_is(lexer, "[")) {
        return true;
    }
    do {
        depth += lexer_is(lexer, "[") - lexer_is(lexer, "]");
        lexer_advance(lexer);
    } while (depth > 0 && !lexer_has_left_line(lexer));
    return depth == 0;
}

/* "title: Edges" is a natural way to write it. */
static const char *after_keyword(const Lexer *lexer) {
    return lexer->text.end + (*lexer->text.end == ':');
}

static Slice take_until(Lexer *lexer, const char *start, const char *end) {
    lexer->text.end = end;
    lexer_advance(lexer);
    return slice_trimmed((Slice){start, end});
}

Slice lexer_take_line(Lexer *lexer) {
    return take_until(lexer, after_keyword(lexer), end_of_line(lexer->text.end));
}

static const char *skip_block_comments(const Lexer *lexer, const char *cursor) {
    cursor = skip_blanks(cursor);
    for (const char *next;
         starts_with(cursor, "/*") && (next = skip_comment(lexer, cursor)) != cursor;) {
        cursor = skip_blanks(next);
    }
    return cursor;
}

Slice lexer_take_value(Lexer *lexer, const char *stops) {
    const char *start = skip_block_comments(lexer, after_keyword(lexer));
    const char *end = start;
    while (*end != '\n' && *end != '#' && !strchr(stops, *end) && !starts_with(end, "//") &&
           !starts_with(end, "/*")) {
        end++;
    }
    return take_until(lexer, start, end);
}
