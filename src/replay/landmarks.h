/* Steps worth jumping to. Each looks only as far as all lanes have been scouted, and gives 0 when
 * there is none. */
#pragma once

#include "replay/replay.h"

/* The nearest step after the current one, or before it, that failed or was invalid in any lane. */
Step replay_next_failure(const Replay *replay, int direction);
/* The first step at which two lanes gave different results or, unless `ignores_addresses`,
 * different addresses. */
Step replay_first_difference(const Replay *replay, bool ignores_addresses);
