#include "scenario/formats/logs/function.h"

#include "scenario/formats/scan.h"
#include "support/bounds.h"

/* The commonest come first. */
static const Function FUNCTIONS[] = {
    {"malloc", OP_MALLOC, "s"},
    {"free", OP_FREE, "p"},
    {"realloc", OP_REALLOC, "ps"},
    {"calloc", OP_CALLOC, "ns"},
    {"reallocarray", OP_REALLOC, "pns"},
    {"memalign", OP_MALLOC, "-s"},
    {"aligned_alloc", OP_MALLOC, "-s"},
    {"valloc", OP_MALLOC, "s"},
    {"pvalloc", OP_MALLOC, "s"},
    {"free_sized", OP_FREE, "p"},
    {"free_aligned_sized", OP_FREE, "p"},
    {"posix_memalign", OP_MALLOC, ""},
    {"strdup", OP_MALLOC, ""},
    {"strndup", OP_MALLOC, ""},
    {"__strdup", OP_MALLOC, ""},
    {"__strndup", OP_MALLOC, ""},
    {"wcsdup", OP_MALLOC, ""},
};

static const Function NEW = {"new", OP_MALLOC, "s"};
static const Function DELETE = {"delete", OP_FREE, "p"};

static const struct {
    const char *start;
    const Function *function;
} OPERATORS[] = {
    /* Placement new and delete are given their memory, and leave the heap alone. */
    {"_ZnwmPv", NULL},  {"_ZnamPv", NULL},  {"_ZnwjPv", NULL},      {"_ZnajPv", NULL},
    {"_ZdlPvS_", NULL}, {"_ZdaPvS_", NULL}, {"_Znw", &NEW},         {"_Zna", &NEW},
    {"_Zdl", &DELETE},  {"_Zda", &DELETE},  {"operator new", &NEW}, {"operator delete", &DELETE},
};

const Function *function_named(Slice name) {
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        const char *cursor = name.start;
        if (scan_word(&cursor, FUNCTIONS[i].name) && cursor == name.end) {
            return &FUNCTIONS[i];
        }
    }
    for (size_t i = 0; i < COUNT_OF(OPERATORS); i++) {
        if (starts_with_word(name.start, OPERATORS[i].start)) {
            return OPERATORS[i].function;
        }
    }
    return NULL;
}

const Function *function_ending(Slice text) {
    const Function *longest = NULL;
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        if (ends_with_word(text, FUNCTIONS[i].name) &&
            (!longest || strlen(FUNCTIONS[i].name) > strlen(longest->name))) {
            longest = &FUNCTIONS[i];
        }
    }
    return longest;
}

bool function_read_call(const Function *function, const char **cursor, Logged *call) {
    *call = (Logged){.at = *cursor, .kind = function->kind, .count = 1};
    const char *roles = starts_with_word(*cursor, "al ") ? "-s" : function->arguments;
    for (const char *role = roles; *role; role++) {
        if (role > roles && !scan_word(cursor, ",")) {
            return false;
        }
        *cursor = skip_blanks(*cursor);
        (void)(scan_word(cursor, "al ") || scan_word(cursor, "size "));
        uint64_t number;
        if (!scan_number(cursor, &number)) {
            return false;
        }
        call->pointer = *role == 'p' ? number : call->pointer;
        call->count = *role == 'n' ? number : call->count;
        call->size = *role == 's' ? number : call->size;
    }
    return true;
}

uint64_t logged_bytes(const Logged *call) {
    return capped_product(call->count, call->size);
}

/* Not every call inside another is part of it: a `new` that throws may never be seen to return. */
bool logged_is_part_of(const Logged *inner, const Logged *outer) {
    if (inner->kind == OP_FREE) {
        return outer->kind == OP_REALLOC && inner->pointer == outer->pointer;
    }
    return outer->kind != OP_FREE && logged_bytes(inner) >= logged_bytes(outer) &&
           (!inner->pointer || inner->pointer == outer->pointer);
}
