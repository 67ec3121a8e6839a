#include "options.h"

#include "scenario/load.h"

#include <string.h>

Recipe recipe_of(const char *kind, uint64_t seed) {
    Diagnostic diagnostic = {0};
    Recipe recipe = {workload_named(kind, &diagnostic), seed, .has_seed = true};
    assert_non_null(recipe.workload);
    return recipe;
}

Settings options_of(const char *lines) {
    Diagnostic diagnostic = {0};
    Text text = {0};
    text_addf(&text, "%s\nmalloc(1)", lines);
    Scenario *scenario = scenario_parse(text.bytes, text.length, "options", &diagnostic);
    assert_non_null(scenario);
    Settings options = {0};
    settings_copy(&options, &scenario->settings);
    scenario_free(scenario);
    text_free(&text);
    return options;
}
