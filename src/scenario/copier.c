#include "scenario/copier.h"

#include "scenario/formats/heap.h"
#include "scenario/names.h"

#include <stdlib.h>

void copier_start(Copier *copier, const Scenario *old, Diagnostic *diagnostic) {
    *copier = (Copier){.old = old, .builder = builder_start("", old->origin, diagnostic)};
    copier->parser = (Parser){.builder = &copier->builder, .takes_late_settings = true};
    Scenario *scenario = copier->builder.scenario;
    names_free(scenario->names);
    scenario->names = names_copy(old->names);
    scenario->title = old->title ? must_copy_string(old->title) : NULL;
    scenario->writes_units = old->writes_units;
    scenario->arrays = old->arrays;
    LIST_UNSHARE(scenario->arrays);
    LIST_RESERVE(scenario->ops, old->ops.count + 1);
}

Scenario *copier_finish(Copier *copier) {
    Scenario *scenario = copier->builder.scenario;
    settings_copy(&scenario->settings, &copier->old->settings);
    settings_copy(&scenario->defaults, &copier->old->defaults);
    free(copier->parser.variables.items);
    return builder_finish(&copier->builder);
}

void copier_mark_asides(Copier *copier, size_t first, uint32_t line) {
    Scenario *scenario = copier->builder.scenario;
    for (size_t i = first; i < scenario->asides.count; i++) {
        scenario->asides.items[i].typed_line = line;
    }
}

/* The fault is in a later statement, so it has no place in the line that caused it. */
static void blame_later(Copier *copier, const char *statement) {
    Diagnostic *fault = copier->builder.diagnostic;
    Diagnostic blame = {0};
    diagnostic_say(&blame, "'%s' comes later, and would no longer work", statement);
    diagnostic_suggest(&blame, "%s", text_string(&fault->message));
    diagnostic_free(fault);
    *fault = blame;
}

/* The reader counts on a final newline. */
static void read_one_line(Parser *parser, const char *text) {
    Text line = {0};
    text_addf(&line, "%s\n", text);
    read_statements(parser, line.bytes);
    text_free(&line);
}

void copy_aside(Copier *copier, const Aside *aside) {
    if (!copier_is_sound(copier) ||
        (aside->typed_line && aside->typed_line == copier->left_out_line)) {
        return;
    }
    Builder *builder = &copier->builder;
    size_t first = builder->scenario->asides.count;
    if (aside->kind == ASIDE_BINDING) {
        read_one_line(&copier->parser, aside->text);
    } else {
        builder_add_aside(builder, builder->text, aside->kind, slice_of(aside->text), NO_NAME, 0);
    }
    copier_mark_asides(copier, first, aside->typed_line);
    if (!copier_is_sound(copier)) {
        blame_later(copier, aside->text);
    }
}

static Call call_of(const Scenario *scenario, const Op *op) {
    OpDetail detail = scenario_detail(scenario, op);
    return (Call){
        .kind = (OpKind)op->kind,
        .target = op->target,
        .pointer = {op->argument, detail.offset - detail.named_offset},
        .size = op->kind == OP_CALLOC ? detail.each : op->size,
        .count = detail.count,
        .policy = (int)op->policy,
    };
}

static void copy_step(Copier *copier) {
    Parser *parser = &copier->parser;
    const char *at = copier->builder.text;
    Call call = call_of(copier->old, scenario_op(copier->old, ++copier->step));
    if (call.pointer.name && parser_variable(parser, call.pointer.name).kind != VARIABLE_POINTER) {
        REFUSE(parser, at, "'%s' would not be a pointer",
               scenario_name(copier->old, call.pointer.name).text);
    }
    builder_add_call(&copier->builder, at, &call);
    if (call.target) {
        parser_set_variable(parser, call.target, VARIABLE_POINTER, integer_of(0));
    }
    if (!copier_is_sound(copier)) {
        Text statement = {0};
        scenario_add_op_text(copier->old, copier->step, &statement);
        blame_later(copier, statement.bytes);
        text_free(&statement);
    }
}

/* Those that stand before the next step. */
static void copy_asides(Copier *copier) {
    const Scenario *old = copier->old;
    while (copier->aside < old->asides.count &&
           old->asides.items[copier->aside].after <= copier->step) {
        copy_aside(copier, &old->asides.items[copier->aside++]);
    }
}

void copy_steps_to(Copier *copier, Step last) {
    while (copier->step < last) {
        copy_asides(copier);
        if (!copier_is_sound(copier)) {
            return;
        }
        copy_step(copier);
    }
}

void copy_rest(Copier *copier) {
    copy_steps_to(copier, scenario_steps(copier->old));
    copy_asides(copier);
}
