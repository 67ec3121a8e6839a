#include "scenario/insert.h"

#include "scenario/copier.h"
#include "scenario/formats/heap.h"
#include "support/bounds.h"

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
    if (!copier_is_sound(copier)) {
        explain_early_name(copier);
    }
    copier_mark_asides(copier, first, insertion->line);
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
