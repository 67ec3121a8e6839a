/* C's types, as far as declarations, casts and sizeof need them. Sizes are those of LP64. */
#pragma once

#include "scenario/language/parser.h"

typedef enum { TYPE_OPAQUE, TYPE_SIGNED, TYPE_UNSIGNED, TYPE_FLOATING, TYPE_POINTER } TypeKind;

enum { POINTER_SIZE = 8 };

typedef struct {
    TypeKind kind; /* opaque: void, a struct or a typedef, of use only behind a pointer */
    unsigned size; /* 0 when opaque */
    Slice text;
} Type;

/* Whether a declaration starts at the current token. */
bool sees_declaration(const Parser *parser);
/* Whether the current token is a '(' that opens a type. */
bool sees_bracketed_type(Parser *parser);

/* Reads what precedes the declarators: "const unsigned long", "struct node". */
Type read_base_type(Parser *parser);
/* Reads any stars and their qualifiers. */
Type read_stars(Parser *parser, Type base);
/* Reads "(TYPE)". */
Type read_cast(Parser *parser);

/* Refuses a type whose size is unknown. */
uint64_t size_of_type(Parser *parser, Type type);
/* Refuses a number that the type cannot hold, as C would change it without a word. */
void check_number_fits(Parser *parser, const char *at, Integer number, Type type);
void refuse_opaque_type(Parser *parser, Type type);

/* The words that name a type, separated by spaces, from 0; NULL after the last. */
const char *type_words_at(size_t index);
