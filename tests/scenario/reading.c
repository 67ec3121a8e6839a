#include "scenario/reading.h"

#include <string.h>

Scenario *parsed(const char *text) {
    Diagnostic diagnostic = {0};
    Scenario *scenario = scenario_parse(text, strlen(text), "t", &diagnostic);
    if (!scenario) {
        Text report = {0};
        diagnostic_add_report(&diagnostic, "t", &report);
        fail_msg("refused:\n%s", report.bytes);
    }
    return scenario;
}

void assert_steps(const char *text, const char *steps) {
    Scenario *scenario = parsed(text);
    Text found = {0};
    for (Step step = 1; step <= scenario_steps(scenario); step++) {
        text_add(&found, step > 1 ? "; " : "");
        scenario_add_op_text(scenario, step, &found);
    }
    assert_string_equal(text_string(&found), steps);
    text_free(&found);
    scenario_free(scenario);
}

void assert_reported(Diagnostic *diagnostic, const char *report) {
    Text found = {0};
    diagnostic_add_report(diagnostic, "t", &found);
    assert_contains(found.bytes, report);
    text_free(&found);
    diagnostic_free(diagnostic);
}

void assert_refused(const char *text, const char *report) {
    Diagnostic diagnostic = {0};
    if (scenario_parse(text, strlen(text), "t", &diagnostic)) {
        fail_msg("accepted: %.200s", text);
    }
    assert_reported(&diagnostic, report);
}

Text repeated(const char *before, const char *piece, size_t times, const char *after) {
    Text text = {0};
    text_add(&text, before);
    for (size_t i = 0; i < times; i++) {
        text_add(&text, piece);
    }
    text_add(&text, after);
    return text;
}

void assert_log(const char *text, const char *steps, const char *warning) {
    assert_steps(text, steps);
    Scenario *scenario = parsed(text);
    if (scenario->warnings.count > (warning != NULL)) {
        fail_msg("unexpected: %s", scenario->warnings.items[scenario->warnings.count - 1]);
    }
    if (warning) {
        assert_contains(scenario->warnings.count ? scenario->warnings.items[0] : "", warning);
    }
    scenario_free(scenario);
}
