#include "study/workloads/workload.h"

#include "scenario/guess.h"
#include "study/workloads/kinds/kinds.h"

// clang-format off
static const Workload WORKLOADS[] = {
    {"equal-small", "Small blocks of one size come and go",
     {8, 24},     {50, 200},       50,   85, .go_on = churn_evenly, .is_steady = true, .has_one_size = true},
    {"mixed-small", "Small blocks of mixed sizes come and go",
     {8, 24},     {50, 200},       50,   85, .go_on = churn_evenly, .is_steady = true},
    {"large",       "Large blocks come and go",
     {500, 5000}, {10000, 50000},  1000, 85, .go_on = churn_evenly, .is_steady = true},
    {"wide",        "Blocks from tiny to huge come and go",
     {8, 50000},  {60000, 200000}, 1000, 85, .go_on = churn_widely, .is_steady = true},
    {"ramp",        "Lasting data piles up between short-lived blocks",
     {8, 512},    {4000, 8000},    50,   95, .go_on = climb_ramp},
    {"peaks",       "Phases build up data, and free all but a few survivors",
     {8, 512},    {2000, 4000},    50,   95, .go_on = climb_peak},
    {"plateau",     "Data is built early and kept, amid short-lived blocks",
     {8, 512},    {3000, 6000},    50,   95, .go_on = hold_plateau},
    {"sawtooth",    "Rising requests meet falling holes, to fragment first fit",
     {8, 256},    {1000, 2000},    50,   85, .go_on = cut_tooth},
};
// clang-format on

size_t workload_count(void) {
    return COUNT_OF(WORKLOADS);
}

const Workload *workload_at(size_t index) {
    return &WORKLOADS[index];
}

const Workload *workload_named(const char *name, Diagnostic *diagnostic) {
    Guess guess = guess_for(slice_of(name));
    for (size_t i = 0; i < COUNT_OF(WORKLOADS); i++) {
        if (slice_is(slice_of(name), WORKLOADS[i].name)) {
            return &WORKLOADS[i];
        }
        guess_consider(&guess, slice_of(WORKLOADS[i].name));
    }
    diagnostic_say(diagnostic, "there is no such kind of workload");
    if (guess.best.start) {
        diagnostic_suggest(diagnostic, "did you mean '%s'?", guess.best.start);
        return NULL;
    }
    text_add(&diagnostic->hint, "choose");
    for (size_t i = 0; i < COUNT_OF(WORKLOADS); i++) {
        text_addf(&diagnostic->hint, i + 1 < COUNT_OF(WORKLOADS) ? " %s," : " or %s",
                  WORKLOADS[i].name);
    }
    return NULL;
}
