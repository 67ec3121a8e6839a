/* The key that exports what is on show. */
#include "screen/driving.h"
#include "support/scratch.h"

#include <stdio.h>
#include <string.h>

static const char LESSON[] = "policy first\na = malloc(8)\nb = malloc(8)\nfree(a)\n";

static void assert_picture_has(void **state, const char *name, const char *text) {
    char svg[1 << 16] = "";
    FILE *file = fopen(scratch_path(state, name).text, "r");
    assert_non_null(file);
    assert_in_range(fread(svg, 1, sizeof svg - 1, file), 1, sizeof svg - 2);
    fclose(file);
    assert_non_null(strstr(svg, "</svg>"));
    assert_non_null(strstr(svg, text));
}

static void the_picture_keeps_the_step_stage_zoom_and_view(void **state) {
    Terminal *terminal = open_at_home(state, "a.txt", LESSON, 160);
    assert_true(terminal_shows(terminal, "e export"));
    type_and_see(terminal, "e", "/a-02.svg");
    type_and_see(terminal, "\r", "Exported");
    assert_picture_has(state, "a-02.svg", "step 2 of 3");
    press_and_see(terminal, VTERM_KEY_DOWN, "stage 1 of");
    type_and_see(terminal, "ze\r", "Exported");
    assert_picture_has(state, "a-02-stage-1.svg", "step 2 of 3, stage 1");
    assert_picture_has(state, "a-02-stage-1.svg", "zoom 0 to 127");
    type_and_see(terminal, "he\r", "Exported");
    assert_picture_has(state, "a-history-stage-1.svg", "class=\"history\"");
    quit_with(terminal, "q");
}

static void exporting_asks_before_it_overwrites(void **state) {
    Terminal *terminal = open_at_home(state, "a.txt", LESSON, 160);
    put_file(scratch_path(state, "b.svg"), "old");
    type_and_see(terminal, "e\x15~/b\r", "Overwrite it?");
    type_and_see(terminal, "n", "export as ~/b");
    assert_file_holds(scratch_path(state, "b.svg"), "old");
    type_and_see(terminal, "\ry", "Exported");
    assert_picture_has(state, "b.svg", "b = malloc(8)");
    quit_with(terminal, "q");
}

static void a_bad_name_can_be_mended(void **state) {
    Terminal *terminal = open_at_home(state, "a.txt", LESSON, 160);
    type_and_see(terminal, "e\x15~/none/b\r", "No such file or directory");
    type_and_see(terminal, "\x15~/a.txt\r", "is the scenario itself");
    type_and_see(terminal, "\x15~/b\r", "Exported");
    assert_file_holds(scratch_path(state, "a.txt"), LESSON);
    assert_int_equal(scratch_count(state), 2);
    quit_with(terminal, "q");
}

static void the_command_does_not_flood_a_terminal(void **state) {
    (void)state;
    Terminal *terminal = terminal_start((Launch){.arguments = {"export", "edges"}});
    assert_int_equal(terminal_wait_for_exit(terminal), 2);
    assert_true(terminal_shows(terminal, "add -o FILE.svg"));
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_picture_keeps_the_step_stage_zoom_and_view),
        scratch_test(exporting_asks_before_it_overwrites),
        scratch_test(a_bad_name_can_be_mended),
        cmocka_unit_test(the_command_does_not_flood_a_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
