/* What every reader shares: it turns calls on names into operations, and reports faults.
 *
 * The first fault is the one reported. Later ones are ignored, so a reader may run on to a
 * convenient place before it asks builder_failed. Each `at` points into the text. */
#pragma once

#include "scenario/scenario.h"
#include "scenario/source/plain.h"
#include "scenario/watcher.h"

/* What a name holds: the result of a step, some bytes on. All zeros is NULL. */
typedef struct {
    int64_t offset;
    Step source;
    uint16_t lineage; /* the source's, kept here to spare a cache miss at every free */
} Holding;

/* A pointer as it is written: a name, or NO_NAME for NULL, and the bytes added to it. */
typedef struct {
    NameId name;
    int64_t added;
} Pointer;

typedef struct {
    OpKind kind;
    NameId target;
    Pointer pointer;
    uint64_t size;
    uint64_t count; /* calloc's; `size` is then that of each */
    int policy;     /* a choice, or UNSET */
} Call;

typedef struct {
    Scenario *scenario;
    const char *text; /* what readers read: that of `plain`, which ends in NUL */
    Plain plain;
    LoadWatcher watcher;
    size_t length; /* of the text, for the watcher */
    Diagnostic *diagnostic;
    size_t fault_count;
    LIST_OF(Holding) holdings; /* by name */
    /* By step: the names beyond the first that hold its result. Empty until a pointer is copied. */
    LIST_OF(uint32_t) copies;
    uint16_t next_lineage;
} Builder;

Builder builder_start(const char *text, const char *origin, Diagnostic *diagnostic);
/* Goes on with other text, which like the first must last as long as it is the builder's. */
void builder_set_text(Builder *builder, const char *text);
/* Releases the builder. Returns its scenario, or NULL after a fault. */
Scenario *builder_finish(Builder *builder);

static inline bool builder_failed(const Builder *builder) {
    return builder->fault_count > 0;
}

void builder_refuse(Builder *builder, const char *at, const char *format, ...) PRINTF_LIKE(3);
/* Gives a hint to the refusal just made. */
void builder_suggest(Builder *builder, const char *format, ...) PRINTF_LIKE(2);
/* Refuses `found`, which is empty at the end of a line, where `wanted` should stand: "a size". */
void builder_refuse_instead(Builder *builder, Slice found, const char *wanted);
/* Refuses with the message and hint of a fault found in `value`, which is a piece of the text. */
void builder_refuse_within(Builder *builder, Slice value, const Diagnostic *fault);
void builder_warn(Builder *builder, const char *at, const char *format, ...) PRINTF_LIKE(3);

/* Each refuses and returns false when that many more would pass the limit. */
bool builder_has_room_for_steps(Builder *builder, const char *at, uint64_t count);
bool builder_has_room_for_asides(Builder *builder, const char *at, uint64_t count);

static inline Holding builder_holding(const Builder *builder, NameId name) {
    return name < builder->holdings.count ? builder->holdings.items[name] : (Holding){0};
}

/* Adds a step, and gives its result to the call's target. */
void builder_add_call(Builder *builder, const char *at, const Call *call);
/* Makes a name hold a pointer. Returns the step whose result thereby lost its last name, or 0. */
Step builder_bind(Builder *builder, NameId name, Pointer pointer);
void builder_add_aside(Builder *builder, const char *at, AsideKind kind, Slice text, NameId name,
                       Step drops);
