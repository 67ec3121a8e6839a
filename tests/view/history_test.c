/* The history view, read back from its cells and held against the heap at each step. */
#include "view/history/chart.h"
#include "view/spans/styles.h"
#include "view/studio.h"

#include <stdlib.h>

enum { REGION = 128, STEPS = 30, WIDTH = 150 };

static Studio *history_of(Scenario *scenario, const char *settings, Step step) {
    Studio *studio = studio_new(scenario, settings);
    studio->scene.view = VIEW_HISTORY;
    replay_seek(&studio->replay, step);
    return studio;
}

/* The first lane alone, in a grid of its own. */
static Area fresh_area(Studio *studio, int height) {
    grid_free(&studio->grid);
    studio->grid = grid_new(WIDTH, height);
    return grid_area(&studio->grid);
}

static const Extents EXTENTS = {{0, REGION}, REGION, {REGION, REGION, 100}};

static Style half_of(const Cell *cell, Style side) {
    Style style = cell->style & side ? cell->style >> HALF_SHIFT : plain_style(cell->style);
    return style & ~(Style)(UNDERLINE | SOLID);
}

/* With a band for each byte, each half cell has the colour that the map gives that byte's block. */
static void check_picture(Studio *studio, Lane *lane) {
    Area area = fresh_area(studio, REGION / 2);
    draw_picture(area, &(Chart){lane, 0, &EXTENTS, NO_ADDRESS}, 0);
    int checked = 0;
    for (int x = 5; x < WIDTH; x++) {
        lane_seek(lane, area_cell(area, x, 0)->spot.value);
        for (uint32_t at = 0; at < REGION; at++) {
            const Cell *cell = area_cell(area, x, area.height - 1 - (int)at / 2);
            Span span = span_at(lane, at);
            Style outside = lane_heap(lane)->shape.prefix ? ROLE_FRAME : ROLE_RESERVED;
            if (cell->glyph == FILL) {
                assert_int_equal(half_of(cell, at % 2 ? UPPER_HALF : LOWER_HALF),
                                 span.block.size ? span_style(lane, span_of_block(span.block))
                                                 : outside);
                checked++;
            }
        }
    }
    assert_true(checked > WIDTH * REGION * 3 / 4);
}

static int eighths_in(Area column) {
    int eighths = 0;
    for (int y = 0; y < column.height; y++) {
        const Cell *cell = area_cell(column, 0, y);
        if (cell->style & REVERSE) {
            eighths += 8;
        } else if (cell->glyph >= U'▁' && cell->glyph <= U'▇') {
            eighths += (int)(cell->glyph - U'▁') + 1;
        }
    }
    return eighths;
}

static void check_plots(Studio *studio, Lane *lane) {
    enum { ROWS = 21, FULL = (ROWS - 1) * 8 - 2 };
    Area area = fresh_area(studio, MEASURE_COUNT * ROWS);
    draw_plots(area, &(Chart){lane, 0, &EXTENTS, NO_ADDRESS}, 0);
    for (int x = 5; x < WIDTH; x++) {
        lane_seek(lane, area_cell(area, x, 1)->spot.value);
        Figures figures = figures_of(lane->viewer);
        double shares[] = {(double)figures.tally.live / REGION,
                           (double)figures.largest_free / REGION, figures_fragmentation(&figures)};
        for (int plot = 0; plot < MEASURE_COUNT; plot++) {
            int eighths = eighths_in(area_part(area, x, plot * ROWS, 1, ROWS));
            assert_true(abs(eighths - (int)(shares[plot] * FULL + 0.5)) <= 1);
            assert_int_equal(eighths > 0, shares[plot] > 0);
        }
    }
}

static void check_shares(Studio *studio, const Lane *lane) {
    Area row = fresh_area(studio, 1);
    draw_shares(row, lane);
    Figures figures = figures_of(lane->viewer);
    const uint32_t bytes[] = {figures.tally.live, figures.padding, figures.metadata, figures.free};
    const Role roles[] = {ROLE_PAYLOAD, ROLE_PADDING, ROLE_HEADER, ROLE_HOLE};
    int ends[COUNT_OF(roles) + 1] = {0};
    int x = 0;
    for (size_t i = 0; i < COUNT_OF(roles); i++) {
        while (style_role(area_cell(row, x, 0)->style) == roles[i] ||
               (roles[i] == ROLE_HOLE && area_cell(row, x, 0)->style == ROLE_HOLE_LABEL)) {
            x++;
        }
        ends[i + 1] = x;
    }
    assert_true(x > WIDTH / 3);
    for (size_t i = 0; i < COUNT_OF(roles); i++) {
        int cells = ends[i + 1] - ends[i];
        assert_int_equal(cells > 0, bytes[i] > 0);
        assert_true(abs(cells - (int)bytes[i] * x / REGION) <= 3);
    }
}

static void the_picture_the_plots_and_the_bar_are_true(void **state) {
    (void)state;
    RulesList all = varied_rules();
    for (size_t i = 0; i < all.count; i++) {
        Studio *studio = history_of(random_scenario(i, STEPS, 24), "region 128; policy first", 0);
        replay_change_lane(&studio->replay, 0, all.items[i]);
        replay_work(&studio->replay, 10);
        Lane *lane = studio->replay.lanes.items[0];
        check_picture(studio, lane);
        check_plots(studio, lane);
        check_shares(studio, lane);
        studio_free(studio);
    }
    free(all.items);
}

static void marks_stand_at_their_steps(void **state) {
    (void)state;
    Studio *studio = history_of(
        scenario_of("region 64; one = malloc(8); b = malloc(99); free(one); free(one); free(b)"),
        "policy first", 0);
    for (Step step = 0; step <= 5; step++) {
        replay_seek(&studio->replay, step);
        studio_draw(studio, 100, 30);
        assert_int_equal(studio_find(studio, "┃")->spot.kind, SPOT_SCRUB);
        assert_int_equal(studio_find(studio, "┃")->spot.value, step);
    }
    assert_int_equal(studio_find(studio, "─✗")[1].spot.value, 2);
    assert_int_equal(studio_find(studio, "─!")[1].spot.value, 4);
    assert_int_equal(studio_find(studio, "one")->spot.value, 1);
    studio_free(studio);
}

static void neighbours_stay_apart_without_colour(void **state) {
    (void)state;
    Studio *studio = history_of(scenario_of("region 64; a = malloc(32); b = malloc(32)"),
                                "layout shadow; policy first", 0);
    for (int height = 16; height < 30; height++) {
        studio_draw(studio, 80, height);
        assert_shows(studio, "____");
    }
    studio_free(studio);
}

static void every_size_is_drawn_and_each_lane_marks_the_step(void **state) {
    (void)state;
    Studio *studio = history_of(random_scenario(7, 900, 200), "region grow; layout all", 450);
    for (int width = 1; width < 210; width += 1 + width / 8) {
        for (int height = 1; height < 60; height += 1 + height / 8) {
            studio->scene.zoom = height % 2 ? (Range){0} : (Range){40, 48};
            studio_draw(studio, width, height);
            if (width >= 30 && height >= 10) {
                assert_shows(studio, "┃");
            }
        }
    }
    studio_free(studio);
}

static void a_scenario_without_steps_says_so(void **state) {
    (void)state;
    Studio *studio = history_of(scenario_new("empty"), "region 64", 0);
    studio_draw(studio, 80, 24);
    assert_shows(studio, "No steps");
    studio_free(studio);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_picture_the_plots_and_the_bar_are_true),
        cmocka_unit_test(marks_stand_at_their_steps),
        cmocka_unit_test(neighbours_stay_apart_without_colour),
        cmocka_unit_test(every_size_is_drawn_and_each_lane_marks_the_step),
        cmocka_unit_test(a_scenario_without_steps_says_so),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
