/* Sharing the terminal with a shell: suspending, hanging up, resting and failing. */
#include "screen/driving.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

/* The script has job control, and the program as $0. */
static Launch in_shell(const char *script) {
    return (Launch){.program = "/bin/sh", .arguments = {"-mc", script, HEAPSTEP_PROGRAM}};
}

static void assert_screen_is(Terminal *terminal, const char *expected) {
    char *screen = terminal_screen(terminal);
    assert_string_equal(screen, expected);
    free(screen);
}

static void assert_taken_over(Terminal *terminal) {
    TerminalModes modes = terminal_modes(terminal);
    assert_true(modes.alternate_screen);
    assert_true(modes.cursor_hidden);
    assert_true(modes.mouse_reported);
    assert_true(modes.termios_changed);
}

static void closing_the_terminal_ends_the_program(void **state) {
    (void)state;
    static const char *const LAST_KEYS[] = {"", " ", ":a = ", ":a = malloc(1)\rq", "\033[<0;"};
    for (size_t i = 0; i < COUNT_OF(LAST_KEYS); i++) {
        Terminal *terminal = open_screen(
            (Launch){.arguments = {"-"}, .input = "p[0..99] = malloc(1)", .ignores_hangup = true});
        type_and_see(terminal, LAST_KEYS[i], "heapstep");
        terminal_hang_up(terminal);
        assert_int_equal(terminal_wait_for_exit(terminal), 0);
        terminal_close(terminal);
    }
}

static void an_idle_program_neither_wakes_nor_draws(void **state) {
    (void)state;
    enum { WATCH_MS = 1100, TRIES = 5 };
    Terminal *terminal = open_screen((Launch){.arguments = {"edges"}});
    type_and_see(terminal, "+++++ ", "step 9 of 9");
    terminal_wait_for(terminal, "space play");
    /* On a busy machine the last frame's own work may reach into a watch. A timer is in all. */
    bool has_rested = false;
    for (int i = 0; i < TRIES && !has_rested; i++) {
        terminal_settle(terminal);
        size_t written = strlen(terminal_raw(terminal));
        long sleeps = terminal_sleeps(terminal);
        terminal_watch(terminal, WATCH_MS);
        has_rested =
            strlen(terminal_raw(terminal)) == written && terminal_sleeps(terminal) == sleeps;
    }
    assert_true(has_rested);
    quit_with(terminal, "q");
}

static void suspending_hands_the_terminal_back_until_fg(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges", "--step", "4"}});
    char *before = terminal_screen(terminal);
    for (int round = 0; round < 2; round++) {
        terminal_type(terminal, "\x1a");
        terminal_wait_for_stop(terminal);
        terminal_assert_restored(terminal);
        terminal_signal(terminal, SIGCONT);
        type_and_see(terminal, "", "q quit");
        assert_taken_over(terminal);
        assert_screen_is(terminal, before);
    }
    free(before);
    press_and_see(terminal, VTERM_KEY_RIGHT, "step 5 of 9");
    quit_with(terminal, "q");
}

static void a_resize_while_suspended_is_noticed(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges"}});
    terminal_type(terminal, "\x1a");
    terminal_wait_for_stop(terminal);
    terminal_resize(terminal, 100, 30);
    terminal_signal(terminal, SIGCONT);
    type_and_see(terminal, "", "q quit");
    assert_int_equal(terminal_find(terminal, "q quit").row, 29);
    quit_with(terminal, "q");
}

static void a_suspended_job_can_be_killed(void **state) {
    (void)state;
    Terminal *terminal =
        open_screen(in_shell("\"$0\" edges; kill %1; bg; wait %1; echo \"status $?.\""));
    terminal_type(terminal, "\x1a");
    assert_int_equal(terminal_wait_for_exit(terminal), 0);
    terminal_wait_for(terminal, "status 143.");
    terminal_assert_restored(terminal);
    terminal_close(terminal);
}

static void a_background_job_waits_for_fg(void **state) {
    (void)state;
    Terminal *terminal =
        open_screen(in_shell("\"$0\" edges; bg; wait %1; echo ready; read -r line; fg"));
    type_and_see(terminal, "\x1a", "ready");
    terminal_assert_restored(terminal);
    type_and_see(terminal, "\r", "q quit");
    terminal_press(terminal, VTERM_KEY_RIGHT);
    terminal_wait_for(terminal, "step 1 of 9");
    quit_with(terminal, "q");
}

static void ctrl_l_mends_the_screen_and_the_modes(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges", "--step", "4"}});
    char *before = terminal_screen(terminal);
    terminal_scribble(terminal, "\033[2J\033[5;5Hnoise\033[?25h\033[?1002l\033[?1l");
    type_and_see(terminal, "\f", "q quit");
    assert_screen_is(terminal, before);
    free(before);
    assert_taken_over(terminal);
    press_and_see(terminal, VTERM_KEY_LEFT, "step 3 of 9");
    quit_with(terminal, "q");
}

static void the_real_size_beats_an_exported_one(void **state) {
    (void)state;
    Terminal *terminal =
        open_screen((Launch){.arguments = {"edges"}, .environment = {"LINES=15", "COLUMNS=60"}});
    assert_int_equal(terminal_find(terminal, "q quit").row, 23);
    assert_int_equal(terminal_find(terminal, "╮").column, 79);
    quit_with(terminal, "q");
}

static void q_quits_on_a_single_cell(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges"}});
    type_and_see(terminal, ":a = mal", "a = mal");
    terminal_resize(terminal, 1, 1);
    terminal_settle(terminal);
    quit_with(terminal, "q");
}

static void a_fatal_error_is_printed_on_the_restored_terminal(void **state) {
    (void)state;
#if defined(__SANITIZE_ADDRESS__) || !defined(__linux__)
    skip(); /* the limit on memory would stop the program from starting, or go unheeded */
#endif
    Terminal *terminal = open_screen(
        in_shell("ulimit -v 400000; echo 'p[1..2000000] = malloc(8)' | \"$0\" - -p first"));
    terminal_type(terminal, "aaaaaaaaaaaa");
    assert_int_equal(terminal_wait_for_exit(terminal), 1);
    terminal_assert_restored(terminal);
    assert_true(terminal_shows(terminal, "heapstep: out of memory"));
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(closing_the_terminal_ends_the_program),
        cmocka_unit_test(an_idle_program_neither_wakes_nor_draws),
        cmocka_unit_test(suspending_hands_the_terminal_back_until_fg),
        cmocka_unit_test(a_resize_while_suspended_is_noticed),
        cmocka_unit_test(a_suspended_job_can_be_killed),
        cmocka_unit_test(a_background_job_waits_for_fg),
        cmocka_unit_test(ctrl_l_mends_the_screen_and_the_modes),
        cmocka_unit_test(the_real_size_beats_an_exported_one),
        cmocka_unit_test(q_quits_on_a_single_cell),
        cmocka_unit_test(a_fatal_error_is_printed_on_the_restored_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
