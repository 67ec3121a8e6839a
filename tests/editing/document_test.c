/* Where a typed line goes, what is refused, and how a document is restored and reloaded. */
#include "replay/fixtures.h"
#include "scenario/load.h"
#include "scenario/writer.h"
#include "support/scratch.h"
#include "tui/document.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const Settings NO_OPTIONS;

static void open_at(Document *document, const char *text, Step step) {
    Diagnostic diagnostic = {0};
    assert_true(document_open(document, scenario_of(text), NULL, &NO_OPTIONS, &diagnostic));
    replay_seek(&document->replay, step);
}

static void type(Document *document, const char *line) {
    Diagnostic diagnostic = {0};
    if (!document_type(document, line, &diagnostic)) {
        fail_msg("%s: %s", line, text_string(&diagnostic.message));
    }
}

/* Compares the file that would be saved, from its first operation on, or all of it. */
static void assert_reads(const Document *document, bool whole, const char *expected) {
    Setup setup = setup_of(&document->replay);
    Text text = {0};
    Diagnostic diagnostic = {0};
    assert_true(scenario_write(document->scenario, &setup.lanes, setup.region, &text, &diagnostic));
    assert_string_equal(whole ? text.bytes : strstr(text.bytes, "\n\n") + 2, expected);
    text_free(&text);
    free(setup.lanes.items);
}

static void a_line_goes_after_the_current_step(void **state) {
    (void)state;
    static const struct {
        const char *file;
        Step step;
        const char *line, *result;
        Step step_after;
    } CASES[] = {
        {"region 64", 0, "p[0..1] = malloc(8)", "p[0] = malloc(8)\np[1] = malloc(8)\n", 2},
        {"a = malloc(8)\nsay Why.\nfree(a)", 1, "check(a)",
         "a = malloc(8)\ncheck(a)\nsay Why.\nfree(a)\n", 2},
        {"int n = 4; a = malloc(n)", 0, "malloc(n * 2)", "int n = 4\nmalloc(8)\na = malloc(4)\n",
         1},
        {"a = malloc(8); a = NULL; free(a)", 1, "free(a)",
         "a = malloc(8)\nfree(a)\na = NULL\nfree(a)\n", 2},
        {"a = malloc(8); q = a + 2", 1, "write(q, 6)", "a = malloc(8)\nq = a + 2\nwrite(q, 6)\n",
         2},
        {"long buffer[3]; malloc(1)", 1, "malloc(sizeof buffer)", "malloc(1)\nmalloc(24)\n", 2},
        {"a 7 16\nf 7", 1, "write(p7, 4)", "p7 = malloc(16)\nwrite(p7, 4)\nfree(p7)\n", 2},
        {"malloc(1)", 0, "say: = is no test", "say: = is no test\nmalloc(1)\n", 0},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Document document = {0};
        open_at(&document, CASES[i].file, CASES[i].step);
        type(&document, CASES[i].line);
        assert_reads(&document, false, CASES[i].result);
        assert_int_equal(document.replay.step, CASES[i].step_after);
        assert_true(document_has_unsaved_typing(&document));
        document_close(&document);
    }
}

static void assert_refuses(Document *document, const char *line, size_t column, const char *cause) {
    const Scenario *scenario = document->scenario;
    Step step = document->replay.step;
    size_t changes = document->changes.count;
    Diagnostic diagnostic = {0};
    assert_false(document_type(document, line, &diagnostic));
    assert_contains(text_string(&diagnostic.message), cause);
    assert_int_equal(diagnostic.column, column);
    assert_ptr_equal(document->scenario, scenario);
    assert_int_equal(document->replay.step, step);
    assert_int_equal(document->changes.count, changes);
    diagnostic_free(&diagnostic);
}

static void a_mistake_changes_nothing(void **state) {
    (void)state;
    Document document = {0};
    open_at(&document, "a = malloc(8); b = malloc(8); free(a)", 1);
    assert_refuses(&document, "free(a); x = maloc(8)", 14, "unknown function 'maloc'");
    assert_refuses(&document, "free(b)", 6, "'b' is not assigned until step 2");
    assert_refuses(&document, "int a = 3", 0, "'free(a)' comes later");
    assert_refuses(&document, "policy bets", 8, "bets");
    assert_refuses(&document, "region 2", 0, "region");
    assert_refuses(&document, "# a comment", 0, "changes nothing");
    assert_true(setup_matches(&document.opened, &document.replay));
    assert_false(document_has_unsaved_typing(&document));
    document_close(&document);
}

static void an_array_lasts_until_it_is_undone(void **state) {
    (void)state;
    Document document = {0};
    open_at(&document, "region 64", 0);
    type(&document, "char name[5]");
    type(&document, "char name[9], other[2]");
    type(&document, "malloc(sizeof name)");
    assert_reads(&document, false, "malloc(9)\n");
    assert_true(document_undo(&document) && document_undo(&document));
    type(&document, "malloc(sizeof name)");
    assert_reads(&document, false, "malloc(5)\n");
    assert_refuses(&document, "free(other)", 6, "never assigned");
    document_close(&document);
}

static void settings_change_the_running_lanes(void **state) {
    (void)state;
    Document document = {0};
    open_at(&document, "malloc(8)", 1);
    type(&document, "layout csapp; region 1K");
    type(&document, "lane shadow/best");
    type(&document, "title What if");
    assert_reads(&document, true,
                 "title What if\nregion 1024\nlane csapp/first\nlane csapp/edge\n"
                 "lane shadow/best\n\nmalloc(8)\n");
    document_close(&document);
}

static void restoring_keeps_the_place_and_can_be_undone(void **state) {
    (void)state;
    Document document = {0};
    open_at(&document, "a = malloc(8); free(a)", 1);
    assert_false(document_restore(&document));
    type(&document, "check(a); check(a); policy best");
    replay_seek(&document.replay, 4);
    assert_true(document_restore(&document));
    assert_reads(&document, true,
                 "region 256\nlane tags/first\nlane tags/edge\n\na = malloc(8)\nfree(a)\n");
    assert_int_equal(document.replay.step, 2);
    assert_false(document_is_altered(&document));
    assert_true(document_undo(&document));
    assert_reads(&document, true,
                 "region 256\nlane tags/best\n\na = malloc(8)\ncheck(a)\ncheck(a)\nfree(a)\n");
    assert_int_equal(document.replay.step, 4);
    document_close(&document);
}

static void a_failed_save_leaves_the_typing_unsaved(void **state) {
    Document document = {0};
    Diagnostic diagnostic = {0};
    open_at(&document, "free(NULL)", 0);
    type(&document, "malloc(8)");
    assert_false(document_save(&document, scratch_path(state, "no/a.heap").text, &diagnostic));
    type(&document, "NULL = malloc(8)");
    assert_false(document_save(&document, scratch_path(state, "a.heap").text, &diagnostic));
    assert_string_equal(diagnostic.message.bytes, "step 3 would not replay the same");
    assert_true(document_has_unsaved_typing(&document));
    assert_int_equal(scratch_count(state), 0);
    diagnostic_free(&diagnostic);
    document_close(&document);
}

static void reloading_keeps_the_step_or_else_everything(void **state) {
    static const char *const BROKEN[] = {"a = maloc(8)", "", "region 2\nmalloc(1)"};
    Path path = scratch_path(state, "a.heap");
    Document document = {0};
    Diagnostic diagnostic = {0};
    open_at(&document, "p[1..4] = malloc(8)", 2);
    assert_true(document_save(&document, path.text, &diagnostic));
    type(&document, "free(p[1])");
    for (size_t i = 0; i <= COUNT_OF(BROKEN); i++) {
        if (i < COUNT_OF(BROKEN)) {
            put_file(path, BROKEN[i]);
        } else {
            assert_int_equal(unlink(path.text), 0);
        }
        assert_false(document_reload(&document, &NO_OPTIONS, &diagnostic));
        assert_int_equal(scenario_steps(document.scenario), 5);
        assert_true(diagnostic.message.length && document_has_unsaved_typing(&document));
        diagnostic_free(&diagnostic);
    }
    put_file(path, "p[1..9] = malloc(8)");
    assert_true(document_reload(&document, &NO_OPTIONS, &diagnostic));
    assert_int_equal(document.replay.step, 3);
    assert_null(document_last_change(&document));
    put_file(path, "malloc(8)");
    assert_true(document_reload(&document, &NO_OPTIONS, &diagnostic));
    assert_int_equal(document.replay.step, 1);
    document_close(&document);
}

static void reloading_keeps_the_encoding_until_the_file_is_saved(void **state) {
    Path path = scratch_path(state, "a.heap");
    Document document = {0};
    Diagnostic diagnostic = {0};
    put_file(path, "malloc(1)");
    Scenario *scenario = scenario_load(path.text, &(Loading){.encoding = "cp1250"}, &diagnostic);
    assert_true(document_open(&document, scenario, path.text, &NO_OPTIONS, &diagnostic));
    put_file(path, "ve\xbek\xfd = malloc(8)");
    for (int round = 0; round < 2; round++) {
        assert_true(document_save(&document, scratch_path(state, "b.heap").text, &diagnostic));
        assert_true(document_reload(&document, &NO_OPTIONS, &diagnostic));
        assert_reads(&document, false, "veľký = malloc(8)\n");
    }
    assert_true(document_save(&document, path.text, &diagnostic));
    assert_true(document_reload(&document, &NO_OPTIONS, &diagnostic));
    assert_reads(&document, false, "veľký = malloc(8)\n");
    document_close(&document);
}

static void a_line_from_a_slide_is_read_as_in_a_file(void **state) {
    (void)state;
    Document document = {0};
    open_at(&document, "int n = 3; malloc(1)", 1);
    type(&document, "p[0…1]\u00a0=\u200b malloc(n × 8 – 1)");
    type(&document, "say: ＝ 3 × 8 – “1”");
    assert_reads(
        &document, false,
        "int n = 3\nmalloc(1)\np[0] = malloc(23)\np[1] = malloc(23)\nsay: ＝ 3 × 8 – “1”\n");
    document_close(&document);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_line_goes_after_the_current_step),
        cmocka_unit_test(a_mistake_changes_nothing),
        cmocka_unit_test(an_array_lasts_until_it_is_undone),
        cmocka_unit_test(settings_change_the_running_lanes),
        cmocka_unit_test(restoring_keeps_the_place_and_can_be_undone),
        scratch_test(a_failed_save_leaves_the_typing_unsaved),
        scratch_test(reloading_keeps_the_step_or_else_everything),
        scratch_test(reloading_keeps_the_encoding_until_the_file_is_saved),
        cmocka_unit_test(a_line_from_a_slide_is_read_as_in_a_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
