#include "study/comparison/criteria.h"

#include "support/bounds.h"

static const CriterionInfo CRITERIA[CRITERION_COUNT] = {
    [BY_FAILED] = {"failed", "failed requests", "requests that found no room",
                   .more_is_better = false},
    [BY_FIRST_FAILURE] = {"first_failure", "first failure", "the step of the first of them",
                          .more_is_better = true},
    [BY_UTILIZATION] = {"utilization", "utilization",
                        "the most bytes ever live, as a share of the region", .is_share = true,
                        .more_is_better = true},
    [BY_REGION] = {"region", "final region", "its size in bytes, after any growth",
                   .more_is_better = false},
    [BY_MEAN_FRAGMENTATION] = {"mean_fragmentation", "mean fragmentation",
                               "the share of free bytes outside the largest hole",
                               .is_share = true},
    [BY_PEAK_FRAGMENTATION] = {"peak_fragmentation", "peak fragmentation",
                               "the most that this share ever was", .is_share = true},
    [BY_OVERHEAD] = {"overhead", "overhead", "bytes of bookkeeping and padding when most was live",
                     .more_is_better = false},
    [BY_VISITED] = {"visited", "blocks visited", "what all the searches examined, block by block",
                    .more_is_better = false},
};

const CriterionInfo *criterion_info(Criterion criterion) {
    return &CRITERIA[criterion];
}

static double ratio(double part, uint64_t whole) {
    return whole ? part / (double)whole : 0;
}

double criterion_value(Criterion criterion, const Score *score) {
    const double values[CRITERION_COUNT] = {
        [BY_FAILED] = (double)score->failed,
        [BY_FIRST_FAILURE] = score->first_failure,
        [BY_UTILIZATION] = ratio((double)score->peak_live, score->region),
        [BY_REGION] = (double)score->region,
        [BY_MEAN_FRAGMENTATION] = ratio(score->fragmentation_sum, score->samples),
        [BY_PEAK_FRAGMENTATION] = score->peak_fragmentation,
        [BY_OVERHEAD] = (double)score->overhead,
        [BY_VISITED] = (double)score->visited,
    };
    return values[criterion];
}

int per_mille(double share) {
    return clamp_int((int)(share * 1000 + 0.5), share > 0, share < 1 ? 999 : 1000);
}
