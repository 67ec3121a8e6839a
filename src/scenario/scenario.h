/* A scenario: settings and a list of operations, whatever format they were read from.
 *
 * Names are resolved as the file is read. An operation says which earlier step produced the pointer
 * that it is given, so running it needs no table of names. */
#pragma once

#include "scenario/limits.h"
#include "scenario/settings/settings.h"
#include "support/alloc.h"
#include "support/text.h"

/* Steps count from 1. Step 0 is the empty heap, and as the source of a pointer it is NULL. */
typedef uint32_t Step;
typedef uint32_t NameId;
enum { NO_NAME = 0 };

typedef enum { OP_MALLOC, OP_CALLOC, OP_REALLOC, OP_FREE, OP_CHECK, OP_WRITE, OP_COMPACT } OpKind;

/* Whether it asks the allocator for a block. */
static inline bool op_kind_requests(OpKind kind) {
    return kind == OP_MALLOC || kind == OP_CALLOC || kind == OP_REALLOC;
}

/* Kept to 32 bytes, as traces have millions. */
typedef struct {
    uint64_t size;    /* bytes asked for or written; UINT64_MAX when calloc's product overflows */
    NameId target;    /* the name that takes the result */
    NameId argument;  /* the name that is passed */
    Step source;      /* the step whose result `argument` holds */
    Step drops;       /* the step whose result loses its last name to `target`, or 0 */
    uint32_t detail;  /* see scenario_detail */
    uint16_t lineage; /* counts allocations, and wraps; a realloc inherits its source's */
    uint8_t kind;     /* OpKind */
    int8_t policy;    /* the choice after `using`, or UNSET */
} Op;

/* What few operations have. */
typedef struct {
    int64_t offset;       /* bytes from the source's address to the pointer passed */
    int64_t named_offset; /* the part of `offset` that `argument` itself holds, after q = p + 3 */
    uint64_t count, each; /* calloc's arguments */
} OpDetail;

typedef enum { ASIDE_CAPTION, ASIDE_BINDING } AsideKind;

/* A statement that is no step: `say`, or a binding such as `q = p` or `int n = 10`. */
typedef struct {
    AsideKind kind;
    Step after;          /* it stands between this step and the next */
    Step drops;          /* as in Op */
    char *text;          /* the caption, or the binding as a statement that reads back the same */
    NameId name;         /* the one that is bound */
    uint32_t typed_line; /* 0 for the file's own; see Insertion */
} Aside;

/* As in `char buffer[64]`. Kept so that a line typed later can take its size. */
typedef struct {
    NameId name;
    uint64_t size;
} DeclaredArray;

typedef struct NameTable NameTable;

typedef struct {
    char *origin;   /* the file or lesson as the user named it, for messages */
    char *encoding; /* the one that the user named for the file, or NULL */
    char *title;    /* NULL when it has none */
    Settings settings;
    Settings defaults; /* the format's own; these give a layout, a policy and mostly a region */
    LIST_OF(Op) ops;
    LIST_OF(OpDetail) details;
    uint32_t policies_used; /* a bit for each choice that a `using` names */
    bool writes_units;      /* some size was written with K, M or G */
    bool has_odd_size;      /* some step's size is no whole number of K */
    LIST_OF(Aside) asides;  /* in file order */
    LIST_OF(DeclaredArray) arrays;
    NameTable *names;
    LIST_OF(char *) warnings; /* whole lines, safe to print: "FILE:LINE: warning: ..." */
} Scenario;

/* No operations, and the defaults of a .heap file. */
Scenario *scenario_new(const char *origin);
/* Changes the defaults to those of an imported trace. */
void scenario_use_trace_defaults(Scenario *scenario);
/* Replaces one default. The setting must be sound. */
void scenario_set_default(Scenario *scenario, const char *name, const char *value);
/* Takes NULL too. */
void scenario_free(Scenario *scenario);

static inline Step scenario_steps(const Scenario *scenario) {
    return (Step)scenario->ops.count;
}

static inline const Op *scenario_op(const Scenario *scenario, Step step) {
    return &scenario->ops.items[step - 1];
}

/* Whether its author thinks in K, as textbook exercises do, so that sizes are best shown in them.
 */
static inline bool scenario_counts_in_k(const Scenario *scenario) {
    return scenario->writes_units && !scenario->has_odd_size;
}

/* All zeros for an operation that has none. */
static inline OpDetail scenario_detail(const Scenario *scenario, const Op *op) {
    return op->detail ? scenario->details.items[op->detail - 1] : (OpDetail){0};
}

/* Index of the first aside that stands after `step` or later. Logarithmic. */
size_t scenario_first_aside(const Scenario *scenario, Step step);
/* Where the asides that go with a step end: those before it, and for the last step the rest too. */
size_t scenario_asides_end(const Scenario *scenario, Step step);

/* Returned by value so that `scenario_name(...).text` can be an argument. */
typedef struct {
    char text[NAME_LONGEST + 24];
} Name;

/* "a", "p[3]", or "p17" for a trace's id 17. Empty for NO_NAME. Holds no control characters. */
Name scenario_name(const Scenario *scenario, NameId name);

/* "malloc", "free" and so on. */
const char *op_kind_name(OpKind kind);
/* Adds a step as one statement with its sizes worked out: "c = realloc(c, 8) using best". */
void scenario_add_op_text(const Scenario *scenario, Step step, Text *out);
/* Adds the pointer that a step is given, as it was written: "c + 1", "NULL". */
void scenario_add_argument_text(const Scenario *scenario, Step step, Text *out);
/* Adds the captions shown with a step, with a newline between them. Those after the last step go
 * with it. */
void scenario_add_caption(const Scenario *scenario, Step step, Text *out);
