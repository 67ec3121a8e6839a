/* Question and answer sheets of the free-space homework in "Operating Systems: Three Easy Pieces".
 * The settings and operations are read. Results, lists and any other text are passed over. */
#include "scenario/format.h"
#include "scenario/formats/scan.h"
#include "scenario/formats/telltale.h"
#include "scenario/names.h"

#include <inttypes.h>
#include <stdlib.h>

/* A line of the sheet's heading, and the setting that it gives. */
typedef struct {
    const char *word, *setting;
    const char *usual; /* the simulator's default */
} Heading;

static const Heading HEADINGS[] = {
    {"size", "region", "100"},         {"baseAddr", "base", "1000"},
    {"headerSize", "header", "0"},     {"alignment", "align", "-1"},
    {"policy", "policy", "BEST"},      {"listOrder", "order", "ADDRSORT"},
    {"coalesce", "coalesce", "False"},
};

/* The sheet's values that a scenario spells otherwise. */
static const struct {
    const char *setting, *theirs, *ours;
} SPELLINGS[] = {
    {"align", "-1", "1"},
    {"order", "SIZESORT+", "size"},
    {"order", "SIZESORT-", "size-down"},
    {"coalesce", "True", "both"},
    {"coalesce", "False", "none"},
};

typedef struct {
    Builder *builder;
    NameId stem;
    const char *given[COUNT_OF(HEADINGS)]; /* where each stands, or NULL */
    Slice alloc_list;
    const char *first_free;
} OstepSheet;

/* Moves the cursor past blanks and then `word`, in any case, if that is what comes next. */
static bool accept(const char **cursor, const char *word) {
    const char *next = skip_blanks(*cursor);
    for (; *word; word++, next++) {
        if (lower_case(*next) != lower_case(*word)) {
            return false;
        }
    }
    *cursor = next;
    return true;
}

static bool accept_number(const char **cursor, uint64_t *number) {
    *cursor = skip_blanks(*cursor);
    return is_digit(**cursor) && scan_number(cursor, number);
}

static bool accept_pointer(const char **cursor, uint64_t *index) {
    return accept(cursor, "ptr") && accept(cursor, "[") && accept_number(cursor, index) &&
           accept(cursor, "]");
}

static bool accept_alloc(const char **cursor, uint64_t *index, uint64_t *size) {
    return accept_pointer(cursor, index) && accept(cursor, "=") && accept(cursor, "Alloc") &&
           accept(cursor, "(") && accept_number(cursor, size) && accept(cursor, ")");
}

static bool accept_free(const char **cursor, uint64_t *index) {
    return accept(cursor, "Free") && accept(cursor, "(") && accept_pointer(cursor, index) &&
           accept(cursor, ")");
}

/* Without its result, an allocation is a statement of a .heap file too. */
static bool is_telltale(Slice line) {
    uint64_t number;
    const char *cursor = line.start;
    if (accept(&cursor, "listOrder")) {
        return is_blank(*cursor) && is_letter(*skip_blanks(cursor));
    }
    return accept_alloc(&cursor, &number, &number) && accept(&cursor, "returned");
}

static bool detect_ostep(const char *text) {
    return has_telltale_line(text, 'd', is_telltale) || has_telltale_line(text, 'D', is_telltale);
}

static void apply(OstepSheet *sheet, const Heading *heading, Slice value) {
    Slice ours = value;
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++) {
        if (strcmp(SPELLINGS[i].setting, heading->setting) == 0 &&
            slice_is(value, SPELLINGS[i].theirs)) {
            ours = slice_of(SPELLINGS[i].ours);
        }
    }
    char *text = slice_copy(ours);
    Diagnostic fault = {0};
    if (!settings_apply(&sheet->builder->scenario->defaults, heading->setting, text, &fault)) {
        builder_refuse_within(sheet->builder, value, &fault);
    }
    diagnostic_free(&fault);
    free(text);
}

static void read_heading(OstepSheet *sheet, size_t index, Slice word, Slice value) {
    if (sheet->given[index]) {
        builder_refuse(sheet->builder, word.start, "'%s' is given a second time",
                       HEADINGS[index].word);
        builder_suggest(sheet->builder, "keep each sheet in a file of its own");
    }
    sheet->given[index] = word.start;
    apply(sheet, &HEADINGS[index], value);
}

static NameId pointer_named(const OstepSheet *sheet, uint64_t index) {
    return names_member(sheet->builder->scenario->names, sheet->stem, NAME_INDEXED, index);
}

static void add_alloc(OstepSheet *sheet, const char *at, uint64_t index, uint64_t size) {
    Call call = {OP_MALLOC, pointer_named(sheet, index), .size = size, .policy = UNSET};
    builder_add_call(sheet->builder, at, &call);
}

static bool was_allocated(const OstepSheet *sheet, uint64_t index) {
    return builder_holding(sheet->builder, pointer_named(sheet, index)).source != 0;
}

static void add_free(OstepSheet *sheet, const char *at, uint64_t index) {
    if (!was_allocated(sheet, index)) {
        builder_refuse(sheet->builder, at, "no earlier line allocates ptr[%" PRIu64 "]", index);
        builder_suggest(sheet->builder, "the sheet must be whole, from its first operation on");
    }
    Call call = {OP_FREE, .pointer = {pointer_named(sheet, index), 0}, .policy = UNSET};
    builder_add_call(sheet->builder, at, &call);
    sheet->first_free = sheet->first_free ? sheet->first_free : at;
}

/* Whether an operation was meant, so that passing over the line would lose a step. */
static bool mentions_operation(Slice line) {
    for (const char *at = line.start; at < line.end; at++) {
        const char *call = at;
        const char *pointer = at;
        if (!is_blank(*at) &&
            (((accept(&call, "alloc") || accept(&call, "free")) && *call == '(') ||
             accept(&pointer, "ptr["))) {
            return true;
        }
    }
    return false;
}

static void read_operation(OstepSheet *sheet, Slice line) {
    uint64_t index = 0;
    uint64_t size = 0;
    const char *cursor = line.start;
    bool frees = lower_case(*cursor) == 'f';
    if (!(frees ? accept_free(&cursor, &index) : accept_alloc(&cursor, &index, &size))) {
        builder_refuse(sheet->builder, skip_blanks(cursor),
                       "expected 'ptr[N] = Alloc(SIZE)' or 'Free(ptr[N])'");
        builder_suggest(sheet->builder, "numbers are in plain digits, and a remark starts with #");
    } else if (frees) {
        add_free(sheet, line.start, index);
    } else {
        add_alloc(sheet, line.start, index, size);
    }
    if (mentions_operation((Slice){cursor, line.end})) {
        builder_refuse(sheet->builder, skip_blanks(cursor), "this line has a second operation");
        builder_suggest(sheet->builder, "give each a line of its own; a remark starts with #");
    }
}

static void read_line(OstepSheet *sheet, Slice line) {
    if (mentions_operation(line)) {
        read_operation(sheet, line);
        return;
    }
    Slice word = take_word(&line);
    if (slice_is(word, "allocList")) {
        sheet->alloc_list = line;
    }
    for (size_t i = 0; i < COUNT_OF(HEADINGS); i++) {
        if (slice_is(word, HEADINGS[i].word)) {
            read_heading(sheet, i, word, line);
        }
    }
}

/* "+10,-0" allocates 10 B and frees the first allocation. */
static void read_alloc_list(OstepSheet *sheet) {
    uint64_t allocations = 0;
    for (Slice rest = sheet->alloc_list; rest.start && !builder_failed(sheet->builder);) {
        Slice item = slice_cut(&rest, ',');
        const char *cursor = item.start + 1;
        uint64_t number = 0;
        if (!strchr("+-", *item.start) || !accept_number(&cursor, &number) || cursor != item.end) {
            builder_refuse(sheet->builder, item.start, "expected +SIZE or -INDEX");
            builder_suggest(sheet->builder, "an allocList is written like +10,+20,-0");
        } else if (*item.start == '+') {
            add_alloc(sheet, item.start, allocations++, number);
        } else if (was_allocated(sheet, number)) {
            add_free(sheet, item.start, number);
        } else {
            builder_warn(sheet->builder, item.start,
                         "ptr[%" PRIu64 "] is not allocated yet, so its free is skipped", number);
        }
    }
}

static void fill_in_headings(OstepSheet *sheet) {
    Text missing = {0};
    for (size_t i = 0; i < COUNT_OF(HEADINGS); i++) {
        if (!sheet->given[i]) {
            apply(sheet, &HEADINGS[i], slice_of(HEADINGS[i].usual));
            text_addf(&missing, "%s%s %s", missing.length ? ", " : "", HEADINGS[i].word,
                      HEADINGS[i].usual);
        }
    }
    if (missing.length) {
        builder_warn(sheet->builder, sheet->builder->text,
                     "the sheet lacks settings, so the simulator's defaults stand in: %s",
                     missing.bytes);
    }
    text_free(&missing);
}

static void warn_of_merging(const OstepSheet *sheet) {
    const ChoiceList *lists = sheet->builder->scenario->defaults.lists;
    if (sheet->first_free && lists[TRAIT_COALESCE].choices.items[0] != COALESCE_NONE &&
        lists[TRAIT_ORDER].choices.items[0] != ORDER_ADDRESS) {
        builder_warn(sheet->builder, sheet->first_free,
                     "heapstep merges all adjacent holes, and the simulator only those that are "
                     "also adjacent in its list, so in this order the answers can differ");
    }
}

static void read_ostep(Builder *builder) {
    OstepSheet sheet = {builder, .stem = names_plain(builder->scenario->names, slice_of("ptr"))};
    scenario_set_default(builder->scenario, "layout", "table");
    for (const char *next = builder->text; *next && !builder_failed(builder);) {
        read_line(&sheet, take_line(&next));
    }
    if (scenario_steps(builder->scenario) == 0 && slice_length(sheet.alloc_list)) {
        read_alloc_list(&sheet);
    }
    if (scenario_steps(builder->scenario) == 0) {
        builder_refuse(builder, builder->text, "this sheet has settings, but no operations");
        builder_suggest(builder, "save all that the simulator prints: ./malloc.py > sheet.txt");
    }
    if (!builder_failed(builder)) {
        fill_in_headings(&sheet);
        warn_of_merging(&sheet);
    }
}

const Format OSTEP_FORMAT = {.detect = detect_ostep, .read = read_ostep};
