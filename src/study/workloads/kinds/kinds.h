/* How each kind of workload goes on. See Workload. */
#pragma once

#include "study/workloads/draft.h"

void churn_evenly(Draft *draft);
void churn_widely(Draft *draft);

void climb_ramp(Draft *draft);
void climb_peak(Draft *draft);
void hold_plateau(Draft *draft);

void cut_tooth(Draft *draft);

/* One operation on the short-lived blocks: mostly a request if the budget allows, or else a free.
 */
void churn(Draft *draft, uint32_t size);
