/* Every view can be drawn at every stage, when the heap is halfway through a change. */
#include "replay/fingerprint.h"
#include "view/studio.h"
#include "view/svg/svg.h"

#include <locale.h>
#include <string.h>

enum { STEPS = 12 };

static void draw_every_view(Studio *studio) {
    const Lane *lane = scene_lane(&studio->scene);
    Fingerprint before = fingerprint_of(lane->viewer);
    Text title = {0};
    text_addf(&title, "stage %d of %zu", lane->stage, lane->stages.count);
    for (View view = 0; view < VIEW_COUNT; view++) {
        studio->scene.view = view;
        studio_draw(studio, 80, 24);
        assert_shows(studio, title.bytes);
        /* As a figure would that has wrapped around. */
        assert_lacks(studio, "4.00G");
    }
    studio->scene.view = VIEW_MAP;
    assert_lane_shows(lane, before);
    text_free(&title);
}

static void draw_picture(const Studio *studio) {
    SvgSeries series = {0};
    Text svg = {0};
    svg_add_scene(&studio->scene, THEME_LIGHT, &series, &svg);
    assert_null(strstr(svg.bytes, "nan"));
    assert_null(strstr(svg.bytes, "4,294,"));
    text_free(&svg);
    svg_series_free(&series);
}

static void each_stage_shows_in_each_view(void **state) {
    (void)state;
    for (int layout = 0; layout < trait_choice_count(TRAIT_LAYOUT); layout++) {
        Text settings = {0};
        text_addf(&settings, "lane %s\nregion 512", trait_choice(TRAIT_LAYOUT, layout)->name);
        Studio *studio = studio_new(random_scenario((uint64_t)layout, STEPS, 70), settings.bytes);
        for (Step step = 1; step <= STEPS; step++) {
            replay_seek(&studio->replay, step);
            for (int stage = replay_show_stage(&studio->replay, 0); stage > 0; stage--) {
                replay_show_stage(&studio->replay, stage);
                draw_every_view(studio);
                draw_picture(studio);
            }
        }
        studio_free(studio);
        text_free(&settings);
    }
}

int main(void) {
    setlocale(LC_CTYPE, "C.UTF-8");
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_stage_shows_in_each_view)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
