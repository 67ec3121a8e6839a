#include "scenario/scenario.h"

#include "scenario/names.h"

#include <stdlib.h>

_Static_assert(sizeof(Op) == 32, "a trace holds millions of these");

void scenario_set_default(Scenario *scenario, const char *name, const char *value) {
    Diagnostic diagnostic = {0};
    if (!settings_apply(&scenario->defaults, name, value, &diagnostic)) {
        fatal_error(text_string(&diagnostic.message));
    }
}

Scenario *scenario_new(const char *origin) {
    Scenario *scenario = must_allocate(1, sizeof *scenario);
    scenario->origin = must_copy_string(origin);
    scenario->names = names_new();
    scenario->defaults.region = (Region){REGION_FIXED, 256};
    scenario_set_default(scenario, "layout", "tags");
    scenario_set_default(scenario, "policy", "first, edge");
    return scenario;
}

void scenario_use_trace_defaults(Scenario *scenario) {
    scenario->defaults.region = (Region){REGION_GROWS, 0};
    scenario_set_default(scenario, "layout", "csapp");
}

void scenario_free(Scenario *scenario) {
    if (!scenario) {
        return;
    }
    for (size_t i = 0; i < scenario->asides.count; i++) {
        free(scenario->asides.items[i].text);
    }
    for (size_t i = 0; i < scenario->warnings.count; i++) {
        free(scenario->warnings.items[i]);
    }
    free(scenario->asides.items);
    free(scenario->arrays.items);
    free(scenario->warnings.items);
    free(scenario->details.items);
    free(scenario->ops.items);
    names_free(scenario->names);
    settings_free(&scenario->settings);
    settings_free(&scenario->defaults);
    free(scenario->title);
    free(scenario->origin);
    free(scenario->encoding);
    free(scenario);
}

size_t scenario_first_aside(const Scenario *scenario, Step step) {
    size_t low = 0;
    size_t high = scenario->asides.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (scenario->asides.items[middle].after < step) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

size_t scenario_asides_end(const Scenario *scenario, Step step) {
    return step == scenario_steps(scenario) ? scenario->asides.count
                                            : scenario_first_aside(scenario, step);
}
