/* The byte view, read back from its cells and held against the heap's real bytes. */
#include "heap/decode.h"
#include "view/bytes/lines.h"
#include "view/spans/styles.h"
#include "view/studio.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static Studio *bytes_of(Scenario *scenario, const char *settings, Step step) {
    Studio *studio = studio_new(scenario, settings);
    studio->scene.view = VIEW_BYTES;
    replay_seek(&studio->replay, step);
    return studio;
}

/* The first cell that stands for an address in a lane, or NULL. */
static const Cell *cell_for(const Studio *studio, int lane, uint32_t address) {
    for (int i = 0; i < studio->grid.width * studio->grid.height; i++) {
        const Cell *cell = &studio->grid.cells[i];
        if (cell->spot.kind == SPOT_ADDRESS && cell->spot.lane == lane &&
            cell->spot.value == address) {
            return cell;
        }
    }
    return NULL;
}

static bool shows_as_byte(const Cell *cell) {
    return cell && cell[1].glyph < 0x80 && isxdigit((int)cell[1].glyph);
}

static long number_in(const Cell *cells, int width, int base) {
    char digits[8] = "";
    for (int i = 0; i < width; i++) {
        digits[i] = (char)cells[i].glyph;
    }
    return strtol(digits, NULL, base);
}

static void check_lane(const Studio *studio, int number, const uint8_t *before) {
    const Lane *lane = studio->replay.lanes.items[number];
    const Heap *heap = lane_heap(lane);
    for (uint32_t at = 0; at < heap->state.size; at++) {
        const Cell *cell = cell_for(studio, number, at);
        assert_true(shows_as_byte(cell));
        assert_int_equal(number_in(cell + 1, 2, 16), heap->storage.bytes[at]);
        assert_true(before[at] == heap->storage.bytes[at] || cell[1].style & UNDERLINE);
        Span span = span_at(lane, at);
        if (span.kind != SPAN_HOLE && style_role(cell[1].style) != ROLE_DAMAGE) {
            assert_int_equal(cell[1].style & ~(Style)(BOLD | UNDERLINE), span_style(lane, span));
        }
        if (heap->shape.side_width) {
            assert_int_equal(number_in(cell + studio->grid.width, 4, 10), heap_status(heap, at));
        }
    }
}

static void every_byte_is_true_and_every_change_is_marked(void **state) {
    (void)state;
    enum { REGION = 160, STEPS = 25 };
    RulesList all = varied_rules();
    for (size_t i = 0; i < all.count; i += 3) {
        Studio *studio = bytes_of(random_scenario(i, STEPS, 24), "region 160; policy first", 0);
        replay_change_lane(&studio->replay, 0, all.items[i]);
        replay_work(&studio->replay, 10);
        for (Step step = 1; step <= STEPS; step++) {
            uint8_t before[REGION];
            memcpy(before, lane_heap(studio->replay.lanes.items[0])->storage.bytes, REGION);
            replay_seek(&studio->replay, step);
            studio_draw(studio, 90, 36);
            check_lane(studio, 0, before);
        }
        studio_free(studio);
    }
    free(all.items);
}

static void assert_written(Studio *studio, const char *picture) {
    studio_draw(studio, 80, 24);
    char marks[64] = "";
    for (uint32_t at = 0; at < strlen(picture); at++) {
        marks[at] = cell_for(studio, 0, at)[1].style & UNDERLINE ? '#' : '.';
    }
    assert_string_equal(marks, picture);
}

static void show_stage_called(Studio *studio, const char *name) {
    int stages = replay_show_stage(&studio->replay, 0);
    int stage = 1;
    while (stage <= stages && strcmp(stage_name(studio->replay.lanes.items[0], stage), name) != 0) {
        stage++;
    }
    assert_in_range(stage, 1, stages);
    replay_show_stage(&studio->replay, stage);
}

static void only_what_the_step_or_stage_wrote_is_marked(void **state) {
    (void)state;
    Studio *studio = bytes_of(scenario_of("region 40; a = malloc(6); check(a)"), "policy first", 0);
    assert_written(studio, "........................................");
    replay_seek(&studio->replay, 1);
    assert_written(studio, ".....##################.............####");
    show_stage_called(studio, "search");
    assert_written(studio, "........................................");
    show_stage_called(studio, "split");
    assert_written(studio, ".....####......########.............####");
    replay_show_stage(&studio->replay, studio->replay.stage + 1);
    assert_written(studio, ".....####......####.....................");
    replay_seek(&studio->replay, 2);
    assert_written(studio, "........................................");
    replay_seek(&studio->replay, 0);
    assert_written(studio, "........................................");
    studio_free(studio);
}

static void check_line(const Folding *folding, Range line) {
    assert_int_equal(line_at(folding, line.to - 1).from, line.from);
    for (int i = 0; range_size(line) > folding->per_row && i < folding->page_count; i++) {
        const Page *page = &folding->pages[i];
        for (uint32_t at = line.from; at < line.to && line.from < page_size(page); at++) {
            assert_int_equal(page_value(page, at), page_value(page, line.from));
            assert_int_equal(page_marks_byte(page, MARK_WRITTEN, at),
                             page_marks_byte(page, MARK_WRITTEN, line.from));
        }
    }
}

static void lines_tile_the_window_and_folds_hide_nothing(void **state) {
    (void)state;
    Studio *studio =
        bytes_of(random_scenario(7, 60, 700), "region grow; layout all; policy best", 0);
    int lanes = replay_lanes(&studio->replay);
    Page *pages = must_allocate((size_t)lanes, sizeof *pages);
    int folds = 0;
    for (Step step = 0; step <= 60; step += 4) {
        replay_seek(&studio->replay, step);
        for (int i = 0; i < lanes; i++) {
            pages[i] = page_new(studio->replay.lanes.items[i], i, &(Explanation){0}, NO_ADDRESS);
        }
        Folding folding = {pages, lanes, {step, scene_window(&studio->scene).to}, 16, 32};
        for (uint32_t at = step; at < folding.window.to;) {
            Range line = line_at(&folding, at);
            assert_int_equal(line.from, at);
            check_line(&folding, line);
            folds += range_size(line) > folding.per_row;
            at = line.to;
        }
        for (int i = 0; i < lanes; i++) {
            page_free(&pages[i]);
        }
    }
    assert_true(folds > 50);
    free(pages);
    studio_free(studio);
}

static void a_long_run_is_one_line(void **state) {
    (void)state;
    Studio *studio = bytes_of(scenario_of("region 4096; a = malloc(1000)"), "policy first", 1);
    studio_draw(studio, 80, 24);
    assert_shows(studio, " 992 B of 61 ");
    assert_shows(studio, " 3,056 B of 00 ");
    assert_shows(studio, "a data 1,000 B");
    studio_free(studio);
}

static void a_huge_region_shows_its_bookkeeping_and_invents_no_data(void **state) {
    (void)state;
    Studio *studio =
        bytes_of(scenario_of("region 100000000; a = malloc(50000000)"), "policy first", 1);
    studio_draw(studio, 80, 24);
    assert_shows(studio, "80 0f 05 fd -- --");
    assert_shows(studio, " 49,999,984 B not kept ");
    studio_free(studio);
}

static void the_view_follows_the_step_the_cursor_and_the_scroll(void **state) {
    (void)state;
    Studio *studio = bytes_of(scenario_of("region 4000; p[0..99] = malloc(8)"), "", 50);
    Scene *scene = &studio->scene;
    studio_draw(studio, 80, 24);
    assert_non_null(cell_for(studio, 0, 5 + 49 * 16));
    assert_null(cell_for(studio, 0, 5));
    scene->scroll = -1000;
    studio_draw(studio, 80, 24);
    assert_non_null(cell_for(studio, 0, 0));
    assert_in_range(-scene->scroll, 1, 49);
    scene->scroll++;
    studio_draw(studio, 80, 24);
    assert_null(cell_for(studio, 0, 15));
    assert_non_null(cell_for(studio, 0, 16));
    scene->scroll = 1000;
    studio_draw(studio, 80, 24);
    assert_non_null(cell_for(studio, 0, 3999));
    *scene = (Scene){&studio->replay, .view = VIEW_BYTES, .inspects = true, .cursor = 2001};
    studio_draw(studio, 80, 24);
    for (int lane = 0; lane < replay_lanes(&studio->replay); lane++) {
        assert_int_equal(cell_for(studio, lane, 2001)->glyph, U'▶');
    }
    *scene = (Scene){&studio->replay, .view = VIEW_BYTES, .zoom = {100, 120}};
    studio_draw(studio, 80, 24);
    for (uint32_t at = 90; at < 130; at++) {
        assert_int_equal(cell_for(studio, 0, at) != NULL, at >= 100 && at < 120);
    }
    studio_free(studio);
}

static void misuse_marks_the_bytes_that_it_would_destroy(void **state) {
    (void)state;
    Studio *studio =
        bytes_of(scenario_of("region 64; a = malloc(8); write(a, 14)"), "policy first", 2);
    studio_draw(studio, 80, 24);
    for (uint32_t at = 0; at < 64; at++) {
        assert_int_equal(cell_for(studio, 0, at)->glyph == U'×', at >= 17 && at < 23);
    }
    assert_shows(studio, "would be destroyed");
    studio_free(studio);
}

static void freeing_marks_the_status_entries_that_it_cleared(void **state) {
    (void)state;
    Studio *studio = bytes_of(scenario_of("region 32; a = malloc(3); b = malloc(5); free(a)"),
                              "layout shadow; policy first", 3);
    studio_draw(studio, 80, 24);
    for (uint32_t at = 0; at < 32; at++) {
        const Cell *digit = cell_for(studio, 0, at) + studio->grid.width + 2;
        assert_int_equal(digit->glyph, '0' + (at >= 3 && at < 8 ? 8 - at : 0));
        assert_int_equal((digit->style & UNDERLINE) != 0, at < 3);
    }
    studio_free(studio);
}

static void the_change_is_on_show_at_any_size(void **state) {
    (void)state;
    Studio *studio =
        bytes_of(scenario_of("region 900; p[0..9] = malloc(40)"), "layout all; policy first", 10);
    for (int width = 44; width < 220; width += 13) {
        for (int height = 12; height < 60; height += 5) {
            studio_draw(studio, width, height);
            assert_true(shows_as_byte(cell_for(studio, 0, 5 + 9 * 48)));
        }
    }
    studio_free(studio);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_byte_is_true_and_every_change_is_marked),
        cmocka_unit_test(only_what_the_step_or_stage_wrote_is_marked),
        cmocka_unit_test(lines_tile_the_window_and_folds_hide_nothing),
        cmocka_unit_test(a_long_run_is_one_line),
        cmocka_unit_test(a_huge_region_shows_its_bookkeeping_and_invents_no_data),
        cmocka_unit_test(the_view_follows_the_step_the_cursor_and_the_scroll),
        cmocka_unit_test(misuse_marks_the_bytes_that_it_would_destroy),
        cmocka_unit_test(freeing_marks_the_status_entries_that_it_cleared),
        cmocka_unit_test(the_change_is_on_show_at_any_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
