#include "support/unicode.h"
#include "testing.h"

#include <locale.h>
#include <string.h>

static void every_character_survives_a_round_trip(void **state) {
    (void)state;
    for (uint32_t character = 0; character < UTF8_BROKEN; character++) {
        char bytes[UTF8_LONGEST];
        const char *cursor = bytes;
        const char *end = bytes + utf8_encode(character, bytes);
        bool is_surrogate = character >= 0xd800 && character < 0xe000;
        assert_int_equal(utf8_next(&cursor, end), is_surrogate ? UTF8_BROKEN : character);
        assert_ptr_equal(cursor, is_surrogate ? bytes + 1 : end);
    }
}

static void assert_broken(const char *bytes) {
    const char *cursor = bytes;
    assert_int_equal(utf8_next(&cursor, bytes + strlen(bytes)), UTF8_BROKEN);
    assert_ptr_equal(cursor, bytes + 1);
}

static void a_broken_sequence_costs_one_byte(void **state) {
    (void)state;
    assert_broken("\x80");
    assert_broken("\xc3(");
    assert_broken("\xe2\x82");         /* cut short */
    assert_broken("\xe0\x80\xaf");     /* longer than it needs to be */
    assert_broken("\xf4\x90\x80\x80"); /* past the last character */
}

static void controls_include_those_that_reorder_text(void **state) {
    (void)state;
    assert_true(is_control(0x1b));
    assert_true(is_control(0x9b));
    assert_true(is_control(0x202e));
    assert_false(is_control(' '));
    assert_false(is_control(0x5d0));
}

static void width_is_in_cells(void **state) {
    (void)state;
    assert_int_equal(string_width("päť"), 3);
    if (!setlocale(LC_CTYPE, "C.UTF-8")) {
        skip();
    }
    assert_int_equal(string_width("堆e\u0301"), 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_character_survives_a_round_trip),
        cmocka_unit_test(a_broken_sequence_costs_one_byte),
        cmocka_unit_test(controls_include_those_that_reorder_text),
        cmocka_unit_test(width_is_in_cells),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
