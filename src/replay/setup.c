#include "replay/setup.h"

#include <stdlib.h>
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

bool same_setup(const Setup *one, const Setup *other) {
    bool same = one->lanes.count == other->lanes.count && one->region.kind == other->region.kind &&
                one->region.size == other->region.size;
    for (size_t i = 0; same && i < one->lanes.count; i++) {
        same = same_rules(one->lanes.items[i], other->lanes.items[i]);
    }
    return same;
}

bool setup_matches(const Setup *setup, const Replay *replay) {
    Setup running = setup_of(replay);
    bool same = same_setup(setup, &running);
    free(running.lanes.items);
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
