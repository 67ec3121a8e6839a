#include "replay/fixtures.h"
#include "view/window.h"

static void assert_range(Range range, uint32_t from, uint32_t to) {
    assert_int_equal(range.from, from);
    assert_int_equal(range.to, to);
}

static void zooming_halves_about_an_address(void **state) {
    (void)state;
    Range whole = {0, 128};
    assert_range(window_zoomed(whole, whole, 64, 1), 32, 96);
    assert_range(window_zoomed(whole, whole, 127, 1), 64, 128);
    assert_range(window_zoomed(whole, (Range){8, 16}, 12, 1), 8, 16);
    assert_range(window_zoomed(whole, (Range){0, 100}, 3, -1), 0, 128);
    assert_range(window_zoomed((Range){0, 5}, (Range){0, 5}, 3, 1), 0, 5);
}

static void the_largest_region_does_not_overflow(void **state) {
    (void)state;
    Range whole = {0, UINT32_MAX - 1};
    Range top = {whole.to - 100, whole.to};
    assert_range(window_panned(whole, top, 1), top.from, top.to);
    assert_range(window_zoomed(whole, whole, 7, -1), 0, whole.to);
}

static void a_window_follows_an_address_and_a_shrunken_region(void **state) {
    (void)state;
    assert_range(window_showing((Range){0, 128}, (Range){0, 32}, 31), 0, 32);
    assert_range(window_showing((Range){0, 128}, (Range){0, 32}, 64), 48, 80);
    assert_range(window_within((Range){0, 64}, (Range){100, 116}), 48, 64);
    assert_range(window_within((Range){0, 64}, (Range){0}), 0, 64);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(zooming_halves_about_an_address),
        cmocka_unit_test(the_largest_region_does_not_overflow),
        cmocka_unit_test(a_window_follows_an_address_and_a_shrunken_region),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
