#include "replay/setup.h"

#include <string.h>

Setup setup_of(const Replay *replay) {
    Setup setup = {.region = replay->region};
    for (size_t i = 0; i < replay->lanes.count; i++) {
        LIST_PUSH(setup.lanes, replay->lanes.items[i]->rules);
    }
    return setup;
}

bool setup_for(const Scenario *scenario, const Settings *options, Setup *setup,
               Diagnostic *diagnostic) {
    return settings_lanes(options, &scenario->settings, &scenario->defaults, &setup->lanes,
                          &setup->region, diagnostic);
}

bool same_rules(Rules one, Rules other) {
    one = rules_resolved(one);
    other = rules_resolved(other);
    return memcmp(&one, &other, sizeof one) == 0;
}

bool setup_matches(const Setup *setup, const Replay *replay) {
    bool same = replay->lanes.count == setup->lanes.count &&
                replay->region.kind == setup->region.kind &&
                replay->region.size == setup->region.size;
    for (size_t i = 0; same && i < replay->lanes.count; i++) {
        same = same_rules(replay->lanes.items[i]->rules, setup->lanes.items[i]);
    }
    return same;
}

bool setup_can_run(const Setup *setup, Diagnostic *diagnostic) {
    Text problem = {0};
    bool any_runs = false;
    for (size_t i = setup->lanes.count; i > 0 && !any_runs; i--) {
        text_clear(&problem);
        any_runs = runner_can_start(setup->lanes.items[i - 1], setup->region, &problem);
    }
    if (!any_runs) {
        diagnostic_say(diagnostic, "%s", text_string(&problem));
    }
    text_free(&problem);
    return any_runs;
}
