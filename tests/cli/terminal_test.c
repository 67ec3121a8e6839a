/* What the command line does differently on a terminal. */
#include "terminal/terminal.h"

#include <string.h>

static Terminal *finished(Launch launch) {
    launch.input = "a = malloc(8)";
    Terminal *terminal = terminal_start(launch);
    assert_int_equal(terminal_wait_for_exit(terminal), 0);
    terminal_wait_for(terminal, "blocks visited");
    return terminal;
}

static bool has_escapes_with(const char *variable) {
    Terminal *terminal = finished((Launch){.arguments = {"run", "-"}, .environment = {variable}});
    bool has_escapes = strchr(terminal_raw(terminal), '\033');
    terminal_close(terminal);
    return has_escapes;
}

static void colour_is_used_where_it_is_wanted(void **state) {
    (void)state;
    assert_true(has_escapes_with("NO_COLOR="));
    assert_false(has_escapes_with("NO_COLOR=1"));
    assert_false(has_escapes_with("TERM=dumb"));
}

static void an_output_option_does_not_open_the_screen(void **state) {
    (void)state;
    Terminal *terminal = finished((Launch){.arguments = {"--summary", "-"}});
    assert_null(strstr(terminal_raw(terminal), "\033[?1049h"));
    terminal_close(terminal);
}

static void bad_input_is_refused_before_the_screen_opens(void **state) {
    (void)state;
    Terminal *terminal = terminal_start((Launch){.arguments = {"-"}, .input = "free(nobody)"});
    assert_int_equal(terminal_wait_for_exit(terminal), 2);
    terminal_wait_for(terminal, "<stdin>:1:6: ");
    terminal_assert_restored(terminal);
    assert_null(strchr(terminal_raw(terminal), '\033'));
    terminal_close(terminal);
}

static void a_scenario_opens_the_screen_with_its_options(void **state) {
    (void)state;
    Terminal *terminal = terminal_start(
        (Launch){.arguments = {"-", "-p", "worst", "--step", "1"}, .input = "a = malloc(8)"});
    terminal_wait_for(terminal, "Took the largest hole");
    assert_true(terminal_modes(terminal).alternate_screen);
    terminal_type(terminal, "q");
    assert_int_equal(terminal_wait_for_exit(terminal), 0);
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(colour_is_used_where_it_is_wanted),
        cmocka_unit_test(an_output_option_does_not_open_the_screen),
        cmocka_unit_test(bad_input_is_refused_before_the_screen_opens),
        cmocka_unit_test(a_scenario_opens_the_screen_with_its_options),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
