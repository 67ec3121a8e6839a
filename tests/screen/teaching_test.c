/* Stages, reasons, the inspector, presenting and the mouse, through the real program. */
#include "screen/driving.h"

#include <stdlib.h>

static void stages_go_forward_and_back_across_steps(void **state) {
    (void)state;
    Terminal *terminal = open_screen(
        (Launch){.arguments = {"-", "-p", "first"}, .input = "region 90; a = malloc(5); free(a)"});
    press_and_see(terminal, VTERM_KEY_DOWN, "5 + 4 header + 4 footer = 13 B");
    press_and_see(terminal, VTERM_KEY_DOWN, "stage 2 of 5");
    char *before = terminal_screen(terminal);
    press_and_see(terminal, VTERM_KEY_DOWN, "every policy would");
    press_and_see(terminal, VTERM_KEY_DOWN, "stays free");
    press_and_see(terminal, VTERM_KEY_UP, "stage 3 of 5");
    press_and_see(terminal, VTERM_KEY_UP, "stage 2 of 5");
    char *after = terminal_screen(terminal);
    assert_string_equal(after, before);
    press_and_see(terminal, VTERM_KEY_RIGHT, "✓ 9");
    assert_true(terminal_shows(terminal, "step 1 of 2"));
    press_and_see(terminal, VTERM_KEY_DOWN, "step 2 of 2");
    assert_true(terminal_shows(terminal, "[check]"));
    free(before);
    free(after);
    quit_with(terminal, "q");
}

static void keys_find_a_failure_its_cause_and_the_first_difference(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges"}});
    type_and_see(terminal, "d", "step 2 of 9");
    type_and_see(terminal, "F", "Nothing fails before this step");
    type_and_see(terminal, "f", "step 9 of 9");
    type_and_see(terminal, "w", "in the way at step 9");
    assert_true(terminal_shows(terminal, "step 2 of 9"));
    type_and_see(terminal, "w", "step 4 of 9");
    type_and_see(terminal, "D", "step 9 of 9");
    quit_with(terminal, "q");
}

static const Launch TWO_BLOCKS = {.arguments = {"-", "-l", "csapp", "-p", "first", "--step", "2"},
                                  .input = "region 128; one = malloc(13); two = malloc(8)"};

static void the_inspector_decodes_the_block_under_the_cursor(void **state) {
    (void)state;
    Terminal *terminal = open_screen(TWO_BLOCKS);
    type_and_see(terminal, "i", "two: 16 B");
    type_and_see(terminal, "[",
                 "address 16  capacity 16 B  request 13 B  padding 3 B  born at step 1");
    assert_true(terminal_shows(terminal, "header at 12: 19 00 00 00"));
    assert_true(terminal_shows(terminal, "00011 00 1"));
    assert_true(terminal_shows(terminal, "block size: 24   spare: 0   in use: 1"));
    type_and_see(terminal, "/0x50\r", "hole: 72 B");
    type_and_see(terminal, "/three\r", "No block in this lane is called three");
    type_and_see(terminal, "\x15two\r", "two: 16 B");
    type_and_see(terminal, "[w", "step 1 of 2");
    quit_with(terminal, "q");
}

static void zoom_reaches_single_bytes(void **state) {
    (void)state;
    Terminal *terminal = open_screen(TWO_BLOCKS);
    type_and_see(terminal, "/12\rzzzzzz", "zoom 8 to 15");
    assert_true(terminal_shows(terminal, " 19 "));
    type_and_see(terminal, ">", "zoom 10 to 17");
    type_and_see(terminal, "0", "128 B · ");
    quit_with(terminal, "q");
}

static void a_presentation_has_maps_and_caption_and_takes_a_clicker(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges"}});
    type_and_see(terminal, "v", "Presenting");
    press_and_see(terminal, VTERM_KEY_PAGEDOWN, "Two heaps get the same requests.");
    assert_true(terminal_shows(terminal, "1 of 9"));
    assert_false(terminal_shows(terminal, "scenario") || terminal_shows(terminal, "quit"));
    press_and_see(terminal, VTERM_KEY_PAGEDOWN, "2 of 9");
    press_and_see(terminal, VTERM_KEY_PAGEUP, "1 of 9");
    type_and_see(terminal, "v", "q quit");
    quit_with(terminal, "q");
}

static void click_and_see(Terminal *terminal, Button button, const char *text, const char *result) {
    click_on(terminal, button, text, 0);
    terminal_wait_for(terminal, result);
    terminal_settle(terminal);
}

static void the_mouse_steps_selects_and_zooms(void **state) {
    (void)state;
    Terminal *terminal = open_screen(TWO_BLOCKS);
    click_and_see(terminal, MOUSE_LEFT, "one = malloc", "step 1 of 2");
    click_and_see(terminal, MOUSE_WHEEL_DOWN, "one = malloc", "step 2 of 2");
    click_and_see(terminal, MOUSE_LEFT, "━", "step 0 of 2");
    click_and_see(terminal, MOUSE_LEFT, "← →", "step 1 of 2");
    click_and_see(terminal, MOUSE_LEFT, "one", "request 13 B");
    click_and_see(terminal, MOUSE_WHEEL_UP, "one", "zoom 0 to 63");
    quit_with(terminal, "q");
}

static void the_history_scrubs_under_the_mouse(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"external"}});
    type_and_see(terminal, "h", "largest hole");
    Spot block = terminal_find(terminal, "p[7]");
    Spot failure = terminal_find(terminal, "✗");
    terminal_drag(terminal, block.row, block.column, failure.column);
    type_and_see(terminal, "", "step 13 of 15");
    click_and_see(terminal, MOUSE_LEFT, "0┤", "step 0 of 15");
    quit_with(terminal, "q");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stages_go_forward_and_back_across_steps),
        cmocka_unit_test(keys_find_a_failure_its_cause_and_the_first_difference),
        cmocka_unit_test(the_inspector_decodes_the_block_under_the_cursor),
        cmocka_unit_test(zoom_reaches_single_bytes),
        cmocka_unit_test(a_presentation_has_maps_and_caption_and_takes_a_clicker),
        cmocka_unit_test(the_mouse_steps_selects_and_zooms),
        cmocka_unit_test(the_history_scrubs_under_the_mouse),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
