#include "scenario/builder.h"

#include "scenario/source/source.h"
#include "support/bounds.h"
#include "support/unicode.h"

#include <stdlib.h>

enum { STEPS_BETWEEN_REPORTS = 1 << 14 };

Builder builder_start(const char *text, const char *origin, Diagnostic *diagnostic) {
    Builder builder = {.scenario = scenario_new(origin), .diagnostic = diagnostic};
    builder_set_text(&builder, text);
    return builder;
}

void builder_set_text(Builder *builder, const char *text) {
    plain_free(&builder->plain);
    builder->plain = plain_of(text);
    builder->text = plain_text(&builder->plain);
    builder->length = strlen(builder->text);
}

Scenario *builder_finish(Builder *builder) {
    plain_free(&builder->plain);
    free(builder->holdings.items);
    free(builder->copies.items);
    if (builder_failed(builder)) {
        scenario_free(builder->scenario);
        return NULL;
    }
    return builder->scenario;
}

void builder_refuse(Builder *builder, const char *at, const char *format, ...) {
    if (builder->fault_count++ > 0) {
        return;
    }
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&message, format, arguments);
    va_end(arguments);
    diagnostic_free(builder->diagnostic);
    diagnostic_say(builder->diagnostic, "%s", message.bytes);
    diagnostic_point(builder->diagnostic, builder->plain.written,
                     plain_place_as_written(&builder->plain, at));
    text_free(&message);
}

void builder_suggest(Builder *builder, const char *format, ...) {
    if (builder->fault_count != 1) {
        return;
    }
    Text hint = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&hint, format, arguments);
    va_end(arguments);
    diagnostic_suggest(builder->diagnostic, "%s", hint.bytes);
    text_free(&hint);
}

void builder_refuse_instead(Builder *builder, Slice found, const char *wanted) {
    if (slice_length(found)) {
        builder_refuse(builder, found.start, "expected %s, not '%.*s'", wanted, SLICE_SHOWN(found));
    } else {
        builder_refuse(builder, found.start, "expected %s before the end of the line", wanted);
    }
}

void builder_refuse_within(Builder *builder, Slice value, const Diagnostic *fault) {
    size_t before = fault->column ? fault->column - 1 : 0;
    builder_refuse(builder, skip_characters(value.start, value.end, before), "%s",
                   text_string(&fault->message));
    builder_suggest(builder, "%s", text_string(&fault->hint));
}

static char *visible_copy(Slice slice) {
    Text visible = {0};
    text_add(&visible, "");
    text_add_visible(&visible, slice.start, slice_length(slice));
    return visible.bytes;
}

void builder_warn(Builder *builder, const char *at, const char *format, ...) {
    Scenario *scenario = builder->scenario;
    if (scenario->warnings.count == MOST_WARNINGS) {
        return;
    }
    Text line = {0};
    text_addf(&line, "%s:%zu: warning: ", scenario->origin, source_line_of(builder->text, at));
    va_list arguments;
    va_start(arguments, format);
    text_addv(&line, format, arguments);
    va_end(arguments);
    LIST_PUSH(scenario->warnings, visible_copy(slice_of(line.bytes)));
    text_free(&line);
}

bool builder_has_room_for_steps(Builder *builder, const char *at, uint64_t count) {
    if (count > MOST_STEPS - builder->scenario->ops.count) {
        builder_refuse(builder, at, "too many steps: the limit is %s", grouped(MOST_STEPS).text);
    }
    return !builder_failed(builder);
}

bool builder_has_room_for_asides(Builder *builder, const char *at, uint64_t count) {
    if (count > MOST_ASIDES - builder->scenario->asides.count) {
        builder_refuse(builder, at, "too many captions and bindings: the limit is %s",
                       grouped(MOST_ASIDES).text);
    }
    return !builder_failed(builder);
}

static Holding holding_of(const Builder *builder, Pointer pointer) {
    Holding holding = builder_holding(builder, pointer.name);
    holding.offset += pointer.added;
    return holding;
}

/* Returns the step whose result loses its last name, or 0. */
static Step hold(Builder *builder, NameId name, Holding holding) {
    while (builder->holdings.count <= name) {
        LIST_PUSH(builder->holdings, (Holding){0});
    }
    Step before = builder->holdings.items[name].source;
    builder->holdings.items[name] = holding;
    if (before < builder->copies.count && builder->copies.items[before] > 0) {
        builder->copies.items[before]--;
        return 0;
    }
    return before;
}

Step builder_bind(Builder *builder, NameId name, Pointer pointer) {
    Holding holding = holding_of(builder, pointer);
    if (holding.source) {
        while (builder->copies.count <= holding.source) {
            LIST_PUSH(builder->copies, 0);
        }
        builder->copies.items[holding.source]++;
    }
    return hold(builder, name, holding);
}

static uint64_t bytes_asked(const Call *call) {
    return call->kind == OP_CALLOC ? capped_product(call->count, call->size) : call->size;
}

static uint32_t add_detail(Builder *builder, const Call *call, int64_t offset) {
    OpDetail detail = {.offset = offset, .named_offset = offset - call->pointer.added};
    if (call->kind == OP_CALLOC) {
        detail.count = call->count;
        detail.each = call->size;
    } else if (!detail.offset && !detail.named_offset) {
        return 0;
    }
    LIST_PUSH(builder->scenario->details, detail);
    return (uint32_t)builder->scenario->details.count;
}

static uint16_t lineage_for(Builder *builder, OpKind kind, Holding passed) {
    bool starts_one = !passed.source && op_kind_requests(kind);
    return starts_one ? builder->next_lineage++ : passed.lineage;
}

void builder_add_call(Builder *builder, const char *at, const Call *call) {
    if (!builder_has_room_for_steps(builder, at, 1)) {
        return;
    }
    Holding passed = holding_of(builder, call->pointer);
    Op op = {
        .size = bytes_asked(call),
        .target = call->target,
        .argument = call->pointer.name,
        .source = passed.source,
        .detail = add_detail(builder, call, passed.offset),
        .lineage = lineage_for(builder, call->kind, passed),
        .kind = (uint8_t)call->kind,
        .policy = (int8_t)call->policy,
    };
    /* p = realloc(p + 3, n) is invalid in every lane, and so leaves p as it was. */
    bool keeps_target = op.target == op.argument && passed.offset != 0;
    if (op.target && !keeps_target) {
        Holding result = {.source = scenario_steps(builder->scenario) + 1, .lineage = op.lineage};
        op.drops = hold(builder, op.target, result);
    }
    builder->scenario->policies_used |= call->policy == UNSET ? 0 : 1U << call->policy;
    builder->scenario->has_odd_size |= op.size % 1024 != 0;
    LIST_PUSH(builder->scenario->ops, op);
    Step steps = scenario_steps(builder->scenario);
    if (steps % STEPS_BETWEEN_REPORTS == 0) {
        watcher_tell(builder->watcher,
                     (LoadProgress){(uint64_t)(at - builder->text), builder->length, steps});
    }
}

void builder_add_aside(Builder *builder, const char *at, AsideKind kind, Slice text, NameId name,
                       Step drops) {
    if (builder_has_room_for_asides(builder, at, 1)) {
        Aside aside = {kind, scenario_steps(builder->scenario), drops, visible_copy(text), name, 0};
        LIST_PUSH(builder->scenario->asides, aside);
    }
}
