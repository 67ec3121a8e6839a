#include "study/quiz/selection.h"

#include "study/quiz/puzzle.h"

#include <stdlib.h>

/* A long run is looked at in this many stretches for each step wanted, and in each only as far as
 * its first step with a question. */
enum { LOOKS_FOR_EACH = 100, MOST_STEPS_IN_A_LOOK = 64 };

/* What sets steps apart, besides their topics. */
enum { FEATURE_NO_HOLE = TOPIC_COUNT, FEATURE_RESIZE, FEATURE_SLIVER, FEATURE_COUNT };

typedef struct {
    Step step;
    unsigned features;
} Prospect;

typedef LIST_OF(Prospect) Prospects;

static unsigned features_of(Lane *lane, Step step) {
    Puzzle puzzle = puzzle_pose(lane, step);
    const Facts *facts = &puzzle.facts;
    unsigned features = 0;
    for (int i = 0; i < puzzle.count; i++) {
        features |= 1U << puzzle.posers[i].topic;
    }
    if (features && puzzle_is_request(&puzzle)) {
        features |= (unsigned)(!facts->hole.size && !facts->stays) << FEATURE_NO_HOLE;
        features |= (unsigned)(facts->old.size > 0) << FEATURE_RESIZE;
        features |= (unsigned)(facts->placed.size > facts->measure.need) << FEATURE_SLIVER;
    }
    puzzle_free(&puzzle);
    return features;
}

static Prospects find_prospects(Lane *lane, Step last, Step stride) {
    Prospects prospects = {0};
    for (Step from = 1; from <= last; from += stride) {
        for (Step ahead = 0; ahead < stride && ahead < MOST_STEPS_IN_A_LOOK && from + ahead <= last;
             ahead++) {
            unsigned features = features_of(lane, from + ahead);
            if (features) {
                LIST_PUSH(prospects, (Prospect){from + ahead, features});
                break;
            }
        }
    }
    return prospects;
}

/* A feature is worth less each time that it has been on the sheet. */
static uint32_t worth_of(unsigned features, const uint32_t times[FEATURE_COUNT]) {
    enum { FULL_WORTH = 1 << 20 };
    uint32_t worth = 0;
    for (int feature = 0; feature < FEATURE_COUNT; feature++) {
        uint32_t wear = times[feature] + 1;
        worth += features >> feature & 1 ? FULL_WORTH / wear / wear : 0;
    }
    return worth;
}

static Step take_best(const Prospect *from, const Prospect *to, uint32_t times[FEATURE_COUNT]) {
    const Prospect *best = from;
    for (; from < to; from++) {
        best = worth_of(from->features, times) > worth_of(best->features, times) ? from : best;
    }
    for (int feature = 0; feature < FEATURE_COUNT; feature++) {
        times[feature] += best->features >> feature & 1;
    }
    return best->step;
}

Selection select_steps(Lane *lane, Step last, uint32_t most) {
    Step stride = last / (most * LOOKS_FOR_EACH) + 1;
    Prospects prospects = find_prospects(lane, last, stride);
    size_t count = prospects.count < most ? prospects.count : most;
    Selection selection = {.is_all = stride == 1 && count == prospects.count};
    uint32_t times[FEATURE_COUNT] = {0};
    for (size_t i = 0; i < count; i++) {
        LIST_PUSH(selection.steps,
                  take_best(prospects.items + prospects.count * i / count,
                            prospects.items + prospects.count * (i + 1) / count, times));
    }
    free(prospects.items);
    return selection;
}
