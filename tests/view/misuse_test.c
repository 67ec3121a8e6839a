/* Under every layout, the map marks what a write would have destroyed. */
#include "view/studio.h"

#include <locale.h>

static void damage_shows_at_its_own_step_only(void **state) {
    (void)state;
    for (int layout = 0; layout < trait_choice_count(TRAIT_LAYOUT); layout++) {
        Text lane = {0};
        text_addf(&lane, "lane %s", trait_choice(TRAIT_LAYOUT, layout)->name);
        Studio *studio = studio_new(
            scenario_of("a = malloc(8); b = malloc(8); write(a, 40); write(a, 8)"), lane.bytes);
        replay_seek(&studio->replay, 3);
        studio_draw(studio, 80, 24);
        assert_shows(studio, "XXXX");
        assert_shows(studio, "32 B too far");
        assert_shows(studio, "b's");
        replay_seek(&studio->replay, 4);
        studio_draw(studio, 80, 24);
        assert_lacks(studio, "X");
        studio_free(studio);
        text_free(&lane);
    }
}

int main(void) {
    setlocale(LC_ALL, "C.UTF-8");
    const struct CMUnitTest tests[] = {cmocka_unit_test(damage_shows_at_its_own_step_only)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
