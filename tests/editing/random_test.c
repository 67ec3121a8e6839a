/* Random typing into lessons, random scenarios and traces. A saved file replays as the document
 * did, and each undo gives back the replay that there was before. */
#include "replay/explain/explanation.h"
#include "replay/fingerprint.h"
#include "replay/fixtures.h"
#include "scenario/bundled.h"
#include "scenario/load.h"
#include "scenario/settings/spec.h"
#include "support/scratch.h"
#include "tui/document.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { TURNS = 14, SEEDS = 48 };

static const Settings NO_OPTIONS;

/* '@' stands for a name, and '$' for a number. */
static const char *const LINES[] = {
    "@ = malloc($)",
    "@ = malloc($) using worst",
    "struct node *@ = (struct node *)calloc(2, $ * sizeof(short))",
    "@ = realloc(@, $)",
    "@ = realloc(@ + 1, $)",
    "free(@)",
    "free(@); @ = malloc($); malloc($)",
    "int ok = check(@ - $)",
    "write(@, $)",
    "@ = @",
    "@ = @ + $",
    "@ = NULL",
    "q[0..2] = malloc($)",
    "size_t n = $, big = 1 << 40; long less = -$; malloc(n + 1)",
    "int sizes[3] = {$, $}; void *kept[2] = {@}; malloc(sizes[1] + sizeof kept)",
    "#define N $",
    "say Step $; not # a comment \\",
    "say: += $ /* größe",
    "title: [$] = \"what if\"",
    "title",
    "policy best, next",
    "layout lowbit",
    "coalesce none",
    "lane prevsize/edge/realloc=copy",
    "lane shadow",
    "region 3$",
    "region grow",
};

static void add_random_line(Random *random, Text *out) {
    static const char *const NAMES[] = {"a", "a", "b", "c", "p0", "p1", "q[1]", "куча"};
    for (const char *at = LINES[random_below(random, COUNT_OF(LINES))]; *at; at++) {
        if (*at == '@') {
            text_add(out, NAMES[random_below(random, COUNT_OF(NAMES))]);
        } else if (*at == '$') {
            text_addf(out, "%u", random_below(random, 40));
        } else {
            text_add_bytes(out, at, 1);
        }
    }
}

/* With ids used again, freed twice and resized to nothing. */
static Scenario *random_trace(uint64_t seed) {
    Random random = {seed};
    Text text = {0};
    for (int line = 0; line < 30; line++) {
        char letter = "aarf"[random_below(&random, 4)];
        text_addf(&text, "%c %u", letter, random_below(&random, 4));
        if (letter != 'f') {
            text_addf(&text, " %u", 8 * random_below(&random, 5));
        }
        text_add(&text, "\n");
    }
    Scenario *scenario = scenario_of(text.bytes);
    text_free(&text);
    return scenario;
}

static Scenario *starting_point(uint64_t seed) {
    Diagnostic diagnostic = {0};
    switch (seed % 3) {
    case 0:
        return scenario_load(bundled_at(seed / 3 % bundled_lesson_count())->name, &(Loading){0},
                             &diagnostic);
    case 1:
        return random_trace(seed);
    default:
        return seed % 4 ? random_scenario(seed, 25, 30) : scenario_new("empty");
    }
}

static void add_lane_at(Lane *lane, Step step, Text *out) {
    lane_seek(lane, step);
    Fingerprint print = fingerprint_of(lane->viewer);
    Explanation explanation = explain_step(lane);
    text_addf(out, "%" PRIx64 " %" PRIx64 " %" PRIx64 " %s\n", print.bytes, print.blocks,
              print.figures, text_string(&explanation.sentence));
    explanation_free(&explanation);
}

/* All that stepping through the document would show. */
static Text transcript_of(const Document *document) {
    const Scenario *scenario = document->scenario;
    Text text = {0};
    text_addf(&text, "title %s\n", scenario->title ? scenario->title : "");
    for (Step step = 1; step <= scenario_steps(scenario); step++) {
        scenario_add_op_text(scenario, step, &text);
        text_addf(&text, " colour %u ", scenario_op(scenario, step)->lineage);
        scenario_add_caption(scenario, step, &text);
        text_add(&text, "\n");
    }
    for (size_t i = 0; i < document->replay.lanes.count; i++) {
        Rules rules = document->replay.lanes.items[i]->rules;
        Lane *lane = lane_new(scenario, rules, document->replay.region);
        spec_add(rules, &text);
        for (Step step = 0; lane_runs(lane) && step <= scenario_steps(scenario); step++) {
            add_lane_at(lane, step, &text);
        }
        lane_free(lane);
    }
    return text;
}

static void assert_replays_as(const Document *document, const Text *expected) {
    Text found = transcript_of(document);
    assert_string_equal(found.bytes, expected->bytes);
    text_free(&found);
}

static void assert_saves_truly(Document *document, Path path) {
    Diagnostic diagnostic = {0};
    if (!document_save(document, path.text, &diagnostic)) {
        fail_msg("%s", text_string(&diagnostic.message));
    }
    assert_false(document_has_unsaved_typing(document));
    Document saved = {0};
    assert_true(document_open(&saved, scenario_load(path.text, &(Loading){0}, &diagnostic), NULL,
                              &NO_OPTIONS, &diagnostic));
    assert_int_equal(saved.scenario->warnings.count, 0);
    Text expected = transcript_of(document);
    assert_replays_as(&saved, &expected);
    text_free(&expected);
    document_close(&saved);
}

static bool change_at_random(Document *document, Random *random) {
    if (random_below(random, 16) == 0) {
        return document_restore(document);
    }
    Text line = {0};
    Diagnostic diagnostic = {0};
    add_random_line(random, &line);
    bool is_typed = document_type(document, line.bytes, &diagnostic);
    assert_true(is_typed || diagnostic.message.length);
    diagnostic_free(&diagnostic);
    text_free(&line);
    return is_typed;
}

/* Makes a change and all later ones, and takes them back. Returns how many were accepted. */
static int change_and_undo(Document *document, Random *random, int turns, Path path) {
    if (turns == 0) {
        assert_saves_truly(document, path);
        return 0;
    }
    Step step = random_below(random, scenario_steps(document->scenario) + 1);
    replay_seek(&document->replay, step);
    Text before = transcript_of(document);
    bool is_changed = change_at_random(document, random);
    int later = change_and_undo(document, random, turns - 1, path);
    if (is_changed) {
        assert_true(document_undo(document));
        assert_int_equal(document->replay.step, step);
    }
    assert_replays_as(document, &before);
    text_free(&before);
    return later + is_changed;
}

static void typing_is_saved_and_undone_exactly(void **state) {
    int accepted = 0;
    for (uint64_t round = 0; round < SEEDS; round++) {
        Document document = {0};
        Diagnostic diagnostic = {0};
        Random random = {round};
        assert_true(
            document_open(&document, starting_point(round), NULL, &NO_OPTIONS, &diagnostic));
        assert_saves_truly(&document, scratch_path(state, "untouched.heap"));
        accepted += change_and_undo(&document, &random, TURNS, scratch_path(state, "typed.heap"));
        assert_null(document_last_change(&document));
        document_close(&document);
    }
    assert_in_range(accepted, SEEDS * TURNS / 2, SEEDS * TURNS - 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(typing_is_saved_and_undone_exactly)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
