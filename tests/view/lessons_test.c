/* The bundled lessons fit a small screen, and the numbers in their captions are true. */
#include "scenario/bundled.h"
#include "view/cells/glyphs.h"
#include "view/studio.h"

#include <locale.h>

static void every_lesson_fits_80_by_24_uncut(void **state) {
    (void)state;
    for (size_t i = 0; i < bundled_lesson_count(); i++) {
        Studio *studio = studio_of_lesson(bundled_at(i)->name);
        assert_non_null(studio->scenario->title);
        assert_int_equal(studio->scenario->warnings.count, 0);
        for (Step step = 0; step <= scenario_steps(studio->scenario); step++) {
            replay_seek(&studio->replay, step);
            /* With many lanes, each has a single row for its sentence. */
            studio_draw(studio, replay_lanes(&studio->replay) > 3 ? 160 : 80, 24);
            assert_lacks(studio, "…");
        }
        studio_free(studio);
    }
}

static void draw_stages_uncut(Studio *studio) {
    for (int stage = replay_show_stage(&studio->replay, 0); stage > 0; stage--) {
        replay_show_stage(&studio->replay, stage);
        studio_draw(studio, replay_lanes(&studio->replay) > 2 ? 200 : 80, 24);
        assert_lacks(studio, "…");
    }
}

static void every_stage_and_slide_fits_too(void **state) {
    (void)state;
    for (size_t i = 0; i < bundled_lesson_count(); i++) {
        Studio *studio = studio_of_lesson(bundled_at(i)->name);
        for (Step step = 1; step <= scenario_steps(studio->scenario); step++) {
            replay_seek(&studio->replay, step);
            studio->scene.presents = true;
            studio_draw(studio, 80, 24);
            assert_lacks(studio, "…");
            studio->scene.presents = false;
            draw_stages_uncut(studio);
        }
        studio_free(studio);
    }
}

enum { K = 1024 };

static const struct {
    const char *lesson;
    Step step;
    int lane;
    uint32_t free, largest, padding, failed;
} CLAIMS[] = {
    {"anatomy", 4, 0, 35, 35, 0, 0},
    {"splitting", 1, 0, 43, 43, 0, 0},
    {"splitting", 2, 0, 23, 23, 0, 0},
    {"splitting", 4, 0, 0, 0, 5, 1},
    {"splitting", 5, 0, 23, 23, 0, 1},
    {"merging", 6, 0, 0, 0, 0, 0},
    {"merging", 7, 0, 12, 12, 0, 0},
    {"merging", 8, 0, 32, 32, 0, 0},
    {"merging", 9, 0, 52, 52, 0, 0},
    {"merging", 10, 0, 64, 52, 0, 0},
    {"merging", 11, 0, 92, 92, 0, 0},
    {"edges", 3, 0, 124, 116, 0, 0},
    {"edges", 3, 1, 124, 124, 0, 0},
    {"edges", 9, 0, 24, 16, 0, 1},
    {"edges", 9, 1, 4, 4, 0, 0},
    {"subheap", 8, 1, 50, 24, 0, 0},
    {"subheap", 11, 0, 32, 16, 0, 1},
    {"subheap", 11, 1, 8, 4, 0, 0},
    {"edges-lose", 5, 0, 80, 40, 0, 0},
    {"edges-lose", 5, 1, 80, 64, 0, 0},
    {"edges-lose", 7, 0, 0, 0, 0, 0},
    {"edges-lose", 7, 1, 40, 24, 0, 1},
    {"external", 13, 0, 64, 16, 0, 1},
    {"external", 15, 0, 48, 16, 0, 1},
    {"internal", 6, 0, 0, 0, 27, 1},
    {"forward", 8, 0, 60, 20, 0, 1},
    {"forward", 8, 1, 16, 16, 0, 0},
    {"overhead", 12, 0, 7, 7, 0, 7},
    {"overhead", 12, 1, 5, 5, 0, 4},
    {"overhead", 12, 2, 0, 0, 4, 4},
    {"overhead", 12, 3, 0, 0, 0, 6},
    {"overhead", 12, 4, 4, 4, 0, 0},
    {"overhead", 12, 5, 0, 0, 0, 7},
    {"realloc", 6, 0, 47, 33, 0, 1},
    {"table", 6, 0, 76, 30, 0, 0},
    {"table", 6, 1, 76, 30, 0, 0},
    {"table", 8, 0, 30, 26, 0, 0},
    {"table", 8, 1, 60, 26, 0, 1},
    {"holes", 3, 1, 959 * K, 600 * K, 0, 0},
    {"holes", 4, 0, 959 * K, 300 * K, 0, 1},
    {"holes", 4, 1, 533 * K, 174 * K, 0, 0},
    {"holes", 4, 2, 959 * K, 300 * K, 0, 1},
    {"compaction", 8, 0, 40, 24, 0, 1},
    {"compaction", 9, 0, 40, 40, 0, 1},
    {"compaction", 10, 0, 4, 4, 0, 1},
    {"footers", 5, 0, 8, 8, 17, 1},
    {"footers", 4, 1, 24, 24, 17, 0},
    {"footers", 5, 1, 0, 0, 17, 0},
    {"explicit", 11, 0, 56, 16, 0, 1},
    {"explicit", 11, 1, 32, 16, 0, 0},
    {"segregated", 10, 0, 168, 104, 0, 0},
    {"segregated", 11, 0, 136, 104, 0, 0},
    {"buddy", 4, 0, 320 * K, 256 * K, 44 * K, 0},
    {"buddy", 8, 0, 576 * K, 256 * K, 155 * K, 1},
    {"buddy", 11, 0, 1024 * K, 1024 * K, 0, 1},
};

static void captions_state_true_figures(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(CLAIMS); i++) {
        Studio *studio = studio_of_lesson(CLAIMS[i].lesson);
        replay_seek(&studio->replay, CLAIMS[i].step);
        Figures figures = figures_of(studio->replay.lanes.items[CLAIMS[i].lane]->viewer);
        if (figures.free != CLAIMS[i].free || figures.largest_free != CLAIMS[i].largest ||
            figures.padding != CLAIMS[i].padding || figures.tally.failed != CLAIMS[i].failed) {
            fail_msg("%s, step %u, lane %d: free %u, largest %u, padding %u, failed %u",
                     CLAIMS[i].lesson, CLAIMS[i].step, CLAIMS[i].lane, figures.free,
                     figures.largest_free, figures.padding, figures.tally.failed);
        }
        studio_free(studio);
    }
}

static void the_status_row_shows_where_entries_are_left_out(void **state) {
    (void)state;
    Studio *studio = studio_of_lesson("edges");
    replay_seek(&studio->replay, 9);
    studio_draw(studio, 80, 24);
    assert_shows(studio, "20┈15┈10┈5 ");
    /* A hyphen would make them look like the negative sizes of boundary tags. */
    assert_int_equal(glyph_in_ascii(U'┈'), ' ');
    studio_free(studio);
}

static void like_blocks_all_show_their_headers(void **state) {
    (void)state;
    Studio *studio = studio_of_lesson("merging");
    replay_seek(&studio->replay, 6);
    for (int width = 72; width <= 100; width++) {
        studio_draw(studio, width, 24);
        int values = 0;
        for (int i = 0; i < width * 24; i++) {
            const Cell *cell = &studio->grid.cells[i];
            values += cell->glyph == '-' && style_role(cell->style) == ROLE_HEADER;
        }
        assert_int_equal(values, 6);
    }
    studio_free(studio);
}

int main(void) {
    setlocale(LC_ALL, "C.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(like_blocks_all_show_their_headers),
        cmocka_unit_test(the_status_row_shows_where_entries_are_left_out),
        cmocka_unit_test(every_lesson_fits_80_by_24_uncut),
        cmocka_unit_test(every_stage_and_slide_fits_too),
        cmocka_unit_test(captions_state_true_figures),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
