#include "scenario/language/refusal.h"

#include "scenario/language/call.h"
#include "scenario/language/number.h"
#include "scenario/language/type.h"
#include "scenario/names.h"
#include "support/unicode.h"

#include <inttypes.h>

/* C that a scenario cannot hold, known by a token. */
typedef struct {
    const char *tokens;
    const char *what;
    const char *instead;
} Construct;

static const char PAYLOAD_ACCESS[] = "reading and writing a block's bytes is";
static const char PAYLOAD_ADVICE[] = "leave it out, or fill N bytes of a block with write(p, N)";
static const char CPP_ALLOCATION[] = "C++'s new and delete are";
static const char CPP_ADVICE[] = "write p = malloc(SIZE) and free(p)";

static const Construct STATEMENTS[] = {
    {"for while do", "loops are",
     "write a range, as in p[0..9] = malloc(16) or free(p[0..9 by 2])"},
    {"if else switch case", "conditions ('if', 'switch') are",
     "keep the statements of the branch that runs; a failed request just gives NULL"},
    {"#if #ifdef #ifndef", "conditional compilation is", "keep the lines that apply"},
    {"return goto break continue exit", "jumps ('return', 'goto', 'exit') are",
     "leave it out: a scenario runs from top to bottom"},
    {"typedef", "typedefs are", "leave it out: a pointer to any type needs no definition"},
    {"{ }", "blocks in braces are", "keep only the statements between the braces"},
    {"*", PAYLOAD_ACCESS, PAYLOAD_ADVICE},
    {"new delete", CPP_ALLOCATION, CPP_ADVICE},
};

static const Construct LIBRARY_CALLS[] = {
    {"printf fprintf puts putchar perror", "printing is", "for a caption, write: say TEXT"},
    {"memset memcpy memmove strcpy strncpy strcat sprintf", PAYLOAD_ACCESS, PAYLOAD_ADVICE},
    {"strlen strdup strndup", "strings are", "write the size as a number, as in malloc(6)"},
    {"assert", "assertions are", "to test a pointer, write check(p)"},
    {"aligned_alloc posix_memalign memalign", "aligned allocation is", "write malloc(SIZE)"},
};

static const Construct SYMBOLS[] = {
    {"-> .", "struct members are", "give the pointer a plain name, such as node_next"},
    {"\" '", "strings and characters are", "write the size as a number, as in malloc(6)"},
    {"== != < > <= >= && || ! ?", "comparisons and conditions are", "write the value itself"},
    {"++ --", "'++' and '--' inside a statement are", "write i++ as a statement of its own"},
    {"[", "nested subscripts are", "use one index, as in p[3]"},
};

static bool refuse_construct(Parser *parser, const Construct *constructs, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (slice_is_among(parser->token.text, constructs[i].tokens)) {
            REFUSE(parser, parser_here(parser), "%s not supported", constructs[i].what);
            SUGGEST(parser, "%s", constructs[i].instead);
            return true;
        }
    }
    return false;
}

void refuse_payload_access(Parser *parser, const char *at) {
    REFUSE(parser, at, "%s not supported", PAYLOAD_ACCESS);
    SUGGEST(parser, "%s", PAYLOAD_ADVICE);
}

static void suggest_guess(Parser *parser, const Guess *guess) {
    if (guess->best.start) {
        SUGGEST(parser, "did you mean '%.*s'?", SLICE_SHOWN(guess->best));
    }
}

/* These mostly look like something else, or like nothing, so the message gives their number. */
static bool refuse_odd_character(Parser *parser) {
    Slice text = parser->token.text;
    if (parser->token.kind != TOKEN_SYMBOL || (unsigned char)*text.start < 0x80) {
        return false;
    }
    const char *cursor = text.start;
    REFUSE(parser, text.start, "unexpected character '%.*s' (U+%04" PRIX32 ")", SLICE_SHOWN(text),
           utf8_next(&cursor, text.end));
    SUGGEST(parser, "retype it: text from slides often has bullets and look-alike signs");
    return true;
}

static bool refuse_unreadable(Parser *parser) {
    if (parser->token.kind == TOKEN_OPEN_COMMENT) {
        REFUSE(parser, parser_here(parser), "this comment is never closed");
        SUGGEST(parser, "end it with */");
        return true;
    }
    return refuse_odd_character(parser);
}

void refuse_token(Parser *parser, const char *wanted) {
    const Lexer *token = &parser->token;
    if (refuse_unreadable(parser) || refuse_comma_in_number(parser)) {
        return;
    }
    if (lexer_has_left_line(token)) {
        builder_refuse_instead(parser->builder, (Slice){token->previous_end, token->previous_end},
                               wanted);
    } else if (!refuse_construct(parser, SYMBOLS, COUNT_OF(SYMBOLS))) {
        builder_refuse_instead(parser->builder, token->text, wanted);
        Guess guess = guess_for(token->text);
        guess_consider_words(&guess, "using");
        if (guess.distance > 0) {
            suggest_guess(parser, &guess);
        }
    }
}

void refuse_operand(Parser *parser) {
    if (parser_sees(parser, "*")) {
        refuse_payload_access(parser, parser_here(parser));
    } else if (parser_sees(parser, "&")) {
        REFUSE(parser, parser_here(parser), "taking an address with '&' is not supported");
        SUGGEST(parser, "for a pointer into a block, add bytes to its name, as in p + 8");
    } else {
        refuse_token(parser, "a number or a name");
    }
}

void refuse_function(Parser *parser) {
    if (refuse_construct(parser, LIBRARY_CALLS, COUNT_OF(LIBRARY_CALLS))) {
        return;
    }
    Guess guess = guess_for(parser->token.text);
    guess_consider_functions(&guess);
    guess_consider_words(&guess, "memory_init sizeof");
    REFUSE(parser, parser_here(parser), "unknown function '%.*s'", SLICE_SHOWN(guess.word));
    SUGGEST(parser, "a scenario calls malloc, calloc, realloc, free, check, write and compact");
    suggest_guess(parser, &guess);
}

static void guess_consider_types(Guess *guess) {
    for (size_t i = 0; type_words_at(i); i++) {
        guess_consider_words(guess, type_words_at(i));
    }
}

static void refuse_keyword(Parser *parser) {
    Guess guess = guess_for(parser->token.text);
    guess_consider_words(&guess, "say title");
    for (size_t i = 0; settings_name_at(i); i++) {
        guess_consider(&guess, slice_of(settings_name_at(i)));
    }
    guess_consider_functions(&guess);
    guess_consider_types(&guess);
    REFUSE(parser, parser_here(parser), "unknown statement '%.*s'", SLICE_SHOWN(guess.word));
    SUGGEST(parser, "write an operation such as a = malloc(8), a setting, or: say TEXT");
    suggest_guess(parser, &guess);
}

/* For a statement that starts with a word which is no function's. */
static void refuse_word(Parser *parser) {
    Slice word = parser->token.text;
    Lexer after = parser->token;
    bool is_closed = lexer_skip_name(&after);
    bool is_name =
        !parser_sees_next(parser, ":") && (parser_knows(parser, word) || !is_blank(*word.end));
    if (is_name && !is_closed) {
        REFUSE(parser, lexer_peek(&parser->token).text.start, "this '[' is not closed on its line");
    } else if (is_name && after.kind == TOKEN_SYMBOL) {
        parser->token = after;
        refuse_token(parser, "'='");
    } else {
        refuse_keyword(parser);
    }
}

void refuse_statement(Parser *parser) {
    Slice word = parser->token.text;
    if (refuse_construct(parser, STATEMENTS, COUNT_OF(STATEMENTS))) {
        return;
    }
    if (parser->token.kind != TOKEN_WORD) {
        parser->token.previous_end = word.start;
        refuse_token(parser, "a statement");
    } else if (parser_sees_next(parser, "(")) {
        refuse_function(parser);
    } else if (call_usage(word)) {
        REFUSE(parser, word.end, "expected '(' after %.*s", SLICE_SHOWN(word));
        SUGGEST(parser, "write %s", call_usage(word));
    } else {
        refuse_word(parser);
    }
}

static bool is_assigned(const Parser *parser, NameId name) {
    VariableKind kind = parser_variable(parser, name).kind;
    return kind == VARIABLE_POINTER || kind == VARIABLE_INTEGER;
}

/* Returns false when no member with this name's stem is assigned. */
static bool suggest_members(Parser *parser, NameId name) {
    const NameTable *names = parser->builder->scenario->names;
    uint64_t lowest = UINT64_MAX;
    uint64_t highest = 0;
    for (NameId other = 1; other <= names_last(names); other++) {
        NameParts parts = names_parts(names, other);
        if (parts.stem == names_parts(names, name).stem && parts.form != NAME_PLAIN &&
            is_assigned(parser, other)) {
            lowest = parts.index < lowest ? parts.index : lowest;
            highest = parts.index > highest ? parts.index : highest;
        }
    }
    if (lowest <= highest) {
        SUGGEST(parser, "the members assigned so far lie in %s[%" PRIu64 "..%" PRIu64 "]",
                names_stem(names, name), lowest, highest);
    }
    return lowest <= highest;
}

static void suggest_name(Parser *parser, NameId name) {
    const NameTable *names = parser->builder->scenario->names;
    Guess guess = guess_for(slice_of(names_stem(names, name)));
    uint32_t last_stem = 0;
    for (NameId other = 1; other <= names_last(names); other++) {
        uint32_t stem = names_parts(names, other).stem;
        if (stem != last_stem && is_assigned(parser, other)) {
            guess_consider(&guess, slice_of(names_stem(names, other)));
            last_stem = stem;
        }
    }
    guess_consider_words(&guess, "NULL sizeof");
    suggest_guess(parser, &guess);
}

void refuse_name(Parser *parser, const char *at, NameId name) {
    if (parser_failed(parser)) {
        return;
    }
    Name shown = scenario_name(parser->builder->scenario, name);
    VariableKind kind = parser_variable(parser, name).kind;
    const char *usage = call_usage(slice_of(shown.text));
    if (kind == VARIABLE_UNASSIGNED && strcmp(shown.text, "new") == 0) {
        REFUSE(parser, at, "%s not supported", CPP_ALLOCATION);
        SUGGEST(parser, "%s", CPP_ADVICE);
    } else if (kind == VARIABLE_STATUS) {
        REFUSE(parser, at, "'%s' holds a result that differs from lane to lane", shown.text);
    } else if (kind == VARIABLE_ARRAY) {
        REFUSE(parser, at, "'%s' is an array, not a pointer from the allocator", shown.text);
        suggest_members(parser, name);
    } else {
        REFUSE(parser, at, "'%s' was never assigned", shown.text);
        parser->unassigned = name;
        if (usage) {
            SUGGEST(parser, "to call it, write %s", usage);
        } else if (!suggest_members(parser, name)) {
            suggest_name(parser, name);
        }
    }
}

void refuse_size_of(Parser *parser, const char *at, Slice operand) {
    if (slice_is(operand, "*")) {
        REFUSE(parser, at, "'sizeof *p' is not supported, as pointers have no types here");
    } else {
        REFUSE(parser, at, "sizeof does not know the size of '%.*s'", SLICE_SHOWN(operand));
    }
    Guess guess = guess_for(operand);
    guess_consider_types(&guess);
    SUGGEST(parser, "name a basic type, as in sizeof(int), or write the number of bytes");
    suggest_guess(parser, &guess);
}
