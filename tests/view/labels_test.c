/* What is written on the map stays readable without colour, however tight the map is. */
#include "scenario/bundled.h"
#include "view/studio.h"

#include <locale.h>
#include <stdio.h>

static bool is_digit_on_map(const Cell *cell) {
    return cell->spot.kind == SPOT_ADDRESS && cell_is_digit(cell);
}

static void assert_numbers_stand_apart(const Studio *studio) {
    const Grid *grid = &studio->grid;
    for (int y = 0; y < grid->height; y++) {
        for (int x = 1; x < grid->width; x++) {
            const Cell *left = grid_cell(grid, x - 1, y);
            const Cell *right = grid_cell(grid, x, y);
            if (is_digit_on_map(left) && is_digit_on_map(right) && left->style != right->style) {
                fputs(text_string(&studio->text), stderr);
                fail_msg("two numbers meet at column %d of row %d", x, y);
            }
        }
    }
}

static void check_every_step(Studio *studio) {
    for (Step step = 0; step <= scenario_steps(studio->scenario); step++) {
        replay_seek(&studio->replay, step);
        for (int width = 60; width <= 130; width += 10) {
            studio_draw(studio, width, width < 100 ? 24 : 36);
            assert_numbers_stand_apart(studio);
        }
    }
    studio_free(studio);
}

static void no_two_numbers_read_as_one_in_a_lesson(void **state) {
    (void)state;
    for (size_t i = 0; i < bundled_lesson_count(); i++) {
        check_every_step(studio_of_lesson(bundled_at(i)->name));
    }
}

static void no_two_numbers_read_as_one_in_any_layout(void **state) {
    (void)state;
    for (int layout = 0; layout < trait_choice_count(TRAIT_LAYOUT); layout++) {
        char settings[64];
        snprintf(settings, sizeof settings, "layout %s", trait_choice(TRAIT_LAYOUT, layout)->name);
        check_every_step(studio_new(scenario_of("region 1K\n"
                                                "p[0..11] = malloc(24)\n"
                                                "q = malloc(112)\nr = malloc(3)\n"
                                                "free(p[0..11 by 2])\nfree(q)\n"),
                                    settings));
    }
}

static void a_hole_keeps_its_size_beside_a_header(void **state) {
    (void)state;
    Studio *studio = studio_new(scenario_of("holes 100,500,200,300,600\na = malloc(212)\n"
                                            "b = malloc(417)\nc = malloc(112)\n"),
                                "layout table\nheader 4");
    replay_seek(&studio->replay, 3);
    studio_draw(studio, 80, 24);
    assert_shows(studio, "▏100");
    check_every_step(studio);
}

int main(void) {
    setlocale(LC_ALL, "C.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_two_numbers_read_as_one_in_a_lesson),
        cmocka_unit_test(no_two_numbers_read_as_one_in_any_layout),
        cmocka_unit_test(a_hole_keeps_its_size_beside_a_header),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
