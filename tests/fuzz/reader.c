#include "fuzz/reader.h"

#include "fuzz/checks.h"
#include "scenario/load.h"
#include "scenario/source/source.h"
#include "scenario/writer.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_REPLAYED = 60, MOST_SAVED = 500 };

static bool is_in_format(const Format *format, const uint8_t *bytes, size_t length) {
    Text text = {0};
    Diagnostic diagnostic = {0};
    size_t guessed_line;
    text_add_bytes(&text, length ? (const char *)bytes : "", length);
    bool is_in = source_decode(&text, NULL, &guessed_line, &diagnostic) &&
                 (!format->detect || format->detect(text.bytes));
    diagnostic_free(&diagnostic);
    text_free(&text);
    return is_in;
}

static void replay_briefly(const Scenario *scenario, Rules rules, Region region) {
    Lane *lane = lane_new(scenario, rules, region);
    if (lane_runs(lane)) {
        Step steps = scenario_steps(scenario);
        lane_seek(lane, steps < MOST_REPLAYED ? steps : MOST_REPLAYED);
        check_heap(lane);
        check_explanations(lane);
    } else {
        REQUIRE(lane->problem.length);
    }
    lane_free(lane);
}

static void check_same_lanes(const Scenario *copy, const RulesList *lanes) {
    Diagnostic diagnostic = {0};
    RulesList found = {0};
    Region region;
    REQUIRE(settings_lanes(&(Settings){0}, &copy->settings, &copy->defaults, &found, &region,
                           &diagnostic));
    REQUIRE(found.count == lanes->count);
    for (size_t i = 0; i < found.count; i++) {
        Rules one = rules_resolved(found.items[i]);
        Rules other = rules_resolved(lanes->items[i]);
        REQUIRE(memcmp(one.choice, other.choice, sizeof one.choice) == 0);
        REQUIRE(one.holes.count == other.holes.count);
    }
    free(found.items);
}

/* scenario_write compares the steps itself. */
static void save_and_reopen(const Scenario *scenario, const RulesList *lanes, Region region) {
    Diagnostic diagnostic = {0};
    Text file = {0};
    if (scenario_write(scenario, lanes, region, &file, &diagnostic)) {
        Scenario *copy = scenario_parse(file.bytes, file.length, "copy", &diagnostic);
        REQUIRE(copy && scenario_steps(copy) == scenario_steps(scenario));
        check_same_lanes(copy, lanes);
        scenario_free(copy);
    } else {
        check_refusal(&diagnostic);
    }
    diagnostic_free(&diagnostic);
    text_free(&file);
}

static void use(const Scenario *scenario) {
    for (size_t i = 0; i < scenario->warnings.count; i++) {
        check_printable(scenario->warnings.items[i]);
    }
    /* An RQ/RL file has no region of its own. */
    Settings options = {0};
    if (!scenario->settings.region.kind && !scenario->defaults.region.kind) {
        options.region = (Region){REGION_FIXED, 1000};
    }
    Diagnostic diagnostic = {0};
    RulesList lanes = {0};
    Region region;
    if (settings_lanes(&options, &scenario->settings, &scenario->defaults, &lanes, &region,
                       &diagnostic)) {
        replay_briefly(scenario, lanes.items[lanes.count - 1], region);
        if (scenario_steps(scenario) <= MOST_SAVED) {
            save_and_reopen(scenario, &lanes, region);
        }
    } else {
        check_refusal(&diagnostic);
    }
    free(lanes.items);
    diagnostic_free(&diagnostic);
}

int fuzz_reader(const Format *format, const uint8_t *bytes, size_t length) {
    if (!is_in_format(format, bytes, length)) {
        return 0;
    }
    Diagnostic diagnostic = {0};
    Scenario *scenario = scenario_parse((const char *)bytes, length, "input", &diagnostic);
    if (scenario) {
        use(scenario);
    } else {
        check_refusal(&diagnostic);
    }
    scenario_free(scenario);
    diagnostic_free(&diagnostic);
    return 0;
}
