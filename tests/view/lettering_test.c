#include "testing.h"
#include "view/cells/glyphs.h"
#include "view/cells/lettering.h"
#include "view/cells/print.h"

#include <locale.h>

static void assert_wraps_to(const char *text, int width, int height, const char *expected) {
    Grid grid = grid_new(width, height);
    Area area = grid_area(&grid);
    put_wrapped(&area, ROLE_TEXT, text);
    Text printed = {0};
    for (int y = 0; y < height - area.height; y++) {
        text_add(&printed, y ? "|" : "");
        print_row(&grid, y, (Display){0}, &printed);
    }
    assert_string_equal(text_string(&printed), expected);
    text_free(&printed);
    grid_free(&grid);
}

static void text_wraps_at_spaces_and_keeps_units(void **state) {
    (void)state;
    assert_wraps_to("one two three", 7, 5, "one two|three");
    assert_wraps_to("free: 24 B in all", 9, 5, "free:|24 B in|all");
    assert_wraps_to("unbreakable", 4, 5, "unbr|eaka|ble");
    assert_wraps_to("one\ntwo", 20, 5, "one|two");
    assert_wraps_to("one two three four", 8, 2, "one two|three f…");
}

static void text_is_measured_in_cells(void **state) {
    (void)state;
    assert_wraps_to("堆内存分配", 5, 5, "堆内|存分|配");
    assert_wraps_to("堆内存分配", 6, 1, "堆内…");
    assert_wraps_to("שָׁלוֹם купа", 4, 5, "שָׁלוֹם|купа");
    assert_wraps_to("a\033[2Jb", 10, 1, "a?[2Jb");
}

static void half_a_wide_character_is_never_left(void **state) {
    (void)state;
    Grid grid = grid_new(4, 1);
    put_centred(grid_area(&grid), ROLE_TEXT, "堆内");
    area_set(grid_area(&grid), 1, 0, ROLE_TEXT, 'a');
    area_set(grid_area(&grid), 2, 0, ROLE_TEXT, 'b');
    assert_int_equal(grid.cells[0].glyph, ' ');
    assert_int_equal(grid.cells[3].glyph, ' ');
    grid_free(&grid);
}

static void letters_lose_their_accents_where_they_must(void **state) {
    (void)state;
    assert_int_equal(glyph_stand_in(U'Č'), 'C');
    assert_int_equal(glyph_stand_in(U'ľ'), 'l');
    assert_int_equal(glyph_stand_in(U'ž'), 'z');
    assert_int_equal(glyph_stand_in(U'ô'), 'o');
    assert_int_equal(glyph_stand_in(U'ж'), '?');
}

int main(void) {
    setlocale(LC_ALL, "C.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_wraps_at_spaces_and_keeps_units),
        cmocka_unit_test(text_is_measured_in_cells),
        cmocka_unit_test(half_a_wide_character_is_never_left),
        cmocka_unit_test(letters_lose_their_accents_where_they_must),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
