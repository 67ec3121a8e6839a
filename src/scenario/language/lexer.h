/* Cuts .heap text into tokens, one at a time. It never fails: judging them is the parser's job.
 * A Lexer is a plain value, so a copy of it looks ahead or marks a place to return to. */
#pragma once

#include "support/slice.h"

typedef enum {
    TOKEN_END,
    TOKEN_BREAK, /* ';', or a line's end where a statement can end */
    TOKEN_WORD,
    TOKEN_NUMBER,    /* with whatever clings to it: "1.5K", "10ul", "1_000" */
    TOKEN_SYMBOL,    /* an operator, or any other single character */
    TOKEN_DIRECTIVE, /* "#define", "#if" and their kin; any other # starts a comment */
    TOKEN_OPEN_COMMENT,
} TokenKind;

typedef struct {
    TokenKind kind;
    Slice text;
    const char *previous_end; /* of the token before this one */
    const char *source;       /* the start of the whole text */
    int open_brackets;
} Lexer;

/* At the first token of `text`, which ends in NUL. */
Lexer lexer_start(const char *text);
void lexer_advance(Lexer *lexer);
/* The token after this one. */
Lexer lexer_peek(const Lexer *lexer);
/* Moves past a name and its subscript, if it has one. Returns false when the subscript is still
 * open at the end of the line, as a bracket in a caption may be. */
bool lexer_skip_name(Lexer *lexer);
/* Whether the token is this symbol, or this word in any case. */
static inline bool lexer_is(const Lexer *lexer, const char *text) {
    return slice_is(lexer->text, text);
}

static inline bool lexer_ends_statement(const Lexer *lexer) {
    return lexer->kind == TOKEN_BREAK || lexer->kind == TOKEN_END;
}

/* Whether a line ends between the token before and this one. */
static inline bool lexer_is_on_new_line(const Lexer *lexer) {
    return memchr(lexer->previous_end, '\n', (size_t)(lexer->text.start - lexer->previous_end));
}

/* Whether the token before this one was the last on its line. */
static inline bool lexer_has_left_line(const Lexer *lexer) {
    return lexer->kind == TOKEN_END || lexer_is(lexer, "\n") || lexer_is_on_new_line(lexer);
}

/* Both take the text after this token as it stands, trimmed, and go on to the token after that.
 * A value may follow a comment, and stops at the next one or at one of `stops`. */
Slice lexer_take_line(Lexer *lexer);
Slice lexer_take_value(Lexer *lexer, const char *stops);
