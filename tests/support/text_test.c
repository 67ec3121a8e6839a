#include "support/text.h"
#include "testing.h"

#include <string.h>

static void grows_and_clears(void **state) {
    (void)state;
    Text text = {0};
    assert_string_equal(text_string(&text), "");
    text_add(&text, "a");
    text_add_char(&text, 0x20ac);
    text_addf(&text, "%0300d", 7);
    assert_int_equal(text.length, 304);
    assert_int_equal(strlen(text.bytes), 304);
    assert_memory_equal(text.bytes, "a€0", 5);
    assert_int_equal(text.bytes[303], '7');
    text_clear(&text);
    assert_string_equal(text_string(&text), "");
    text_free(&text);
}

static void spells_out_what_would_steer_a_terminal(void **state) {
    (void)state;
    const char raw[] = "ž\t\x1b\x7f\x9b\xc2\x9b";
    Text text = {0};
    text_add_visible(&text, raw, sizeof raw);
    assert_string_equal(text.bytes, "ž ^[^?\\x9b\\u009b^@");
    text_free(&text);
}

static void groups_digits(void **state) {
    (void)state;
    assert_string_equal(grouped(0).text, "0");
    assert_string_equal(grouped(999).text, "999");
    assert_string_equal(grouped(1000).text, "1,000");
    assert_string_equal(grouped(UINT64_MAX).text, "18,446,744,073,709,551,615");
}

static void a_brief_size_fits_seven_cells(void **state) {
    (void)state;
    assert_string_equal(brief_size(9999).text, "9,999 B");
    assert_string_equal(brief_size(46080).text, "45.0K");
    assert_string_equal(brief_size(1024000).text, "0.98M");
    assert_string_equal(brief_size(UINT64_MAX).text, "16.0E");
    for (uint64_t bytes = 1; bytes < UINT64_MAX / 2; bytes += bytes / 64 + 1) {
        assert_in_range(strlen(brief_size(bytes).text), 3, 7);
    }
}

static void only_one_is_singular(void **state) {
    (void)state;
    assert_string_equal(plural(0), "s");
    assert_string_equal(plural(1), "");
    assert_string_equal(plural(2), "s");
}

static void places_read_as_ordinals(void **state) {
    (void)state;
    static const uint32_t PLACES[] = {1, 2, 3, 4, 11, 12, 20, 23, 111, 1001};
    Text text = {0};
    for (size_t i = 0; i < COUNT_OF(PLACES); i++) {
        text_addf(&text, "%s ", ordinal(PLACES[i]).text);
    }
    assert_string_equal(text.bytes, "1st 2nd 3rd 4th 11th 12th 20th 23rd 111th 1,001st ");
    text_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(places_read_as_ordinals),
        cmocka_unit_test(grows_and_clears),
        cmocka_unit_test(spells_out_what_would_steer_a_terminal),
        cmocka_unit_test(groups_digits),
        cmocka_unit_test(a_brief_size_fits_seven_cells),
        cmocka_unit_test(only_one_is_singular),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
