/* Files, their forms, and the bundled scenarios. */
#include "scenario/bundled.h"
#include "scenario/reading.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void line_ends_and_a_byte_order_mark_change_nothing(void **state) {
    (void)state;
    const char *steps = "a = malloc(1); free(a)";
    assert_steps("\ufeffa = malloc(1)\r\nfree(a)\r\n", steps);
    assert_steps("# note\ra = malloc(1)\rfree(a)", steps);
    assert_steps("# \xe8 is not UTF-8\na = malloc(1)\nfree(a)", steps);
    assert_refused("\r\n\r\rfree(a)", "t:4:6:");
}

static void reads_no_further_than_the_length(void **state) {
    (void)state;
    Diagnostic diagnostic = {0};
    Scenario *scenario = scenario_parse("a 1 234", 5, "t", &diagnostic);
    assert_int_equal(scenario_op(scenario, 1)->size, 2);
    scenario_free(scenario);
}

static void assert_not_loaded(const char *name, const char *report) {
    Diagnostic diagnostic = {0};
    assert_null(scenario_load(name, &(Loading){0}, &diagnostic));
    assert_reported(&diagnostic, report);
}

static void each_kind_of_wrong_file_has_its_message(void **state) {
    (void)state;
    assert_not_loaded(HEAPSTEP_SOURCE "/missing.heap", "t: no such file\n");
    assert_not_loaded("no-such-lesson", "t: no such file or bundled scenario");
    assert_not_loaded(HEAPSTEP_SOURCE, "t: this is a directory");
    assert_not_loaded("/dev/null", "t: the input is empty");
    assert_not_loaded("/dev/zero", "t: this is a binary file");
    assert_refused("\ufeff \r\n", "t: the input is empty");
    assert_refused("\xff\xfe", "t: the input is empty");
    assert_not_loaded(HEAPSTEP_SOURCE "/screenshots/edges.png", "t: this is a binary file");
    assert_refused("\x1f\x8b\x08\x08", "t: this is a binary file (gzip)");
    assert_refused("\x93\x01\xfe\x11\x02\xc0\x1c\x05", "t: this is a binary file");
    assert_refused("{\\rtf1 a = malloc(8)}", "t: this is rich text");
}

static void loads_a_file_or_standard_input_by_its_content(void **state) {
    (void)state;
    char path[] = "/tmp/heapstep-load-XXXXXX";
    FILE *file = fdopen(mkstemp(path), "w");
    Text trace = repeated("", "a 1 16\nf 1\n", 20000, "");
    fputs(trace.bytes, file);
    fclose(file);
    text_free(&trace);

    Diagnostic diagnostic = {0};
    Scenario *named = scenario_load(path, &(Loading){0}, &diagnostic);
    assert_non_null(freopen(path, "r", stdin));
    unlink(path);
    Scenario *piped = scenario_load("-", &(Loading){0}, &diagnostic);
    assert_int_equal(scenario_steps(named), 40000);
    assert_int_equal(scenario_steps(piped), 40000);
    assert_string_equal(piped->origin, "<stdin>");
    scenario_free(named);
    scenario_free(piped);
}

static void every_bundled_scenario_is_found_and_reads_cleanly(void **state) {
    (void)state;
    assert_null(bundled_find(""));
    for (size_t i = 0; i < bundled_lesson_count(); i++) {
        const Bundled *bundled = bundled_at(i);
        char *bare_file = must_copy(bundled->file, strlen(bundled->file) - strlen(".heap"));
        assert_ptr_equal(bundled_find(bundled->name), bundled);
        assert_ptr_equal(bundled_find(bundled->file), bundled);
        assert_ptr_equal(bundled_find(bare_file), bundled);
        assert_true(i == 0 || strcmp(bundled_at(i - 1)->file, bundled->file) < 0);
        assert_int_equal(strlen(bundled->bytes), bundled->length);
        Scenario *scenario = parsed(bundled->bytes);
        assert_int_equal(scenario->warnings.count, 0);
        scenario_free(scenario);
        free(bare_file);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(line_ends_and_a_byte_order_mark_change_nothing),
        cmocka_unit_test(reads_no_further_than_the_length),
        cmocka_unit_test(each_kind_of_wrong_file_has_its_message),
        cmocka_unit_test(loads_a_file_or_standard_input_by_its_content),
        cmocka_unit_test(every_bundled_scenario_is_found_and_reads_cleanly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
