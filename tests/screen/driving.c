#include "screen/driving.h"

#include "support/scratch.h"

#include <stdio.h>

Terminal *open_screen(Launch launch) {
    Terminal *terminal = terminal_start(launch);
    terminal_wait_for(terminal, "quit");
    terminal_settle(terminal);
    return terminal;
}

void type_and_see(Terminal *terminal, const char *keys, const char *text) {
    terminal_type(terminal, keys);
    terminal_settle(terminal);
    terminal_wait_for(terminal, text);
    terminal_settle(terminal);
}

void press_and_see(Terminal *terminal, VTermKey key, const char *text) {
    terminal_press(terminal, key);
    type_and_see(terminal, "", text);
}

static Spot spot_of(Terminal *terminal, int from_row, const char *text) {
    Spot spot = terminal_find_from(terminal, from_row, text);
    if (spot.row < 0) {
        terminal_print(terminal);
        fail_msg("the screen lacks \"%s\"", text);
    }
    return spot;
}

TerminalCell cell_of(Terminal *terminal, int from_row, const char *text) {
    Spot spot = spot_of(terminal, from_row, text);
    return terminal_cell(terminal, spot.row, spot.column);
}

void click_on(Terminal *terminal, Button button, const char *text, int rows_below) {
    Spot spot = spot_of(terminal, 0, text);
    terminal_click(terminal, button, spot.row + rows_below, spot.column);
}

Terminal *open_at_home(void **state, const char *name, const char *text, int columns) {
    Path path = scratch_path(state, name);
    put_file(path, text);
    char home[sizeof path.text + 8];
    snprintf(home, sizeof home, "HOME=%s", (const char *)*state);
    return open_screen((Launch){
        .arguments = {path.text, "--step", "2"}, .environment = {home}, .columns = columns});
}

void quit_with(Terminal *terminal, const char *keys) {
    terminal_type(terminal, keys);
    assert_int_equal(terminal_wait_for_exit(terminal), 0);
    terminal_assert_restored(terminal);
    terminal_close(terminal);
}
