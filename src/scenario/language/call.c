#include "scenario/language/call.h"

#include "scenario/language/expression.h"
#include "scenario/language/number.h"
#include "scenario/settings/choice.h"

enum { TAKES_POINTER = 1, TAKES_COUNT = 2, TAKES_SIZE = 4 }; /* in the order they are passed */

typedef struct {
    const char *names;
    const char *usage;
    OpKind kind;
    unsigned takes;

} Function;

static const Function FUNCTIONS[] = {
    {"malloc alloc memory_alloc my_malloc mem_alloc", "malloc(SIZE)", OP_MALLOC, TAKES_SIZE},
    {"free memory_free my_free mem_free", "free(POINTER)", OP_FREE, TAKES_POINTER},
    {"realloc my_realloc mem_realloc", "realloc(POINTER, SIZE)", OP_REALLOC,
     TAKES_POINTER | TAKES_SIZE},
    {"calloc my_calloc", "calloc(COUNT, SIZE)", OP_CALLOC, TAKES_COUNT | TAKES_SIZE},
    {"check memory_check", "check(POINTER)", OP_CHECK, TAKES_POINTER},
    {"write", "write(POINTER, SIZE)", OP_WRITE, TAKES_POINTER | TAKES_SIZE},
    {"compact", "compact()", OP_COMPACT, 0},
};

static const Function *function_named(Slice word) {
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        if (slice_is_among(word, FUNCTIONS[i].names)) {
            return &FUNCTIONS[i];
        }
    }
    return NULL;
}

const char *call_usage(Slice word) {
    const Function *function = function_named(word);
    return function ? function->usage : NULL;
}

void guess_consider_functions(Guess *guess) {
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        guess_consider_words(guess, FUNCTIONS[i].names);
    }
}

static void skip_casts(Parser *parser) {
    while (sees_bracketed_type(parser)) {
        read_cast(parser);
    }
}

bool sees_call(Parser *parser) {
    Lexer start = parser->token;
    skip_casts(parser);
    bool is_call = parser_sees_next(parser, "(") && function_named(parser->token.text);
    parser->token = start;
    return is_call;
}

static void refuse_argument_count(Parser *parser, const Function *function, const char *amount) {
    REFUSE(parser, parser_here(parser), "too %s arguments", amount);
    SUGGEST(parser, "write %s", function->usage);
}

static Value read_argument(Parser *parser, const Function *function, unsigned which) {
    bool is_first = (function->takes & (which - 1)) == 0;
    if (parser_sees(parser, ")")) {
        refuse_argument_count(parser, function, "few");
    } else if (!is_first) {
        parser_expect(parser, ",");
    }
    return read_ranged(parser);
}

static void read_arguments(Parser *parser, const Function *function, Call *call) {
    parser_expect(parser, "(");
    if (function->takes & TAKES_POINTER) {
        call->pointer = value_as_pointer(parser, read_argument(parser, function, TAKES_POINTER));
    }
    if (function->takes & TAKES_COUNT) {
        Value count = read_argument(parser, function, TAKES_COUNT);
        call->count = value_as_count(parser, count, "a count");
    }
    if (function->takes & TAKES_SIZE) {
        call->size = value_as_count(parser, read_argument(parser, function, TAKES_SIZE), "a size");
    }
    bool has_more = function->takes ? parser_sees(parser, ",") && !refuse_comma_in_number(parser)
                                    : !parser_sees(parser, ")");
    if (has_more) {
        refuse_argument_count(parser, function, "many");
    }
    parser_expect(parser, ")");
}

static int read_policy(Parser *parser, const Function *function) {
    if (!parser_sees(parser, "using")) {
        return UNSET;
    }
    if (!op_kind_requests(function->kind)) {
        REFUSE(parser, parser_here(parser), "%s places no block, so it takes no policy",
               op_kind_name(function->kind));
    }
    Slice word = lexer_take_value(&parser->token, ";,");
    Diagnostic fault = {0};
    int policy = choice_read(TRAIT_POLICY, word, &fault);
    if (policy == UNSET) {
        builder_refuse_within(parser->builder, word, &fault);
    }
    diagnostic_free(&fault);
    return policy;
}

void read_call(Parser *parser, NameId target) {
    skip_casts(parser);
    Slice word = parser_take(parser);
    const Function *function = function_named(word);
    Call call = {.kind = function->kind,
                 .target = op_kind_requests(function->kind) ? target : NO_NAME};
    if (!op_kind_requests(function->kind) &&
        parser_variable(parser, target).kind == VARIABLE_POINTER) {
        REFUSE(parser, word.start, "%.*s returns no pointer", SLICE_SHOWN(word));
        SUGGEST(parser, "write the call alone");
    }
    read_arguments(parser, function, &call);
    call.policy = read_policy(parser, function);
    if (parser->turn == 0 && parser->turn_count > 0) {
        builder_has_room_for_steps(parser->builder, parser->first_range, parser->turn_count);
    }
    builder_add_call(parser->builder, word.start, &call);
    if (target) {
        VariableKind kind = op_kind_requests(function->kind) ? VARIABLE_POINTER : VARIABLE_STATUS;
        parser_set_variable(parser, target, kind, integer_of(0));
    }
}
