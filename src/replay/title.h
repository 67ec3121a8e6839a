/* What tells a lane from the others, for people. */
#pragma once

#include "replay/replay.h"

/* Adds "best fit, lock byte, never merges". */
void replay_add_lane_title(const Replay *replay, const Lane *lane, Text *out);
/* The layout of all lanes, or NULL when they differ. */
const Layout *replay_common_layout(const Replay *replay);
