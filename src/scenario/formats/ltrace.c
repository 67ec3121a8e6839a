/* The output of ltrace: putting together the calls that it splits, nests or misnames. */
#include "scenario/format.h"
#include "scenario/formats/logs/ltrace_forks.h"
#include "scenario/formats/logs/ltrace_line.h"
#include "scenario/formats/logs/recording.h"
#include "scenario/formats/scan.h"
#include "scenario/formats/telltale.h"

#include <stdlib.h>

static const char ADVICE[] = "record with: ltrace -L -x malloc+calloc+realloc+free -o FILE PROGRAM";

/* Real calls nest four deep. Any more are calls that never returned, and the oldest gives way. */
enum { DEEPEST = 8, PAGE_SIZE_AT_LEAST = 4096 };

typedef struct {
    const Function *function;
    Logged call;
    bool is_inner, is_from_libc;
} Frame;

/* The unfinished heap calls of one thread. */
typedef LIST_OF(Frame) Stack;

typedef struct {
    Recording recording;
    Forks forks;
    Table stack_numbers; /* by pid + 1; they count from 1 */
    LIST_OF(Stack) stacks;
    LtraceLine broken; /* a call whose line the program's output broke into */
    bool has_exited;
} Ltrace;

static bool is_telltale(Slice line) {
    /* Spares the lines of a long scenario a closer look. */
    if (ends_with_word(line, ")") || ends_with_word(line, ";")) {
        return false;
    }
    LtraceLine parsed = ltrace_parse(line);
    return parsed.kind != LINE_OTHER && parsed.ending != ENDING_NONE;
}

static bool heads_call_counts(Slice line) {
    return find_word(line, "% time") && find_word(line, "usecs/call");
}

static bool detect_ltrace(const char *text) {
    return has_telltale_line(text, '(', is_telltale) || has_telltale_line(text, '+', is_telltale) ||
           has_telltale_line(text, '%', heads_call_counts);
}

static Stack *stack_of(Ltrace *ltrace, uint64_t pid) {
    TableEntry *entry = table_add(&ltrace->stack_numbers, pid == UINT64_MAX ? pid : pid + 1);
    if (!entry->value) {
        LIST_PUSH(ltrace->stacks, (Stack){0});
        entry->value = (uint32_t)ltrace->stacks.count;
    }
    return &ltrace->stacks.items[entry->value - 1];
}

static bool shows_everything(const Function *function) {
    return *function->arguments != '\0';
}

static bool is_inner(const Stack *stack, const Logged *call) {
    for (size_t i = 0; i < stack->count; i++) {
        const Frame *outer = &stack->items[i];
        if (shows_everything(outer->function) && logged_is_part_of(call, &outer->call)) {
            return true;
        }
    }
    return false;
}

/* A "calloc" with the arguments of realloc, or a result that is no address. Once that has shown,
 * no call from libc is believed. */
static bool is_misnamed(const Recording *recording, const Frame *frame, uint64_t result) {
    if (!frame->is_from_libc) {
        return false;
    }
    uint64_t count = frame->call.count;
    bool counts_a_pointer = !count || count > UINT32_MAX || recording_is_live(recording, count);
    return counts_a_pointer || (result && result < PAGE_SIZE_AT_LEAST) ||
           recording->quirks[QUIRK_WRONG_NAME].count;
}

static void finish_call(Recording *recording, const Frame *frame, const LtraceLine *line) {
    const Logged *call = &frame->call;
    if (frame->is_inner) {
        return;
    }
    if (call->kind == OP_FREE) {
        recording_return(recording, call, 0);
    } else if (!shows_everything(frame->function)) {
        /* With -x, the malloc inside strdup has been seen, and nothing is lost. */
        if (!recording_is_live(recording, line->result)) {
            recording_note(recording, QUIRK_INCOMPLETE_CALL, call->at);
        }
    } else if (line->ending != ENDING_NUMBER) {
        recording_note(recording, QUIRK_INCOMPLETE_CALL, call->at);
    } else if (is_misnamed(recording, frame, line->result)) {
        recording_note(recording, QUIRK_WRONG_NAME, call->at);
    } else if (recording_is_cut_address(recording, line->result, line->result_end)) {
        recording_note(recording, QUIRK_CUT_OFF, line->result_end);
    } else {
        recording_return(recording, call, line->result);
    }
}

static void take_call(Ltrace *ltrace, const LtraceLine *line) {
    Stack *stack = stack_of(ltrace, line->pid);
    Frame frame = {line->function, line->call, is_inner(stack, &line->call), line->is_from_libc};
    if (!frame.is_inner) {
        recording_begin(&ltrace->recording, &frame.call);
    }
    if (line->ending != ENDING_UNFINISHED) {
        finish_call(&ltrace->recording, &frame, line);
        return;
    }
    if (stack->count == DEEPEST) {
        memmove(stack->items, stack->items + 1, --stack->count * sizeof frame);
    }
    LIST_PUSH(*stack, frame);
}

static void take_return(Ltrace *ltrace, const LtraceLine *line) {
    Stack *stack = stack_of(ltrace, line->pid);
    for (size_t depth = stack->count; depth-- > 0;) {
        if (stack->items[depth].function == line->function) {
            finish_call(&ltrace->recording, &stack->items[depth], line);
            stack->count = depth;
            return;
        }
    }
}

/* A call without an ending waits for the rest of its line, until the next call comes. */
static void mend_broken_line(Ltrace *ltrace, LtraceLine *line) {
    LtraceLine *broken = &ltrace->broken;
    if (broken->function && line->kind == LINE_OTHER && line->ending != ENDING_NONE) {
        broken->ending = line->ending;
        broken->result = line->result;
        broken->result_end = line->result_end;
        *line = *broken;
        broken->function = NULL;
    } else if (line->kind != LINE_OTHER) {
        *broken = line->ending == ENDING_NONE ? *line : (LtraceLine){0};
    }
}

static void read_line(Ltrace *ltrace, Slice text) {
    LtraceLine line = ltrace_parse(text);
    mend_broken_line(ltrace, &line);
    if (line.kind != LINE_OTHER) {
        ltrace->has_exited = line.kind == LINE_EXIT;
    }
    if (line.ending == ENDING_NONE) {
        if (!*line_after(text) && !ltrace->has_exited && text.start < text.end) {
            recording_note(&ltrace->recording, QUIRK_CUT_OFF, text.start);
        }
        return;
    }
    if (!line.function) {
        return;
    }
    if (!forks_is_followed(&ltrace->forks, line.pid)) {
        recording_note(&ltrace->recording, QUIRK_FORK, text.start);
    } else if (line.kind == LINE_CALL) {
        take_call(ltrace, &line);
    } else {
        take_return(ltrace, &line);
    }
}

static void release_stack(Ltrace *ltrace, Stack *stack) {
    if (stack->count) {
        Quirk quirk = ltrace->has_exited ? QUIRK_INCOMPLETE_CALL : QUIRK_CUT_OFF;
        recording_note(&ltrace->recording, quirk, stack->items[0].call.at);
    }
    free(stack->items);
}

static void read_ltrace(Builder *builder) {
    Ltrace ltrace = {.recording = recording_start(builder, ADVICE),
                     .forks = forks_survey(builder->text)};
    for (const char *cursor = builder->text; *cursor && !builder_failed(builder);) {
        Slice line = line_from(cursor);
        read_line(&ltrace, line);
        cursor = line_after(line);
    }
    for (size_t i = 0; i < ltrace.stacks.count; i++) {
        release_stack(&ltrace, &ltrace.stacks.items[i]);
    }
    free(ltrace.stacks.items);
    free(ltrace.stack_numbers.entries);
    free(ltrace.forks.tasks.entries);
    recording_finish(&ltrace.recording);
}

const Format LTRACE_FORMAT = {.detect = detect_ltrace, .read = read_ltrace, .is_trace = true};
