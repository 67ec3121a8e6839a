#include "trace.h"

#include "scenario/load.h"
#include "support/random.h"

#include <stdlib.h>

static uint32_t random_size(Random *random) {
    uint32_t percent = random_below(random, 100);
    if (percent < 70) {
        return random_between(random, 8, 128);
    }
    return percent < 95 ? random_between(random, 129, 1024) : random_between(random, 1025, 8192);
}

void add_trace(uint32_t operations, Text *out) {
    Random random = {1};
    LIST_OF(uint32_t) live = {0};
    text_addf(out, "0\n%u\n%u\n1\n", operations, operations);
    for (uint32_t step = 0, ids = 0; step < operations; step++) {
        uint32_t percent = random_below(&random, 100);
        uint32_t allocating = live.count < operations / 10 ? 70 : 25;
        if (percent < allocating || live.count == 0) {
            LIST_PUSH(live, ids);
            text_addf(out, "a %u %u\n", ids++, random_size(&random));
            continue;
        }
        uint32_t *id = &live.items[random_below(&random, (uint32_t)live.count)];
        if (percent >= 95) {
            text_addf(out, "r %u %u\n", *id, random_size(&random));
        } else {
            text_addf(out, "f %u\n", *id);
            *id = live.items[--live.count];
        }
    }
    free(live.items);
}

Scenario *trace_scenario(uint32_t operations) {
    Text text = {0};
    Diagnostic diagnostic = {0};
    add_trace(operations, &text);
    Scenario *scenario = scenario_parse(text.bytes, text.length, "trace", &diagnostic);
    if (!scenario) {
        fatal_error(text_string(&diagnostic.message));
    }
    text_free(&text);
    return scenario;
}
