#include "scenario/writer.h"

#include "scenario/load.h"
#include "scenario/source/plain.h"

/* After a bare keyword, prose such as "= is no comparison" would be read as an assignment. */
static void add_prose(const char *keyword, const char *prose, Text *out) {
    Plain plain = plain_of(prose);
    bool needs_colon = strchr(":=[+-*/%&|", *skip_blanks(plain_text(&plain))) != NULL;
    plain_free(&plain);
    text_addf(out, "%s%s %s\n", keyword, needs_colon ? ":" : "", prose);
}

static void add_aside(const Aside *aside, Text *out) {
    if (aside->kind == ASIDE_CAPTION) {
        add_prose("say", aside->text, out);
    } else {
        text_addf(out, "%s\n", aside->text);
    }
}

static void add_statements(const Scenario *scenario, Text *out) {
    size_t aside = 0;
    for (Step step = 0; step <= scenario_steps(scenario); step++) {
        if (step) {
            scenario_add_op_text(scenario, step, out);
            text_add(out, "\n");
        }
        while (aside < scenario->asides.count && scenario->asides.items[aside].after == step) {
            add_aside(&scenario->asides.items[aside++], out);
        }
    }
}

static bool same_step(const Scenario *one, const Scenario *other, Step step) {
    const Op *op = scenario_op(one, step);
    const Op *twin = scenario_op(other, step);
    return op->kind == twin->kind && op->size == twin->size && op->source == twin->source &&
           op->policy == twin->policy &&
           scenario_detail(one, op).offset == scenario_detail(other, twin).offset;
}

static bool reads_back(const Scenario *scenario, const char *text, Diagnostic *diagnostic) {
    Diagnostic fault = {0};
    Scenario *copy = scenario_parse(text, strlen(text), scenario->origin, &fault);
    Step step = 1;
    while (copy && step <= scenario_steps(scenario) && step <= scenario_steps(copy) &&
           same_step(scenario, copy, step)) {
        step++;
    }
    bool is_same = copy && step > scenario_steps(scenario);
    if (!copy) {
        diagnostic_say(diagnostic, "the file would not open: %s", text_string(&fault.message));
    } else if (!is_same) {
        diagnostic_say(diagnostic, "step %s would not replay the same", grouped(step).text);
        diagnostic_suggest(diagnostic, "a name such as NULL may be hiding a keyword");
    }
    scenario_free(copy);
    diagnostic_free(&fault);
    return is_same;
}

bool scenario_write(const Scenario *scenario, const RulesList *lanes, Region region, Text *out,
                    Diagnostic *diagnostic) {
    size_t start = out->length;
    if (scenario->title) {
        add_prose("title", scenario->title, out);
    }
    settings_add_statements(lanes, region, out);
    text_add(out, "\n");
    add_statements(scenario, out);
    return reads_back(scenario, out->bytes + start, diagnostic);
}
