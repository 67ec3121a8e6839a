#include "fixtures.h"

#include "scenario/load.h"

#include <stdlib.h>
#include <string.h>

enum { NAMES = 24 };

Scenario *scenario_of(const char *text) {
    Diagnostic diagnostic = {0};
    Scenario *scenario = scenario_parse(text, strlen(text), "test", &diagnostic);
    if (!scenario) {
        fail_msg("line %zu: %s", diagnostic.line, text_string(&diagnostic.message));
        abort();
    }
    return scenario;
}

Rules rules_of(const char *spec) {
    Settings settings = {0};
    Diagnostic diagnostic = {0};
    assert_true(settings_apply(&settings, "lane", spec, &diagnostic));
    Rules rules = settings.lanes.items[0];
    settings_free(&settings);
    return rules;
}

static void add_if_sensible(RulesList *list, Rules rules) {
    if (!rules_conflict(rules)) {
        LIST_PUSH(*list, rules);
    }
}

static void add_choices_of(int layout, Trait trait, RulesList *list) {
    for (int choice = 0; choice < trait_choice_count(trait); choice++) {
        Rules rules = rules_unset();
        rules.choice[TRAIT_LAYOUT] = layout;
        if (rules_have(rules, TRAIT_POLICY)) {
            rules.choice[TRAIT_POLICY] = (layout + choice) % policy_count();
        }
        rules.choice[trait] = choice;
        add_if_sensible(list, rules);
    }
}

RulesList varied_rules(void) {
    static const char *const NUMBERED[] = {
        "csapp/first/footer=0",
        "csapp/edge/header=8/align=16/footer=0/realloc=merge",
        "csapp/best/align=4/realloc=inplace",
        "explicit/next/footer=0/realloc=merge",
        "segregated/edge/header=8/realloc=inplace",
        "table/first/header=4/align=4/order=size/base=1000",
        "table/edge/header=2/align=3/coalesce=none",
        "buddy/header=4/align=16",
        "buddy/align=1/base=4096",
    };
    RulesList list = {0};
    for (int layout = 0; layout < trait_choice_count(TRAIT_LAYOUT); layout++) {
        for (Trait trait = TRAIT_POLICY; trait < TRAIT_COUNT; trait++) {
            add_choices_of(layout, trait, &list);
        }
    }
    for (size_t i = 0; i < COUNT_OF(NUMBERED); i++) {
        LIST_PUSH(list, rules_of(NUMBERED[i]));
    }
    return list;
}

Lane *lane_after(const char *spec, Region region, const char *text) {
    Scenario *scenario = scenario_of(text);
    Lane *lane = lane_new(scenario, rules_of(spec), region);
    assert_true(lane_runs(lane));
    lane_seek(lane, scenario_steps(scenario));
    return lane;
}

void lane_and_scenario_free(Lane *lane) {
    Scenario *scenario = (Scenario *)lane_scenario(lane);
    lane_free(lane);
    scenario_free(scenario);
}

static void add_allocation(Random *random, char name, uint32_t size, Text *out) {
    uint32_t roll = random_below(random, 8);
    if (roll == 0) {
        text_addf(out, "%c = calloc(2, %u)\n", name, size / 2);
    } else if (roll == 1) {
        int policy = (int)random_below(random, (uint32_t)policy_count());
        text_addf(out, "%c = malloc(%u) using %s\n", name, size, policy_at(policy)->label.name);
    } else {
        text_addf(out, "%c = malloc(%u)\n", name, size);
    }
}

/* Mistakes are rare, or leaked blocks would soon fill a fixed region. */
static void add_mistake(Random *random, char name, char other, uint32_t size, Text *out) {
    switch (random_below(random, 40)) {
    case 0:
        text_addf(out, "%c = realloc(%c, %u)\n", other, name, size);
        break;
    case 1:
        text_addf(out, "%c = %c\ncheck(%c)\n", other, name, other);
        break;
    case 2:
        add_allocation(random, name, size / 4, out);
        break;
    case 3:
    case 4:
        text_add(out, "compact()\n");
        break;
    default:
        text_addf(out, "%s(%c + %u)\n", size % 2 ? "free" : "check", name, 1 + size / 2);
    }
}

static void add_step(Random *random, bool *assigned, uint32_t largest_request, Text *out) {
    uint32_t slot = random_below(random, NAMES);
    char name = (char)('a' + slot);
    uint32_t size = random_below(random, largest_request + 1);
    uint32_t roll = random_below(random, 16);
    if (roll == 0) {
        add_mistake(random, name, (char)('a' + random_below(random, NAMES)), size, out);
    } else if (roll == 1) {
        text_addf(out, "%s(%c)\n", assigned[slot] ? "check" : "free", name);
    } else if (!assigned[slot]) {
        add_allocation(random, name, size, out);
        assigned[slot] = true;
    } else if (roll < 7) {
        text_addf(out, "%c = realloc(%c, %u)\n", name, name, size);
    } else {
        text_addf(out, "free(%c)\n", name);
        assigned[slot] = false;
    }
}

Scenario *random_scenario(uint64_t seed, Step steps, uint32_t largest_request) {
    Random random = {seed};
    Text text = {0};
    bool assigned[NAMES] = {false};
    for (int slot = 0; slot < NAMES; slot++) {
        text_addf(&text, "%c = NULL\n", 'a' + slot);
    }
    for (Step step = 0; step < steps; step++) {
        add_step(&random, assigned, largest_request, &text);
    }
    Scenario *scenario = scenario_of(text_string(&text));
    text_free(&text);
    return scenario;
}
