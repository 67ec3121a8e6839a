/* Keys and the mouse, in the forms that terminals send them. */
#include "screen/driving.h"

#include <stdlib.h>

static const char *const MOUSE_TERMS[] = {"TERM=xterm-256color", "TERM=screen"};
enum { MOUSE_TERM_COUNT = COUNT_OF(MOUSE_TERMS) };

static void keys_come_from_the_terminal_when_the_scenario_is_piped(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"-"}, .input = "q = malloc(8)"});
    press_and_see(terminal, VTERM_KEY_RIGHT, "step 1 of 1");
    quit_with(terminal, "q");
}

static void keys_work_in_forms_that_the_description_lacks(void **state) {
    (void)state;
    Terminal *terminal =
        open_screen((Launch){.arguments = {"edges"}, .environment = {"TERM=vt100"}});
    type_and_see(terminal, "\033[C\033OC", "step 2 of 9");
    type_and_see(terminal, "\033[4~", "step 9 of 9");
    type_and_see(terminal, "\033[H", "step 0 of 9");
    type_and_see(terminal, "g7\033OM", "step 7 of 9");
    quit_with(terminal, "q");
}

static void unknown_sequences_and_ctrl_s_do_nothing(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges"}});
    type_and_see(terminal, "\033[1;2;3;4;99999999999q\033[?1q\x13\033[C", "step 1 of 9");
    quit_with(terminal, "q");
}

/* Load cannot fail this: once the wait has run out the program is runnable, and settling waits for
 * it. With curses' own wait of a second, it would still be asleep. */
static void escape_acts_without_waiting_for_more(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges"}});
    type_and_see(terminal, ":hello", "hello");
    terminal_type(terminal, "\033");
    terminal_settle(terminal);
    terminal_watch(terminal, 250);
    terminal_settle(terminal);
    assert_false(terminal_shows(terminal, "hello"));
    quit_with(terminal, "q");
}

static void escdelay_lets_sequences_arrive_in_pieces(void **state) {
    (void)state;
    Terminal *terminal =
        open_screen((Launch){.arguments = {"edges"}, .environment = {"ESCDELAY=60000"}});
    static const char *const PIECES[] = {"\033", "OC", "\033[<6", "5;1;", "1M"};
    for (size_t i = 0; i < COUNT_OF(PIECES); i++) {
        terminal_type(terminal, PIECES[i]);
        terminal_settle(terminal);
        terminal_watch(terminal, 50);
    }
    terminal_wait_for(terminal, "step 2 of 9");
    quit_with(terminal, "q");
}

static void a_click_arrives_from_any_column(void **state) {
    (void)state;
    for (int i = 0; i < MOUSE_TERM_COUNT; i++) {
        Terminal *terminal =
            open_screen((Launch){.arguments = {"-", "-p", "first", "--step", "2"},
                                 .environment = {MOUSE_TERMS[i]},
                                 .input = "region 128; wide = malloc(80); rightmost = malloc(27)",
                                 .columns = 400});
        Spot name = terminal_find(terminal, "rightmost");
        assert_true(name.column > 255);
        terminal_click(terminal, MOUSE_LEFT, name.row, name.column);
        type_and_see(terminal, "", "] block");
        char *clicked = terminal_screen(terminal);
        type_and_see(terminal, "/rightmost\r", "] block");
        char *found = terminal_screen(terminal);
        assert_string_equal(clicked, found);
        free(clicked);
        free(found);
        quit_with(terminal, "q");
    }
}

static void every_turn_of_the_wheel_counts(void **state) {
    (void)state;
    for (int i = 0; i < MOUSE_TERM_COUNT; i++) {
        Terminal *terminal =
            open_screen((Launch){.arguments = {"external"}, .environment = {MOUSE_TERMS[i]}});
        for (int turn = 0; turn < 14; turn++) {
            terminal_click(terminal, turn < 12 ? MOUSE_WHEEL_DOWN : MOUSE_WHEEL_UP, 0, 0);
        }
        terminal_click(terminal, MOUSE_RIGHT, 5, 10);
        type_and_see(terminal, "", "step 10 of 15");
        assert_false(terminal_shows(terminal, "] block"));
        quit_with(terminal, "q");
    }
}

static void dragging_scrubs(void **state) {
    (void)state;
    for (int i = 0; i < MOUSE_TERM_COUNT; i++) {
        Terminal *terminal = open_screen(
            (Launch){.arguments = {"edges", "--step", "9"}, .environment = {MOUSE_TERMS[i]}});
        Spot bar = terminal_find(terminal, "━");
        terminal_drag(terminal, bar.row, bar.column + 8, bar.column);
        type_and_see(terminal, "", "step 0 of 9");
        quit_with(terminal, "q");
    }
}

static void the_old_mouse_encoding_is_understood(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges"}, .columns = 200});
    /* A turn of the wheel in column 81 ends in the bytes "q!", and in 163 in a UTF-8 lead. */
    type_and_see(terminal, "\033[Maq!\033[Ma\xc3!", "step 2 of 9");
    quit_with(terminal, "q");
}

static void m_switches_reporting_off_and_it_stays_off(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges"}});
    assert_true(terminal_modes(terminal).mouse_reported);
    type_and_see(terminal, "m", "Mouse off");
    assert_false(terminal_modes(terminal).mouse_reported);
    type_and_see(terminal, "\f\033[C", "step 1 of 9");
    assert_false(terminal_modes(terminal).mouse_reported);
    type_and_see(terminal, "m", "Mouse on");
    terminal_click(terminal, MOUSE_WHEEL_DOWN, 0, 0);
    terminal_wait_for(terminal, "step 2 of 9");
    quit_with(terminal, "q");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_come_from_the_terminal_when_the_scenario_is_piped),
        cmocka_unit_test(keys_work_in_forms_that_the_description_lacks),
        cmocka_unit_test(unknown_sequences_and_ctrl_s_do_nothing),
        cmocka_unit_test(escape_acts_without_waiting_for_more),
        cmocka_unit_test(escdelay_lets_sequences_arrive_in_pieces),
        cmocka_unit_test(a_click_arrives_from_any_column),
        cmocka_unit_test(every_turn_of_the_wheel_counts),
        cmocka_unit_test(dragging_scrubs),
        cmocka_unit_test(the_old_mouse_encoding_is_understood),
        cmocka_unit_test(m_switches_reporting_off_and_it_stays_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
