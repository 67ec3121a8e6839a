#include "view/history/measures.h"

#include "replay/units.h"

#include <stdio.h>

static const struct {
    const char *name, *short_name;
    Role role;
} MEASURES[MEASURE_COUNT] = {
    [MEASURE_LIVE] = {"live bytes", "live", ROLE_ACCENT},
    [MEASURE_LARGEST] = {"largest hole", "largest", ROLE_GOOD},
    [MEASURE_FRAGMENTATION] = {"fragmentation", "frag", ROLE_WARNING},
};

uint32_t measure_of(const Figures *figures, Measure measure) {
    if (measure == MEASURE_FRAGMENTATION) {
        return (uint32_t)whole_percent(figures_fragmentation(figures));
    }
    return measure == MEASURE_LIVE ? figures->tally.live : figures->largest_free;
}

const char *measure_name(Measure measure) {
    return MEASURES[measure].name;
}

const char *measure_short_name(Measure measure) {
    return MEASURES[measure].short_name;
}

Role measure_role(Measure measure) {
    return MEASURES[measure].role;
}

Numeral measure_label(const Lane *lane, Measure measure, uint32_t value) {
    Numeral label = shown_briefly(lane, value);
    if (measure == MEASURE_FRAGMENTATION) {
        snprintf(label.text, sizeof label.text, "%u%%", value);
    }
    return label;
}
