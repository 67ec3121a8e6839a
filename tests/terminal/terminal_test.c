/* The test terminal itself, tried on shell scripts whose output is known. */
#include "terminal.h"

#include <signal.h>
#include <string.h>

#define SCRIPT(text) .program = "/bin/sh", .arguments = {"-c", text}

static Terminal *finished(Launch launch) {
    Terminal *terminal = terminal_start(launch);
    assert_int_equal(terminal_wait_for_exit(terminal), 0);
    return terminal;
}

static void assert_row(Terminal *terminal, int row, const char *expected) {
    char *text = terminal_row(terminal, row);
    assert_string_equal(text, expected);
    free(text);
}

static void reads_glyphs_colours_and_attributes(void **state) {
    (void)state;
    Terminal *terminal =
        finished((Launch){SCRIPT("printf '\\n漢\\033[1;7;38;5;208;44m█\\033[0;4;38;2;1;2;3mend'")});
    assert_row(terminal, 1, "漢█end");
    Spot spot = terminal_find(terminal, "█end");
    assert_int_equal(spot.row, 1);
    assert_int_equal(spot.column, 2);
    TerminalCell block = terminal_cell(terminal, 1, 2);
    assert_int_equal(block.glyph, 0x2588);
    assert_int_equal(block.foreground, 208);
    assert_int_equal(block.background, 4);
    assert_true(block.bold && block.reverse && !block.underline);
    TerminalCell letter = terminal_cell(terminal, 1, 3);
    assert_int_equal(letter.foreground, DIRECT_COLOUR | 0x010203);
    assert_int_equal(letter.background, DEFAULT_COLOUR);
    assert_true(letter.underline);
    assert_false(terminal_shows(terminal, "absent"));
    assert_non_null(strstr(terminal_raw(terminal), "\033[1;7;"));
    terminal_close(terminal);
}

static void repeats_characters_as_ncurses_asks(void **state) {
    (void)state;
    Terminal *terminal = finished((Launch){SCRIPT("printf 'a=\\033[4bz'")});
    assert_row(terminal, 0, "a=====z");
    terminal_close(terminal);
}

static void joins_a_character_sent_in_pieces(void **state) {
    (void)state;
    Terminal *terminal = terminal_start(
        (Launch){SCRIPT("stty -echo; printf 'go\\342\\226'; read x; printf '\\210'")});
    terminal_wait_for(terminal, "go");
    terminal_type(terminal, "\r");
    terminal_wait_for(terminal, "go█");
    terminal_close(terminal);
}

static void pins_the_environment(void **state) {
    (void)state;
    setenv("LEAKED", "yes", 1);
    Terminal *terminal = finished((Launch){SCRIPT("echo \"$TERM,$LANG,$LEAKED,$NO_COLOR\""),
                                           .environment = {"LANG", "NO_COLOR=1"}});
    assert_row(terminal, 0, "xterm-256color,,,1");
    terminal_close(terminal);
}

static void pipes_input_and_keeps_the_keyboard(void **state) {
    (void)state;
    Terminal *terminal =
        terminal_start((Launch){SCRIPT("cat; read key </dev/tty; exit $key"), .input = "piped\n"});
    terminal_wait_for(terminal, "piped");
    terminal_type(terminal, "7\r");
    assert_int_equal(terminal_wait_for_exit(terminal), 7);
    terminal_close(terminal);
}

static void encodes_keys_and_clicks_as_asked(void **state) {
    (void)state;
    Terminal *terminal =
        terminal_start((Launch){SCRIPT("printf '\\033[?1h\\033[?1006;1000hready'; exec cat")});
    terminal_wait_for(terminal, "ready");
    terminal_press(terminal, VTERM_KEY_LEFT);
    terminal_click(terminal, MOUSE_LEFT, 2, 9);
    terminal_wait_for(terminal, "^[OD^[[<0;10;3M^[[<0;10;3m");
    terminal_close(terminal);
}

static void resizes(void **state) {
    (void)state;
    Terminal *terminal = terminal_start(
        (Launch){SCRIPT("while stty size; do read x; done"), .columns = 100, .rows = 30});
    terminal_wait_for(terminal, "30 100");
    terminal_resize(terminal, 1, 1);
    terminal_resize(terminal, 40, 10);
    terminal_type(terminal, "\r");
    terminal_wait_for(terminal, "10 40");
    terminal_close(terminal);
}

static void sees_modes_change_and_return(void **state) {
    (void)state;
    Terminal *terminal = terminal_start(
        (Launch){SCRIPT("stty -echo; printf '\\033[?1049h\\033[?25l\\033[?1000hinside'; read x;"
                        "stty echo; printf '\\033[?1000l\\033[?25h\\033[?1049l'")});
    terminal_wait_for(terminal, "inside");
    terminal_settle(terminal);
    TerminalModes modes = terminal_modes(terminal);
    assert_true(modes.alternate_screen && modes.cursor_hidden && modes.mouse_reported);
    assert_true(modes.termios_changed);
    terminal_type(terminal, "\r");
    terminal_wait_until_gone(terminal, "inside");
    assert_int_equal(terminal_wait_for_exit(terminal), 0);
    terminal_assert_restored(terminal);
    terminal_close(terminal);
}

static void suspends_resumes_and_interrupts(void **state) {
    (void)state;
    Terminal *terminal = terminal_start((Launch){.program = "/bin/cat", .arguments = {"-n"}});
    terminal_type(terminal, "\x1a");
    terminal_wait_for_stop(terminal);
    terminal_signal(terminal, SIGCONT);
    terminal_type(terminal, "back\r");
    terminal_wait_for(terminal, "1  back");
    terminal_type(terminal, "\x03");
    assert_int_equal(terminal_wait_for_exit(terminal), 128 + SIGINT);
    terminal_close(terminal);
}

static void hangs_up(void **state) {
    (void)state;
    Terminal *terminal = terminal_start((Launch){SCRIPT("exec sleep 600")});
    Terminal *deaf = terminal_start((Launch){SCRIPT("read x; exit 3"), .ignores_hangup = true});
    terminal_hang_up(terminal);
    terminal_hang_up(deaf);
    assert_int_equal(terminal_wait_for_exit(terminal), 128 + SIGHUP);
    assert_int_equal(terminal_wait_for_exit(deaf), 3);
    terminal_close(terminal);
    terminal_close(deaf);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_glyphs_colours_and_attributes),
        cmocka_unit_test(repeats_characters_as_ncurses_asks),
        cmocka_unit_test(joins_a_character_sent_in_pieces),
        cmocka_unit_test(pins_the_environment),
        cmocka_unit_test(pipes_input_and_keeps_the_keyboard),
        cmocka_unit_test(encodes_keys_and_clicks_as_asked),
        cmocka_unit_test(resizes),
        cmocka_unit_test(sees_modes_change_and_return),
        cmocka_unit_test(suspends_resumes_and_interrupts),
        cmocka_unit_test(hangs_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
