/* Terminal types, locales, and text that a terminal could take amiss. */
#include "screen/driving.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { COLUMNS = 80, ROWS = 24 };

/* The map, the inspector, the bytes, the history, a stage, the help and the picker. */
static const char *const TOUR[] = {"", "i", "b", "h", "h\033[B", "?", "?o"};

static const char EVERY_PART[] = "region 96; one = malloc(12); two = malloc(10); big = malloc(99)";

static Terminal *open_every_part(const char *variable) {
    return open_screen((Launch){.arguments = {"-", "-p", "first", "--step", "3"},
                                .environment = {variable},
                                .input = EVERY_PART});
}

static void on_tour(Launch launch, void (*check)(Terminal *terminal)) {
    Terminal *terminal = open_screen(launch);
    for (size_t i = 0; i < COUNT_OF(TOUR); i++) {
        terminal_type(terminal, TOUR[i]);
        terminal_settle(terminal);
        check(terminal);
    }
    terminal_close(terminal);
}

static void assert_colours_below(Terminal *terminal, int limit) {
    for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < COLUMNS; column++) {
            TerminalCell cell = terminal_cell(terminal, row, column);
            assert_true(cell.foreground < limit && cell.background < limit);
        }
    }
}

static void assert_no_colour(Terminal *terminal) {
    assert_colours_below(terminal, 0);
}

static void assert_eight_colours(Terminal *terminal) {
    assert_colours_below(terminal, 8);
}

static void assert_ascii(Terminal *terminal) {
    for (const char *byte = terminal_raw(terminal); *byte; byte++) {
        assert_true((unsigned char)*byte < 0x80);
    }
    /* A symbol that lacks an ASCII form comes out as a question mark. */
    assert_false(terminal_shows(terminal, "??"));
}

static void drawing_is_ascii_without_utf8_or_on_request(void **state) {
    (void)state;
    static const char *const LOCALES[] = {"LC_ALL=C", "LANG=xx_XX.UTF-8", "LANG"};
    for (size_t i = 0; i < COUNT_OF(LOCALES); i++) {
        on_tour((Launch){.arguments = {"realloc", "--step", "5"}, .environment = {LOCALES[i]}},
                assert_ascii);
    }
    on_tour((Launch){.arguments = {"edges", "--step", "9", "--ascii"}}, assert_ascii);
}

static void without_colour_glyphs_tell_the_parts_apart(void **state) {
    (void)state;
    static const char *const PLAIN[] = {"NO_COLOR=1", "TERM=vt100"};
    for (size_t i = 0; i < COUNT_OF(PLAIN); i++) {
        on_tour((Launch){.arguments = {"realloc", "--step", "5"}, .environment = {PLAIN[i]}},
                assert_no_colour);
        Terminal *terminal = open_every_part(PLAIN[i]);
        assert_true(cell_of(terminal, 2, "H=").reverse);
        assert_false(cell_of(terminal, 2, "=F").reverse);
        assert_true(terminal_shows(terminal, "##") && terminal_shows(terminal, "H..."));
        quit_with(terminal, "q");
    }
}

static void success_and_failure_differ_in_more_than_colour(void **state) {
    (void)state;
    Terminal *terminal = open_every_part(NULL);
    assert_true(terminal_shows(terminal, "✗ NULL"));
    press_and_see(terminal, VTERM_KEY_LEFT, "✓ 29");
    quit_with(terminal, "q");
}

static void assert_blocks_set_both_colours(Terminal *terminal) {
    TerminalCell one = cell_of(terminal, 2, "one");
    TerminalCell two = cell_of(terminal, 2, "two");
    TerminalCell hole = cell_of(terminal, 2, "·");
    const TerminalCell cells[] = {one, two, hole};
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        assert_int_not_equal(cells[i].foreground, DEFAULT_COLOUR);
        assert_int_not_equal(cells[i].background, DEFAULT_COLOUR);
        assert_int_not_equal(cells[i].background, cells[(i + 1) % COUNT_OF(cells)].background);
    }
}

static void eight_colours_are_enough(void **state) {
    (void)state;
    static const char *const TERMS[] = {"TERM=xterm", "TERM=screen", "TERM=linux"};
    for (size_t i = 0; i < COUNT_OF(TERMS); i++) {
        on_tour((Launch){.arguments = {"external", "--step", "12"}, .environment = {TERMS[i]}},
                assert_eight_colours);
        Terminal *terminal = open_every_part(TERMS[i]);
        assert_blocks_set_both_colours(terminal);
        quit_with(terminal, "q");
    }
}

static void text_keeps_the_terminals_colours_in_every_theme(void **state) {
    (void)state;
    Terminal *terminal = open_every_part(NULL);
    /* Many rounds, since each theme's colour pairs have to make way for the next one's. */
    for (int round = 0; round < 8; round++) {
        assert_blocks_set_both_colours(terminal);
        TerminalCell text = cell_of(terminal, 1, "first fit");
        assert_int_equal(text.foreground, DEFAULT_COLOUR);
        assert_int_equal(text.background, DEFAULT_COLOUR);
        type_and_see(terminal, round % 2 ? "tt" : "t", round % 2 ? "Theme: dark" : "Theme: light");
    }
    quit_with(terminal, "q");
}

/* Its description is an optional package. */
static void skip_without_xterm_direct(void) {
    Terminal *terminal =
        terminal_start((Launch){.program = "/bin/sh", .arguments = {"-c", "infocmp xterm-direct"}});
    int status = terminal_wait_for_exit(terminal);
    terminal_close(terminal);
    if (status != 0) {
        skip();
    }
}

static void an_older_curses_makes_do_with_what_it_has(void **state) {
    (void)state;
    Launch launch = {.program = OLD_CURSES_PROGRAM,
                     .arguments = {"-", "-p", "first", "--step", "3"},
                     .input = EVERY_PART};
    Terminal *terminal = open_screen(launch);
    assert_blocks_set_both_colours(terminal);
    assert_in_range(cell_of(terminal, 2, "one").background, 16, 255);
    quit_with(terminal, "q");

    skip_without_xterm_direct();
    launch.environment[0] = "TERM=xterm-direct";
    terminal = open_screen(launch);
    assert_blocks_set_both_colours(terminal);
    assert_eight_colours(terminal);
    quit_with(terminal, "q");
}

static void a_direct_colour_terminal_gets_rgb(void **state) {
    (void)state;
    skip_without_xterm_direct();
    Terminal *terminal = open_every_part("TERM=xterm-direct");
    assert_non_null(strstr(terminal_raw(terminal), "48:2::215:175:95m"));
    assert_null(strstr(terminal_raw(terminal), "8;5;"));
    assert_null(strstr(terminal_raw(terminal), "\033[30m"));
    quit_with(terminal, "q");
}

static void an_unusable_term_gets_a_remedy(void **state) {
    (void)state;
    static const char *const CASES[][2] = {{"TERM=dumb", "TERM is \"dumb\""},
                                           {"TERM=no-such-thing", "TERM is \"no-such-thing\""},
                                           {"TERM=\033[2J", "TERM is \"^[[2J\""},
                                           {"TERM=", "TERM is not set"},
                                           {"TERM", "TERM is not set"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Terminal *terminal =
            terminal_start((Launch){.arguments = {"edges"}, .environment = {CASES[i][0]}});
        assert_int_equal(terminal_wait_for_exit(terminal), 1);
        assert_non_null(strstr(terminal_raw(terminal), CASES[i][1]));
        assert_non_null(strstr(terminal_raw(terminal), "heapstep run"));
        assert_null(strchr(terminal_raw(terminal), '\033'));
        terminal_assert_restored(terminal);
        terminal_close(terminal);
    }
}

static void assert_right_border_is_straight(Terminal *terminal, int columns) {
    int top = terminal_find(terminal, "╭").row;
    int bottom = terminal_find(terminal, "╰").row;
    assert_true(top >= 0 && bottom > top + 1);
    for (int row = top + 1; row < bottom; row++) {
        uint32_t glyph = terminal_cell(terminal, row, columns - 1).glyph;
        if (glyph != U'│' && glyph != U'┤') {
            terminal_print(terminal);
            fail_msg("row %d is out of line", row);
        }
    }
}

static const char MANY_SCRIPTS[] =
    "title 堆的布局堆的布局堆的布局堆的布局堆的布局堆的布局堆的布局堆的布局堆的布局\n"
    "region 160\n"
    "žltý = malloc(24); пам_ять = malloc(24); זיכרון = malloc(24)\n"
    "say Kôň, пам'ять, שָׁלוֹם, e\xcc\x81, "
    "内存内存内存内存内存内存内存内存内存内存内存内存内存内存内存内存内存内存内存内存内存\n"
    "很长很长很长很长很长很长很长的名字 = malloc(24)\n";

static void any_script_keeps_the_columns_aligned(void **state) {
    (void)state;
    /* Odd and even widths cut a wide character in different places. */
    for (int columns = COLUMNS - 1; columns <= COLUMNS; columns++) {
        Terminal *terminal = open_screen(
            (Launch){.arguments = {"-", "--step", "4"}, .input = MANY_SCRIPTS, .columns = columns});
        static const char *const SHOWN[] = {"žltý", "пам_ять", "זיכרון", "很长", "Kôň", "4 of 4"};
        for (size_t i = 0; i < COUNT_OF(SHOWN); i++) {
            terminal_wait_for(terminal, SHOWN[i]);
        }
        assert_right_border_is_straight(terminal, columns);
        press_and_see(terminal, VTERM_KEY_LEFT, "3 of 4");
        assert_right_border_is_straight(terminal, columns);
        type_and_see(terminal, ":ж名", "ж名");
        terminal_close(terminal);
    }
}

static void letters_that_the_locale_lacks_get_stand_ins(void **state) {
    (void)state;
    /* Not xterm: libvterm wraps a cell early after its sequence for a repeated character. */
    Terminal *terminal = open_screen((Launch){.arguments = {"-", "--step", "4"},
                                              .environment = {"LC_ALL=C", "TERM=screen"},
                                              .input = MANY_SCRIPTS});
    assert_true(terminal_shows(terminal, "zlty"));
    for (int row = 1; row < ROWS - 1; row++) {
        assert_non_null(strchr("|+", (int)terminal_cell(terminal, row, COLUMNS - 1).glyph));
    }
    quit_with(terminal, "q");
}

static void assert_nothing_got_through(Terminal *terminal) {
    static const char *const STEERING[] = {"\033]0;", "\033[41;5m", "\a", "\xc2\x9b",
                                           "\xe2\x80\xae"};
    for (size_t i = 0; i < COUNT_OF(STEERING); i++) {
        assert_null(strstr(terminal_raw(terminal), STEERING[i]));
    }
}

static void control_characters_are_shown_as_text(void **state) {
    (void)state;
    char path[] = "/tmp/\033]0;x\aXXXXXX";
    FILE *file = fdopen(mkstemp(path), "w");
    assert_non_null(file);
    /* The last is U+202E, which would turn the rest of the line around. */
    fprintf(file, "say \033[41;5m \a \xc2\x9b %c%c%c.\na = malloc(8)\n", 0xe2, 0x80, 0xae);
    fclose(file);
    Launch launch = {.arguments = {path, "--step", "1"}};
    on_tour(launch, assert_nothing_got_through);
    Terminal *terminal = open_screen(launch);
    unlink(path);
    assert_true(terminal_shows(terminal, "^[]0;x^G"));
    assert_true(terminal_shows(terminal, "^[[41;5m ^G"));
    type_and_see(terminal, "r", "No such file");
    assert_nothing_got_through(terminal);
    quit_with(terminal, "q");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(drawing_is_ascii_without_utf8_or_on_request),
        cmocka_unit_test(without_colour_glyphs_tell_the_parts_apart),
        cmocka_unit_test(success_and_failure_differ_in_more_than_colour),
        cmocka_unit_test(eight_colours_are_enough),
        cmocka_unit_test(text_keeps_the_terminals_colours_in_every_theme),
        cmocka_unit_test(an_older_curses_makes_do_with_what_it_has),
        cmocka_unit_test(a_direct_colour_terminal_gets_rgb),
        cmocka_unit_test(an_unusable_term_gets_a_remedy),
        cmocka_unit_test(any_script_keeps_the_columns_aligned),
        cmocka_unit_test(letters_that_the_locale_lacks_get_stand_ins),
        cmocka_unit_test(control_characters_are_shown_as_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
