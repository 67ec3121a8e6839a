/* Means and intervals, against values from tables of Student's t. */
#include "study/comparison/series.h"
#include "testing.h"

static void expect_near(double value, double expected) {
    if (value < expected - 1e-4 || value > expected + 1e-4) {
        fail_msg("%f is not %f", value, expected);
    }
}

/* With a standard error of 1, so that the margin is t itself: one value of N among zeros. */
static Series unit_error(int count, double offset) {
    Series series = {0};
    for (int i = 0; i < count; i++) {
        series_add(&series, offset + (i == 0 ? count : 0));
    }
    return series;
}

static void the_margin_follows_students_t(void **state) {
    (void)state;
    static const struct {
        int count;
        double t;
    } POINTS[] = {{2, 12.7062}, {3, 4.3027},  {6, 2.5706},   {13, 2.1788},  {14, 2.1604},
                  {21, 2.0860}, {31, 2.0423}, {101, 1.9840}, {1001, 1.9623}};
    for (size_t i = 0; i < COUNT_OF(POINTS); i++) {
        Series series = unit_error(POINTS[i].count, 0);
        expect_near(series_mean(&series), 1);
        expect_near(series_margin(&series), POINTS[i].t);
    }
}

static void large_close_values_lose_nothing(void **state) {
    (void)state;
    Series series = unit_error(31, 2e9);
    expect_near(series_margin(&series), 2.0423);
}

static void a_few_equal_values_prove_nothing(void **state) {
    (void)state;
    Series series = {0};
    for (int count = 1; count <= 6; count++) {
        series_add(&series, -3);
        expect_near(series_margin(&series), 0);
        assert_int_equal(series_differs_from_zero(&series), count == 6);
    }
    Series straddling = unit_error(100, 0);
    Series clear = unit_error(100, 1);
    assert_false(series_differs_from_zero(&straddling));
    assert_true(series_differs_from_zero(&clear));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_margin_follows_students_t),
        cmocka_unit_test(large_close_values_lose_nothing),
        cmocka_unit_test(a_few_equal_values_prove_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
