/* Any operations under any rules. The input gives a byte to each trait, then the region and its
 * holes, and then a few bytes to each operation. With FUZZ_SHOW set, it is printed as a scenario.
 */
#include "fuzz/checks.h"
#include "fuzz/target.h"
#include "replay/fingerprint.h"
#include "scenario/load.h"
#include "scenario/settings/spec.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const int REHEARSALS = 400;

enum { NAMES = 16, MOST_OPERATIONS = 80 };
/* Each step reads the whole region, so a large one gets fewer steps. */
enum { MOST_BYTES_READ = 400 << 10 };

/* Mostly small. The rest lie about a power of two, where the limits are. */
static uint64_t read_size(Feed *feed) {
    enum { FIRST_LARGE = 240 };
    uint8_t byte = feed_byte(feed);
    if (byte < FIRST_LARGE) {
        return byte % (FIRST_LARGE / 2);
    }
    return ((uint64_t)1 << feed_byte(feed) % 64) + byte - (FIRST_LARGE + 8);
}

static int32_t read_choice(Feed *feed, Trait trait) {
    static const int32_t NUMBERS[] = {UNSET, UNSET, UNSET, 0, 1, 2, 3, 4, 8, 16, 32, 64, 256, 4096};
    uint8_t byte = feed_byte(feed);
    return trait_is_number(trait) ? NUMBERS[byte % COUNT_OF(NUMBERS)]
                                  : byte % trait_choice_count(trait);
}

/* A choice that conflicts with the earlier ones is left to the layout. */
static Rules read_rules(Feed *feed) {
    Rules rules = rules_unset();
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        rules.choice[trait] = read_choice(feed, trait);
        if (rules_conflict(rules)) {
            rules.choice[trait] = UNSET;
        }
    }
    return rules;
}

static void add_region(Feed *feed, Text *out) {
    uint8_t kind = feed_byte(feed);
    if (kind % 4 == 0) {
        text_add(out, "region grow\n");
    } else if (kind % 4 == 1) {
        text_add(out, "holes");
        for (int hole = 0; hole <= kind / 8; hole++) {
            text_addf(out, " %" PRIu64, read_size(feed));
        }
        text_add(out, "\n");
    } else {
        text_addf(out, "region %" PRIu64 "\n", read_size(feed) * (1 + kind / 16));
    }
}

static void add_operation(Feed *feed, Text *out) {
    /* '@' is the operation's name, '&' another, '$' a size and '?' a policy. */
    static const char *const FORMS[] = {"@ = malloc($)",
                                        "@ = malloc($)",
                                        "@ = malloc($)",
                                        "@ = malloc($) using ?",
                                        "@ = calloc($, $)",
                                        "free(@)",
                                        "free(@)",
                                        "free(@ + $)",
                                        "@ = realloc(@, $)",
                                        "@ = realloc(&, $) using ?",
                                        "check(@ - $)",
                                        "write(@, $)",
                                        "write(@ + $, $)",
                                        "write(@ - $, $)",
                                        "@ = &",
                                        "compact()"};
    uint8_t byte = feed_byte(feed);
    for (const char *at = FORMS[byte / NAMES % COUNT_OF(FORMS)]; *at; at++) {
        if (*at == '@' || *at == '&') {
            text_addf(out, "%c", 'a' + (*at == '@' ? byte : feed_byte(feed)) % NAMES);
        } else if (*at == '$') {
            text_addf(out, "%" PRIu64, read_size(feed));
        } else if (*at == '?') {
            text_add(out, policy_at(feed_byte(feed) % policy_count())->label.name);
        } else {
            text_add_bytes(out, at, 1);
        }
    }
    text_add(out, "\n");
}

/* Through text, so that it is one that a user could have written. NULL when that is refused. */
static Scenario *read_scenario(Feed *feed) {
    Text text = {0};
    text_add(&text, "lane ");
    spec_add(read_rules(feed), &text);
    text_add(&text, "\n");
    add_region(feed, &text);
    for (int name = 0; name < NAMES; name++) {
        text_addf(&text, "%c = NULL; ", 'a' + name);
    }
    for (int i = 0; i < MOST_OPERATIONS && feed->at < feed->end; i++) {
        add_operation(feed, &text);
    }
    if (getenv("FUZZ_SHOW")) {
        fputs(text.bytes, stderr);
    }
    Diagnostic diagnostic = {0};
    Scenario *scenario = scenario_parse(text.bytes, text.length, "input", &diagnostic);
    diagnostic_free(&diagnostic);
    text_free(&text);
    return scenario;
}

/* What each block should hold, by the step that returned it. */
typedef struct {
    uint8_t *bytes[MOST_OPERATIONS + 1];
} Payloads;

static void expect_step(Payloads *payloads, const Lane *lane) {
    const Scenario *scenario = lane_scenario(lane);
    const Op *op = scenario_op(scenario, lane->step);
    Report report = lane->report;
    if (op->kind == OP_WRITE && report.outcome.result == RESULT_OK) {
        int64_t offset = scenario_detail(scenario, op).offset;
        memset(payloads->bytes[report.argument] + offset, WRITTEN_BYTE, op->size);
    } else if (report.outcome.address != NO_ADDRESS) {
        uint8_t *bytes = payloads->bytes[lane->step] = must_allocate(op->size, 1);
        memset(bytes, op->kind == OP_CALLOC ? 0 : scenario_name(scenario, op->target).text[0],
               op->size);
        if (report.argument) {
            uint32_t before = runner_request(lane->viewer, report.argument);
            memcpy(bytes, payloads->bytes[report.argument], before < op->size ? before : op->size);
        }
    }
}

static void check_payloads(const Payloads *payloads, const Lane *lane) {
    const Heap *heap = lane_heap(lane);
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        if (block.used && !block_is_reserved(block)) {
            REQUIRE(memcmp(heap->storage.bytes + heap_payload(heap, block),
                           payloads->bytes[block.tag],
                           runner_request(lane->viewer, block.tag)) == 0);
        }
    }
}

static void check_unchanged(Fingerprint before, Fingerprint after) {
    REQUIRE(before.bytes == after.bytes && before.blocks == after.blocks);
    REQUIRE(before.state.size == after.state.size && before.state.rover == after.state.rover);
}

/* Returns the last step that it got to. */
static Step go_forward(Lane *lane, Fingerprint *prints) {
    Payloads payloads = {0};
    Step steps = scenario_steps(lane_scenario(lane));
    Step step = 0;
    for (size_t read = 0; step <= steps && read <= MOST_BYTES_READ; step++) {
        lane_seek(lane, step);
        read += heap_keeps_data(lane_heap(lane)) ? lane_heap(lane)->state.size : 0;
        check_heap(lane);
        prints[step] = fingerprint_of(lane->viewer);
        if (step && lane->report.outcome.result != RESULT_OK) {
            check_unchanged(prints[step - 1], prints[step]);
        }
        if (step && heap_keeps_data(lane_heap(lane))) {
            expect_step(&payloads, lane);
            check_payloads(&payloads, lane);
        }
        check_explanations(lane);
    }
    for (size_t i = 0; i < COUNT_OF(payloads.bytes); i++) {
        free(payloads.bytes[i]);
    }
    return step - 1;
}

static void jump_about(Lane *lane, const Fingerprint *prints, Step steps, Feed feed) {
    lane_keep_history(lane);
    lane_scout(lane, steps);
    for (Step jump = 0; jump <= steps; jump++) {
        Step step = feed_byte(&feed) % (steps + 1);
        lane_seek(lane, step);
        check_heap(lane);
        Fingerprint print = fingerprint_of(lane->viewer);
        check_unchanged(prints[step], print);
        REQUIRE(prints[step].figures == print.figures);
    }
}

static void run(const Scenario *scenario, Rules rules, Region region, Feed jumps) {
    Lane *lane = lane_new(scenario, rules, region);
    if (lane_runs(lane)) {
        Fingerprint prints[MOST_OPERATIONS + 1];
        jump_about(lane, prints, go_forward(lane, prints), jumps);
    }
    lane_free(lane);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Feed feed = {bytes, bytes + length};
    Scenario *scenario = read_scenario(&feed);
    Diagnostic diagnostic = {0};
    RulesList lanes = {0};
    Region region;
    if (scenario && settings_lanes(&(Settings){0}, &scenario->settings, &scenario->defaults, &lanes,
                                   &region, &diagnostic)) {
        run(scenario, lanes.items[0], region, (Feed){bytes, bytes + length});
    }
    free(lanes.items);
    diagnostic_free(&diagnostic);
    scenario_free(scenario);
    return 0;
}
