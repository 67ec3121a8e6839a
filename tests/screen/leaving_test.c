/* Resizing, and every way out of the program. */
#include "screen/driving.h"

#include <signal.h>

static void any_size_is_survived(void **state) {
    (void)state;
    static const int SIZES[][2] = {{1, 1}, {200, 2}, {3, 60}, {44, 12}, {250, 70}, {43, 12}};
    Terminal *terminal = open_screen((Launch){.arguments = {"edges", "--step", "4"}});
    for (size_t i = 0; i < COUNT_OF(SIZES); i++) {
        terminal_resize(terminal, SIZES[i][0], SIZES[i][1]);
        terminal_settle(terminal);
    }
    terminal_wait_for(terminal, "needs 44x12");
    terminal_resize(terminal, 100, 30);
    type_and_see(terminal, "", "q quit");
    assert_int_equal(terminal_find(terminal, "q quit").row, 29);
    assert_int_equal(terminal_cell(terminal, 1, 99).glyph, U'╮');
    terminal_resize(terminal, 30, 5);
    terminal_wait_for(terminal, "Too small");
    quit_with(terminal, "q");
}

static void signals_restore_the_terminal(void **state) {
    (void)state;
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGABRT};
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++) {
        Terminal *terminal = open_screen((Launch){.arguments = {"edges"}});
        assert_true(terminal_modes(terminal).alternate_screen);
        if (SIGNALS[i] == SIGINT) {
            terminal_type(terminal, "\x03");
        } else {
            terminal_signal(terminal, SIGNALS[i]);
        }
        assert_int_equal(terminal_wait_for_exit(terminal), 128 + SIGNALS[i]);
        terminal_assert_restored(terminal);
        terminal_close(terminal);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_size_is_survived),
        cmocka_unit_test(signals_restore_the_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
