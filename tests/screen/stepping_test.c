#include "screen/driving.h"

#include <stdlib.h>

static void blocks_have_their_glyphs_and_colours(void **state) {
    (void)state;
    Terminal *terminal =
        open_screen((Launch){.arguments = {"-", "-p", "first", "--step", "2"},
                             .input = "region 64; one = malloc(12); two = malloc(10)"});
    int row = terminal_find(terminal, "one").row;
    int parts[] = {
        cell_of(terminal, row, "+ 64").background, cell_of(terminal, row, "H").background,
        cell_of(terminal, row, "one").background,  cell_of(terminal, row, "F").background,
        cell_of(terminal, row, "two").background,  cell_of(terminal, row, "·").background};
    for (int i = 0; i < 6; i++) {
        assert_int_not_equal(parts[i], DEFAULT_COLOUR);
        for (int other = 0; other < i; other++) {
            assert_int_not_equal(parts[i], parts[other]);
        }
    }
    assert_int_equal(cell_of(terminal, row, "-12").background, parts[1]);
    assert_int_not_equal(cell_of(terminal, row, "one").foreground, DEFAULT_COLOUR);
    assert_int_equal(cell_of(terminal, row, "Took").foreground, DEFAULT_COLOUR);
    assert_true(terminal_shows(terminal, "▲ new"));
    quit_with(terminal, "q");
}

static void a_block_has_one_colour_in_every_lane(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges", "--step", "5"}});
    int lower = terminal_find(terminal, "edge-hugging").row;
    int colour = cell_of(terminal, 0, "p[0]").background;
    assert_int_equal(cell_of(terminal, lower, "p[0]").background, colour);
    press_and_see(terminal, VTERM_KEY_END, "step 9 of 9");
    assert_int_equal(cell_of(terminal, 0, "p[0]").background, colour);
    assert_true(terminal_shows(terminal, "✗ NULL  24 B are free"));
    quit_with(terminal, "q");
}

static void the_lanes_are_compared_at_a_key(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges"}});
    type_and_see(terminal, "n", "(81.3%)");
    type_and_see(terminal, "p", "▶next");
    type_and_see(terminal, "n", "next fit");
    quit_with(terminal, "q");
}

static void going_back_shows_the_same_screen(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"realloc", "--step", "3"}});
    char *before = terminal_screen(terminal);
    press_and_see(terminal, VTERM_KEY_RIGHT, "step 4 of 7");
    press_and_see(terminal, VTERM_KEY_PAGEDOWN, "step 7 of 7");
    type_and_see(terminal, "g99\r", "Give a step from 0 to 7");
    type_and_see(terminal,
                 "\x15"
                 "4\r",
                 "step 4 of 7");
    press_and_see(terminal, VTERM_KEY_LEFT, "step 3 of 7");
    char *after = terminal_screen(terminal);
    assert_string_equal(after, before);
    free(before);
    free(after);
    quit_with(terminal, "q");
}

static void play_runs_to_the_end_and_stops(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"external"}});
    type_and_see(terminal, "+++++", "Space plays 50 steps a second");
    type_and_see(terminal, " ", "step 15 of 15");
    terminal_wait_for(terminal, "space play");
    quit_with(terminal, "q");
}

static void lanes_change_at_the_current_step(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges", "--step", "9"}, .rows = 40});
    type_and_see(terminal, "P", "as written; may no longer be true");
    assert_false(terminal_shows(terminal, "✗ NULL"));
    type_and_see(terminal, "p", "✗ NULL");
    assert_false(terminal_shows(terminal, "as written"));
    type_and_see(terminal, "a", "▶ next fit");
    type_and_see(terminal, "l", "▶ csapp, next fit");
    type_and_see(terminal, "c", "▶ csapp, next fit, merges forward");
    type_and_see(terminal, "x", "▶ edge-hugging");
    type_and_see(terminal, "c", "No change: shadow always merges");
    type_and_see(terminal, "xx", "The last lane stays");
    assert_true(terminal_shows(terminal, "step 9 of 9"));
    quit_with(terminal, "q");
}

static void many_lanes_scroll_and_a_broken_one_says_why(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges", "-l", "all", "-r", "70000"}});
    terminal_wait_for(terminal, "6/19 lowbit, edge-hugging");
    assert_true(terminal_shows(terminal, "too large"));
    type_and_see(terminal, "\t\t\t\t\t\t", "▶ 7/19 prevsize, first fit");
    quit_with(terminal, "q");
}

static void the_picker_opens_lessons_and_help_lists_keys(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){0});
    assert_true(terminal_shows(terminal, "▶ 1  Anatomy of a block"));
    assert_true(terminal_shows(terminal, " more "));
    press_and_see(terminal, VTERM_KEY_DOWN, "▶ 2  Splitting a hole");
    type_and_see(terminal, "\r", "step 0 of 5");
    type_and_see(terminal, "?", "step back, forward");
    press_and_see(terminal, VTERM_KEY_ESCAPE, "step 0 of 5");
    type_and_see(terminal, "o", "pick a lesson");
    press_and_see(terminal, VTERM_KEY_END, "Perl appends");
    assert_true(terminal_shows(terminal, "Traces of real programs"));
    assert_false(terminal_shows(terminal, " more "));
    type_and_see(terminal, "\r", "heapstep  perl");
    quit_with(terminal, "q");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blocks_have_their_glyphs_and_colours),
        cmocka_unit_test(a_block_has_one_colour_in_every_lane),
        cmocka_unit_test(the_lanes_are_compared_at_a_key),
        cmocka_unit_test(going_back_shows_the_same_screen),
        cmocka_unit_test(play_runs_to_the_end_and_stops),
        cmocka_unit_test(lanes_change_at_the_current_step),
        cmocka_unit_test(many_lanes_scroll_and_a_broken_one_says_why),
        cmocka_unit_test(the_picker_opens_lessons_and_help_lists_keys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
