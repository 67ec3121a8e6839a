/* The functions of C and C++ that use the heap, and a call of one as a log shows it. */
#pragma once

#include "scenario/scenario.h"
#include "support/slice.h"

typedef struct {
    const char *name;
    OpKind kind;
    /* A letter for each argument that matters: p for the pointer, n for the count, s for the size,
     * and - for one to pass over. Empty when the arguments do not give both address and size. */
    const char *arguments;
} Function;

typedef struct {
    const char *at; /* in the text */
    OpKind kind;
    uint64_t pointer, count, size; /* the count is 1 when the function has none */
    NameId held;                   /* see recording_begin */
} Logged;

/* By its name in C, its mangled name, or "operator new[]" and the like. NULL for any other. */
const Function *function_named(Slice name);
/* The longest name in C with which the text ends, or NULL. */
const Function *function_ending(Slice text);

/* Reads as many arguments as matter, from just after the bracket, and leaves the cursor after them.
 * They may be labelled, as in "al 64, size 200". */
bool function_read_call(const Function *function, const char **cursor, Logged *call);

/* Count times size, or UINT64_MAX when that overflows. */
uint64_t logged_bytes(const Logged *call);
/* Whether `inner`, made while `outer` was under way, is how `outer` does its work. */
bool logged_is_part_of(const Logged *inner, const Logged *outer);
