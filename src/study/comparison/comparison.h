/* Getting standings: by running a scenario, from a replay, or by adding others up. The caller frees
 * each result, which has been judged. */
#pragma once

#include "replay/replay.h"
#include "study/comparison/standings.h"

/* Told now and then how much of a long task is done, from 0 to 1. May be all zeros. */
typedef struct {
    void (*tell)(void *context, double share);
    void *context;
} Onlooker;

/* As settings_lanes, but where nobody has chosen a policy, every policy gets a lane. */
bool lanes_to_compare(const Settings *options, const Scenario *scenario, RulesList *lanes,
                      Region *region, Diagnostic *diagnostic);

/* Runs each lane in turn to the end of step `last`, keeping no bytes and no history. */
Standings compare_lanes(const Scenario *scenario, const RulesList *lanes, Region region, Step last,
                        Onlooker onlooker);

/* Runs nothing: all lanes are taken at the last sample that every scout has passed. */
Standings compare_replay(const Replay *replay);

/* Sums each lane over several runs. A lane that is missing from any of them gets no total. Where
 * each run has one layout of its own, as lessons and traces do, lanes are matched without it; and
 * so for the other rules. */
Standings compare_totals(const Standings *runs, size_t count);
