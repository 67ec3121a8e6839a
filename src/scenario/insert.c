#include "scenario/insert.h"

#include "scenario/formats/heap.h"
#include "scenario/language/value.h"
#include "scenario/names.h"
#include "support/bounds.h"

#include <stdlib.h>

/* An old scenario being fed to a builder again. The new one has the same NameIds. */
typedef struct {
    const Scenario *old;
    Step step;    /* old steps dealt with */
    size_t aside; /* old asides dealt with */
    uint32_t left_out_line;
    Builder builder;
    Parser parser;
} Copier;

static void copier_start(Copier *copier, const Scenario *old, Diagnostic *diagnostic) {
    *copier = (Copier){.old = old, .builder = builder_start("", old->origin, diagnostic)};
    copier->parser = (Parser){.builder = &copier->builder, .takes_late_settings = true};
    Scenario *scenario = copier->builder.scenario;
    names_free(scenario->names);
    scenario->names = names_copy(old->names);
    scenario->title = old->title ? must_copy(old->title, strlen(old->title)) : NULL;
    scenario->writes_units = old->writes_units;
    scenario->arrays = old->arrays;
    LIST_UNSHARE(scenario->arrays);
    LIST_RESERVE(scenario->ops, old->ops.count + 1);
}

static Scenario *copier_finish(Copier *copier) {
    Scenario *scenario = copier->builder.scenario;
    settings_copy(&scenario->settings, &copier->old->settings);
    settings_copy(&scenario->defaults, &copier->old->defaults);
    free(copier->parser.variables.items);
    return builder_finish(&copier->builder);
}

static bool is_sound(const Copier *copier) {
    return !builder_failed(&copier->builder);
}

static void mark_asides(Scenario *scenario, size_t first, uint32_t line) {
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

static void copy_aside(Copier *copier, const Aside *aside) {
    if (!is_sound(copier) || (aside->typed_line && aside->typed_line == copier->left_out_line)) {
        return;
    }
    Builder *builder = &copier->builder;
    size_t first = builder->scenario->asides.count;
    if (aside->kind == ASIDE_BINDING) {
        read_one_line(&copier->parser, aside->text);
    } else {
        builder_add_aside(builder, builder->text, aside->kind, slice_of(aside->text), NO_NAME, 0);
    }
    mark_asides(builder->scenario, first, aside->typed_line);
    if (!is_sound(copier)) {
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
    if (!is_sound(copier)) {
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

static void copy_steps_to(Copier *copier, Step last) {
    while (copier->step < last) {
        copy_asides(copier);
        if (!is_sound(copier)) {
            return;
        }
        copy_step(copier);
    }
}

static void copy_rest(Copier *copier) {
    copy_steps_to(copier, scenario_steps(copier->old));
    copy_asides(copier);
}

/* How far into the asides after the current step a line goes. It follows what was typed there, and
 * any bindings that bring in new names. One that changes a name shows only with the next step, so
 * the line precedes it; at the last step, all have been shown. */
static size_t place_among_asides(const Copier *copier) {
    const Scenario *old = copier->old;
    size_t end = scenario_first_aside(old, copier->step + 1);
    size_t place = end;
    if (copier->step == scenario_steps(old)) {
        return place;
    }
    while (place > copier->aside && !old->asides.items[place - 1].typed_line) {
        place--;
    }
    while (place < end && parser_variable(&copier->parser, old->asides.items[place].name).kind ==
                              VARIABLE_UNASSIGNED) {
        place++;
    }
    return place;
}

/* The file's captions wait for the operation that they were written for. */
static bool waits(const Aside *aside) {
    return aside->kind == ASIDE_CAPTION && !aside->typed_line;
}

static void copy_those_that_wait(Copier *copier, size_t end, bool wanted) {
    for (size_t i = copier->aside; i < end; i++) {
        if (waits(&copier->old->asides.items[i]) == wanted) {
            copy_aside(copier, &copier->old->asides.items[i]);
        }
    }
}

/* The step by which a name first has a value, from the current one on; 0 for never. */
static Step step_that_assigns(const Copier *copier, NameId name) {
    const Scenario *old = copier->old;
    size_t aside = copier->aside;
    for (Step step = copier->step + 1; step <= scenario_steps(old); step++) {
        size_t end = scenario_asides_end(old, step);
        while (aside < end && old->asides.items[aside].name != name) {
            aside++;
        }
        if (aside < end || scenario_op(old, step)->target == name) {
            return step;
        }
    }
    return 0;
}

static void explain_early_name(const Copier *copier) {
    NameId name = copier->parser.unassigned;
    Step step = name ? step_that_assigns(copier, name) : 0;
    if (step) {
        Diagnostic *diagnostic = copier->builder.diagnostic;
        diagnostic_say(diagnostic, "'%s' is not assigned until step %s",
                       scenario_name(copier->old, name).text, grouped(step).text);
        diagnostic_suggest(diagnostic, "go to that step first");
    }
}

/* A name means its latest array, unless it has a value at this step. */
static void recall_arrays(Copier *copier) {
    for (size_t i = copier->old->arrays.count; i > 0; i--) {
        DeclaredArray array = copier->old->arrays.items[i - 1];
        if (parser_variable(&copier->parser, array.name).kind == VARIABLE_UNASSIGNED) {
            parser_set_variable(&copier->parser, array.name, VARIABLE_ARRAY,
                                integer_of(array.size));
        }
    }
}

static void read_line(Copier *copier, const char *line, Insertion *insertion) {
    Scenario *scenario = copier->builder.scenario;
    size_t first = scenario->asides.count;
    recall_arrays(copier);
    read_statements(&copier->parser, line);
    if (!is_sound(copier)) {
        explain_early_name(copier);
    }
    mark_asides(scenario, first, insertion->line);
    insertion->steps = scenario_steps(scenario) - copier->step;
    insertion->arrays = scenario->arrays.count - copier->old->arrays.count;
    insertion->captions = 0;
    for (size_t i = first; i < scenario->asides.count; i++) {
        insertion->captions += scenario->asides.items[i].kind == ASIDE_CAPTION;
    }
    insertion->bindings = scenario->asides.count - first - insertion->captions;
}

Scenario *scenario_insert(const Scenario *scenario, const char *text, Insertion *insertion,
                          Settings *settings, Diagnostic *diagnostic) {
    Text line = {0};
    text_addf(&line, "%s\n", text);
    Copier copier;
    copier_start(&copier, scenario, diagnostic);
    copy_steps_to(&copier, insertion->after);
    size_t place = place_among_asides(&copier);
    copy_those_that_wait(&copier, place, false);
    read_line(&copier, line.bytes, insertion);
    settings_copy(settings, &copier.builder.scenario->settings);
    copy_those_that_wait(&copier, place, true);
    copier.aside = place;
    copy_rest(&copier);
    text_free(&line);
    return copier_finish(&copier);
}

Scenario *scenario_remove(const Scenario *scenario, Insertion insertion) {
    Diagnostic diagnostic = {0};
    Copier copier;
    copier_start(&copier, scenario, &diagnostic);
    copier.left_out_line = insertion.line;
    copier.builder.scenario->arrays.count -= insertion.arrays;
    copy_steps_to(&copier, insertion.after);
    copier.step += insertion.steps;
    copy_rest(&copier);
    Scenario *rest = copier_finish(&copier);
    diagnostic_free(&diagnostic);
    return rest;
}

Step step_before_insertion(Step step, Insertion insertion) {
    return step <= insertion.after ? step : step - min_u32(insertion.steps, step - insertion.after);
}
