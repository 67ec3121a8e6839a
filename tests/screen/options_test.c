/* The options that only the screen has. */
#include "screen/driving.h"

static void presenting_hides_the_keys_and_pages_by_one_step(void **state) {
    (void)state;
    Terminal *terminal = terminal_start((Launch){.arguments = {"edges", "--present"}});
    type_and_see(terminal, "", "0 of 9");
    assert_false(terminal_shows(terminal, "q quit"));
    press_and_see(terminal, VTERM_KEY_PAGEDOWN, "1 of 9");
    type_and_see(terminal, "v", "q quit");
    quit_with(terminal, "q");
}

static int paper_of_holes(const char *option, const char *variable) {
    Terminal *terminal =
        open_screen((Launch){.arguments = {"edges", option}, .environment = {variable}});
    int paper = cell_of(terminal, 2, "free").background;
    quit_with(terminal, "q");
    return paper;
}

static void the_theme_option_beats_the_environment(void **state) {
    (void)state;
    int dark = paper_of_holes(NULL, NULL);
    int light = paper_of_holes(NULL, "COLORFGBG=0;15");
    assert_int_not_equal(dark, DEFAULT_COLOUR);
    assert_true(light > dark); /* both are on the ramp of greys */
    assert_int_equal(paper_of_holes("--theme=light", NULL), light);
    assert_int_equal(paper_of_holes("--theme=dark", "COLORFGBG=0;15"), dark);
    assert_int_equal(paper_of_holes("--theme=Dark", "NO_COLOR=1"), dark);
    assert_int_equal(paper_of_holes("--theme=mono", NULL), DEFAULT_COLOUR);
}

static void no_mouse_starts_with_reporting_off(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges", "--no-mouse"}});
    assert_false(terminal_modes(terminal).mouse_reported);
    type_and_see(terminal, "m", "Mouse on");
    assert_true(terminal_modes(terminal).mouse_reported);
    quit_with(terminal, "q");
}

static void expect_refusal(Launch launch, const char *cause) {
    Terminal *terminal = terminal_start(launch);
    assert_int_equal(terminal_wait_for_exit(terminal), 2);
    terminal_wait_for(terminal, cause);
    terminal_close(terminal);
}

static void misuse_gets_its_cause(void **state) {
    (void)state;
    expect_refusal((Launch){.arguments = {"edges", "--theme", "blue"}}, "dark, light or mono");
    expect_refusal((Launch){.arguments = {"run", "edges", "--present"}}, "'run' does not take");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(presenting_hides_the_keys_and_pages_by_one_step),
        cmocka_unit_test(the_theme_option_beats_the_environment),
        cmocka_unit_test(no_mouse_starts_with_reporting_off),
        cmocka_unit_test(misuse_gets_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
