/* What a scenario runs on. All zeros has no lanes; free(setup.lanes.items) releases one. */
#pragma once

#include "replay/replay.h"

typedef struct {
    RulesList lanes;
    Region region;
} Setup;

Setup setup_of(const Replay *replay);
/* As settings_lanes. */
bool setup_for(const Scenario *scenario, const Settings *options, Setup *setup,
               Diagnostic *diagnostic);
/* Whether two lanes behave alike, however much of their rules is spelled out. */
bool same_rules(Rules one, Rules other);
bool same_setup(const Setup *one, const Setup *other);
/* Whether the replay's lanes behave as these do. */
bool setup_matches(const Setup *setup, const Replay *replay);
/* Whether any lane can run. If none can, gives the first one's reason. */
bool setup_can_run(const Setup *setup, Diagnostic *diagnostic);
