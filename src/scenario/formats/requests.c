/* Command files for the contiguous-allocation project of "Operating System Concepts": RQ, RL, C,
 * STAT and X. A pasted session has prompts too, and the program's answers between them. */
#include "scenario/format.h"
#include "scenario/formats/processes.h"
#include "scenario/formats/scan.h"
#include "scenario/formats/telltale.h"
#include "scenario/language/size.h"

static const char LINE_FORMS[] =
    "a line is 'RQ NAME SIZE F|B|W', 'RL NAME', C, STAT or X, and a remark starts with #";
static const char QUIT_WORDS[] = "x q quit exit";

static const struct {
    const char *spellings, *policy;
} LETTERS[] = {{"f first", "first"}, {"b best", "best"}, {"w worst", "worst"}};

typedef struct {
    Builder *builder;
    Processes processes;
    bool is_session; /* it has prompts, so other text is the program's */
    bool has_quit;
} Commands;

/* Cuts off "allocator>", or any other word before a '>'. Says whether there was one. */
static bool take_prompts(Slice *line) {
    const char *start = line->start;
    for (;;) {
        const char *sign = skip_blanks(skip_name(line->start));
        if (sign >= line->end || *sign != '>') {
            return line->start > start;
        }
        *line = slice_trimmed((Slice){sign + 1, line->end});
    }
}

/* The C in a .heap file has brackets or signs wherever it starts with two words. */
static bool is_request(Slice line) {
    line = slice_trimmed(line);
    take_prompts(&line);
    return slice_is(take_word(&line), "RQ") && slice_length(line) && !find_word(line, "=") &&
           !find_word(line, "(");
}

static bool calls_allocator(Slice line) {
    line = slice_trimmed(line);
    const char *sign = skip_blanks(skip_name(line.start));
    return *sign == '=' && find_word(line, "alloc(");
}

/* One stray RQ among statements is a fault in a .heap file. */
static bool detect_requests(const char *text) {
    return (has_telltale_line(text, 'Q', is_request) || has_telltale_line(text, 'q', is_request)) &&
           !has_telltale_line(text, '=', calls_allocator);
}

static bool has_prompted_request(const char *text) {
    while (*text) {
        Slice line = take_line(&text);
        if (take_prompts(&line) && is_request(line)) {
            return true;
        }
    }
    return false;
}

static void refuse(Commands *commands, Slice found, const char *wanted) {
    builder_refuse_instead(commands->builder, found, wanted);
    builder_suggest(commands->builder, "%s", LINE_FORMS);
}

static void expect_end(Commands *commands, Slice rest) {
    if (slice_length(rest)) {
        refuse(commands, rest, "the end of the line");
    }
}

static NameId read_process(Commands *commands, Slice word) {
    if (!slice_length(word)) {
        refuse(commands, word, "the name of a process");
    } else if (slice_length(word) > PROCESS_NAME_LONGEST) {
        builder_refuse(commands->builder, word.start,
                       "this name is too long: the limit is %d bytes", PROCESS_NAME_LONGEST);
    }
    return builder_failed(commands->builder) ? NO_NAME : process_named(&commands->processes, word);
}

static uint64_t read_size(Commands *commands, Slice text) {
    uint64_t size = 0;
    const char *cursor = text.start;
    if (!slice_length(text) || is_letter(*text.start)) {
        refuse(commands, text, "a size");
    } else if (skip_digits(cursor) != text.end || !scan_number(&cursor, &size)) {
        Diagnostic fault = {0};
        if (!size_read_slice(text, &size, &fault)) {
            builder_refuse_within(commands->builder, text, &fault);
        }
        commands->builder->scenario->writes_units |= is_letter(text.end[-1]) && size % 1024 == 0;
        diagnostic_free(&fault);
    }
    return size;
}

/* Cuts the letter off the end of "40 K W". A B there is best fit, never bytes. */
static int take_policy(Commands *commands, Slice *rest) {
    Slice word = {rest->end, rest->end};
    while (word.start > rest->start && !is_blank(word.start[-1])) {
        word.start--;
    }
    if (word.start == rest->start || !is_letter(*word.start) ||
        slice_is_among(word, "k kb kib m mb mib g gb gib")) {
        return UNSET;
    }
    *rest = slice_trimmed((Slice){rest->start, word.start});
    for (size_t i = 0; i < COUNT_OF(LETTERS); i++) {
        if (slice_is_among(word, LETTERS[i].spellings)) {
            return trait_find(TRAIT_POLICY, LETTERS[i].policy, strlen(LETTERS[i].policy));
        }
    }
    refuse(commands, word, "F, B or W");
    return UNSET;
}

static void read_request(Commands *commands, const char *at, Slice rest) {
    Call call = {.kind = OP_MALLOC, .target = read_process(commands, take_word(&rest))};
    call.policy = take_policy(commands, &rest);
    call.size = read_size(commands, rest);
    builder_add_call(commands->builder, at, &call);
}

static void read_release(Commands *commands, const char *at, Slice rest) {
    Builder *builder = commands->builder;
    Slice word = take_word(&rest);
    NameId name = read_process(commands, word);
    expect_end(commands, rest);
    if (!builder_holding(builder, name).source) {
        builder_warn(builder, at, "%.*s holds no memory here, so releasing it does nothing",
                     SLICE_SHOWN(word));
        name = NO_NAME;
    }
    builder_add_call(builder, at, &(Call){OP_FREE, .pointer = {name, 0}, .policy = UNSET});
    /* A process that has ended is gone, so a second RL is no double free. */
    if (name) {
        builder_bind(builder, name, (Pointer){0});
    }
}

/* Whether a line with no prompt is a whole command, which a program's answer would not be. */
static bool is_command(Slice line) {
    Slice word = take_word(&line);
    bool has_name = slice_length(take_word(&line)) > 0;
    if (slice_is(word, "RQ")) {
        return slice_length(line) && is_digit(*line.start);
    }
    if (slice_is(word, "RL")) {
        return has_name && !slice_length(line);
    }
    return !has_name && (slice_is_among(word, "c stat") || slice_is_among(word, QUIT_WORDS));
}

/* "./allocator 1048576" at the top of a session gives the memory size. */
static bool read_launch(Commands *commands, Slice line) {
    const char *program = find_word(line, "./");
    if (!program || scenario_steps(commands->builder->scenario)) {
        return false;
    }
    line.start = program;
    take_word(&line);
    Diagnostic ignored = {0};
    uint64_t size = 0;
    if (size_read_slice(line, &size, &ignored)) {
        commands->builder->scenario->defaults.region = (Region){REGION_FIXED, size};
    }
    diagnostic_free(&ignored);
    return true;
}

static void read_command(Commands *commands, Slice line) {
    Slice word = take_word(&line);
    if (slice_is(word, "RQ")) {
        read_request(commands, word.start, line);
    } else if (slice_is(word, "RL")) {
        read_release(commands, word.start, line);
    } else if (slice_is(word, "C")) {
        expect_end(commands, line);
        builder_add_call(commands->builder, word.start, &(Call){OP_COMPACT, .policy = UNSET});
    } else if (slice_is_among(word, QUIT_WORDS)) {
        expect_end(commands, line);
        commands->has_quit = true;
    } else if (slice_is_among(word, "stat addresses")) {
        return; /* STAT's report starts each line with "Addresses" */
    } else if (commands->is_session) {
        builder_warn(commands->builder, word.start, "'%.*s' is no command, so its line is skipped",
                     SLICE_SHOWN(word));
    } else {
        refuse(commands, word, "RQ, RL, C, STAT or X");
    }
}

static void read_line(Commands *commands, Slice line) {
    bool is_prompted = take_prompts(&line);
    bool is_output = commands->is_session && !is_prompted && !is_command(line);
    if (slice_length(line) && (is_command(line) || !read_launch(commands, line)) && !is_output) {
        read_command(commands, line);
    }
}

static void warn_of_rest(Commands *commands, const char *next) {
    while (*next) {
        Slice line = take_line(&next);
        take_prompts(&line);
        if (is_command(line)) {
            builder_warn(commands->builder, line.start,
                         "the program has quit by here, so the rest is left out");
            return;
        }
    }
}

/* A letter that every request has is the file's policy, which an option can then replace. */
static void lift_common_policy(Scenario *scenario) {
    int common = UNSET;
    for (size_t i = 0; i < scenario->ops.count; i++) {
        const Op *op = &scenario->ops.items[i];
        if (op->kind != OP_MALLOC) {
            continue;
        }
        if (op->policy == UNSET || (common != UNSET && op->policy != common)) {
            return;
        }
        common = (int)op->policy;
    }
    for (size_t i = 0; i < scenario->ops.count; i++) {
        scenario->ops.items[i].policy = UNSET;
    }
    scenario->policies_used = 0;
    if (common != UNSET) {
        scenario_set_default(scenario, "policy", trait_choice(TRAIT_POLICY, common)->name);
    }
}

static void read_requests(Builder *builder) {
    Scenario *scenario = builder->scenario;
    Commands commands = {builder, processes_start(scenario->names),
                         .is_session = has_prompted_request(builder->text)};
    scenario->defaults.region = (Region){REGION_UNSET, 0};
    scenario_set_default(scenario, "layout", "table");
    scenario_set_default(scenario, "policy", "first");
    const char *next = builder->text;
    while (*next && !commands.has_quit && !builder_failed(builder)) {
        read_line(&commands, take_line(&next));
    }
    warn_of_rest(&commands, next);
    lift_common_policy(scenario);
    processes_free(&commands.processes);
}

const Format REQUESTS_FORMAT = {.detect = detect_requests, .read = read_requests};
