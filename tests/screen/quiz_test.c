/* The quiz, through the real program. */
#include "screen/driving.h"

#include <stdlib.h>
#include <string.h>

static const Launch SUBHEAP = {.arguments = {"subheap", "--quiz", "--step", "8", "-p", "edge"}};

static void a_wrong_answer_is_diagnosed_and_the_stages_are_offered(void **state) {
    (void)state;
    Terminal *terminal = open_screen(SUBHEAP);
    terminal_wait_for(terminal, "predict step 9: g = malloc(12)");
    type_and_see(terminal, "za", "next fit or worst fit would put it");
    /* The stages would give away the edge. */
    press_and_see(terminal, VTERM_KEY_DOWN, "The answer: hole B");
    type_and_see(terminal, "\r", "which end");
    type_and_see(terminal, "L", "Right: the left end");
    assert_true(terminal_shows(terminal, "stage by stage"));
    press_and_see(terminal, VTERM_KEY_DOWN, "Stage 1 of");
    type_and_see(terminal, "\r\r", "predict step 10");
    press_and_see(terminal, VTERM_KEY_RIGHT, "The answer:");
    type_and_see(terminal, "\x1b", "1 of 2 right (50%), and 1 skipped");
    assert_true(terminal_shows(terminal, "You followed another policy"));
    type_and_see(terminal, "r", "predict step 9");
    type_and_see(terminal, "\x1b", "scenario");
    assert_true(terminal_shows(terminal, "step 8 of 11"));
    quit_with(terminal, "q");
}

static void nothing_gives_the_answer_away(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"edges", "--step", "8"}});
    type_and_see(terminal, "hQ", "predict step 9");
    char *before = terminal_screen(terminal);
    assert_null(strstr(before, "edge-hugging"));
    assert_null(strstr(before, "still fails"));
    assert_null(strstr(before, "✗"));
    terminal_press(terminal, VTERM_KEY_END);
    terminal_press(terminal, VTERM_KEY_DOWN);
    type_and_see(terminal, " hfwdi:p\r", "predict step 9");
    char *after = terminal_screen(terminal);
    assert_string_equal(after, before);
    type_and_see(terminal, "?", "the rules: first fit");
    type_and_see(terminal, "?n", "Right: no hole: it fails");
    type_and_see(terminal, "\r\r", "1 of 1 right (100%)");
    free(before);
    free(after);
    quit_with(terminal, "q");
}

static void the_mouse_picks_on_the_map_and_in_the_list(void **state) {
    (void)state;
    Terminal *terminal = open_screen(SUBHEAP);
    click_on(terminal, MOUSE_LEFT, "[B]", 2);
    type_and_see(terminal, "", "Right: hole B");
    click_on(terminal, MOUSE_LEFT, "go on", 0);
    type_and_see(terminal, "", "which end");
    click_on(terminal, MOUSE_LEFT, "the right end", 0);
    type_and_see(terminal, "", "The answer: the left end");
    quit_with(terminal, "q");
}

static void sizes_are_typed_and_a_slip_of_the_finger_costs_nothing(void **state) {
    (void)state;
    Terminal *terminal =
        open_screen((Launch){.arguments = {"-", "--quiz", "--lane", "csapp/first"},
                             .input = "region 64K; malloc(1001); malloc(13); malloc(2040)"});
    type_and_see(terminal, "x\r", "Type a number of bytes");
    type_and_see(terminal,
                 "\x7f"
                 "1,016\r",
                 "Right: 1,016 B");
    type_and_see(terminal, "\r\r13 + 8\r", "Not 21 B. You did not round up.");
    type_and_see(terminal, "\r\r2K\r\r\r", "2 of 3 right");
    quit_with(terminal, "q");
}

static void it_works_presented_in_ascii_without_colour_at_any_size(void **state) {
    (void)state;
    Terminal *terminal = open_screen(
        (Launch){.arguments = {"subheap", "--quiz", "--step", "8", "--present", "--ascii"},
                 .environment = {"NO_COLOR=1"}});
    assert_true(cell_of(terminal, 0, "[A]").reverse);
    type_and_see(terminal, "b", "[B] 16 B at 52 x");
    terminal_resize(terminal, 44, 12);
    type_and_see(terminal, "", "best fit would put it");
    press_and_see(terminal, VTERM_KEY_PAGEDOWN, "- step 9:");
    for (const char *byte = terminal_raw(terminal); *byte; byte++) {
        assert_true((unsigned char)*byte < 0x80);
    }
    quit_with(terminal, "q");
}

static void it_starts_from_the_picker_and_says_when_there_is_nothing_to_ask(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){.arguments = {"--quiz"}});
    type_and_see(terminal, "\r", "predict step 1");
    quit_with(terminal, "q");
    terminal = open_screen((Launch){.arguments = {"-", "-l", "shadow"}, .input = "malloc(1)"});
    type_and_see(terminal, "Q", "nothing to predict");
    assert_true(terminal_shows(terminal, "step 0 of 1"));
    quit_with(terminal, "q");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_wrong_answer_is_diagnosed_and_the_stages_are_offered),
        cmocka_unit_test(nothing_gives_the_answer_away),
        cmocka_unit_test(the_mouse_picks_on_the_map_and_in_the_list),
        cmocka_unit_test(sizes_are_typed_and_a_slip_of_the_finger_costs_nothing),
        cmocka_unit_test(it_works_presented_in_ascii_without_colour_at_any_size),
        cmocka_unit_test(it_starts_from_the_picker_and_says_when_there_is_nothing_to_ask),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
