#include "cli/parsing/rivals.h"

#include "cli/complain.h"
#include "replay/runner.h"
#include "replay/setup.h"
#include "scenario/settings/spec.h"
#include "scenario/source/plain.h"

#include <string.h>

static const char *const ROLES[SIDE_COUNT] = {"LOSER", "WINNER"};

static bool read_operand(const char *word, Side side, Rules *lane) {
    if (strchr(word, ',') || slice_is(slice_of(word), "all")) {
        complain("%s '%s': each side of a duel is one lane, not a list", ROLES[side], word);
        return false;
    }
    Settings settings = {0};
    Diagnostic why_not = {0};
    Plain plain = plain_of(word);
    bool is_read = settings_apply(&settings, "lane", plain_text(&plain), &why_not);
    if (is_read) {
        *lane = settings.lanes.items[0];
    } else {
        complain("%s '%s': %s", ROLES[side], word, text_string(&why_not.message));
    }
    advise_of_hint(&why_not);
    plain_free(&plain);
    diagnostic_free(&why_not);
    settings_free(&settings);
    return is_read;
}

static bool read_lanes(const Invocation *invocation, Rules lanes[SIDE_COUNT]) {
    const RulesList *spelled = &invocation->options.settings.lanes;
    if (invocation->operands.count == SIDE_COUNT && spelled->count == 0) {
        return read_operand(invocation->operands.items[LOSER], LOSER, &lanes[LOSER]) &&
               read_operand(invocation->operands.items[WINNER], WINNER, &lanes[WINNER]);
    }
    if (invocation->operands.count == 0 && spelled->count == SIDE_COUNT) {
        memcpy(lanes, spelled->items, SIDE_COUNT * sizeof *lanes);
        return true;
    }
    complain("duel needs two lanes: the loser, then the winner");
    advise(spelled->count ? "give both with --lane, or neither"
                          : "name two policies, as in: heapstep duel first edge");
    return false;
}

static bool read_shared(const Settings *settings, Rules *shared) {
    *shared = rules_unset();
    shared->holes = settings->holes;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        const ChoiceList *list = &settings->lists[trait];
        if (list->choices.count > 1) {
            complain("--%s takes one value in a duel, not a list", trait_name(trait));
            advise("to make the sides differ, spell them out: tags/first csapp/best/coalesce=none");
            return false;
        }
        if (list->choices.count) {
            shared->choice[trait] = list->choices.items[0];
        }
    }
    return true;
}

bool rivals_read(const Invocation *invocation, Rules lanes[SIDE_COUNT]) {
    Rules shared;
    if (!read_shared(&invocation->options.settings, &shared) || !read_lanes(invocation, lanes)) {
        return false;
    }
    rules_fill_gaps(&lanes[LOSER], shared);
    rules_fill_gaps(&lanes[WINNER], shared);
    return true;
}

static bool agrees(Rules lane, Rules given) {
    given = rules_resolved(given);
    rules_fill_gaps(&lane, given);
    return memcmp(&lane, &given, sizeof lane) == 0;
}

void rivals_complete_from(const RulesList *given, Rules lanes[SIDE_COUNT]) {
    for (Side side = 0; side < SIDE_COUNT; side++) {
        size_t i = 0;
        while (i < given->count && !agrees(lanes[side], given->items[i])) {
            i++;
        }
        rules_fill_gaps(&lanes[side], given->items[i < given->count ? i : 0]);
    }
}

void rivals_complete_for_search(Rules lanes[SIDE_COUNT]) {
    /* With no headers in the way, a duel shows the policies and nothing else. */
    const char *layout = SHADOW_LAYOUT.label.name;
    Rules usual = rules_unset();
    usual.choice[TRAIT_POLICY] = rules_resolved(usual).choice[TRAIT_POLICY];
    usual.choice[TRAIT_LAYOUT] = trait_find(TRAIT_LAYOUT, layout, strlen(layout));
    rules_fill_gaps(&lanes[LOSER], usual);
    rules_fill_gaps(&lanes[WINNER], usual);
}

static bool can_run(Rules lane, Region region) {
    Text spec = {0};
    Text problem = {0};
    /* A region that is yet to be chosen sets no limit, and neither does one that grows. */
    Region tried = region.kind == REGION_UNSET ? (Region){REGION_GROWS, 0} : region;
    bool can = runner_can_start(lane, tried, &problem);
    if (!can) {
        spec_add(lane, &spec);
        complain("%s cannot run: %s", text_string(&spec), text_string(&problem));
    }
    if (rules_conflict(lane)) {
        advise("choose another layout, as in --layout tags");
    }
    text_free(&spec);
    text_free(&problem);
    return can;
}

static bool differ(const Rules lanes[SIDE_COUNT]) {
    if (!same_rules(lanes[LOSER], lanes[WINNER])) {
        return true;
    }
    Text spec = {0};
    spec_add(lanes[LOSER], &spec);
    complain("both sides are %s, and a lane cannot lose to itself", text_string(&spec));
    text_free(&spec);
    return false;
}

bool rivals_can_meet(const Rules lanes[SIDE_COUNT], Region region) {
    if (region.kind == REGION_GROWS) {
        complain("a duel needs a fixed region: one that grows makes room instead of failing");
        advise("give it a size, as in --region 64K");
        return false;
    }
    return differ(lanes) && can_run(lanes[LOSER], region) && can_run(lanes[WINNER], region);
}
