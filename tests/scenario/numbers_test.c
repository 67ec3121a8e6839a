/* A number is read as it was meant, or refused with the cause. */
#include "scenario/reading.h"

static void assert_size(const char *expression, uint64_t size) {
    Text text = repeated("malloc(", expression, 1, ")");
    Scenario *scenario = parsed(text.bytes);
    assert_int_equal(scenario_op(scenario, 1)->size, size);
    scenario_free(scenario);
    text_free(&text);
}

static void assert_no_size(const char *expression, const char *report) {
    Text text = repeated("malloc(", expression, 1, ")");
    assert_refused(text.bytes, report);
    text_free(&text);
}

static void reads_bases_units_and_suffixes(void **state) {
    (void)state;
    assert_size("0", 0);
    assert_size("0x1B", 27);
    assert_size("8B", 8);
    assert_size("2k + 1KB + 1 KiB", 4096);
    assert_size("0x2MiB", 2097152);
    assert_size("1.5K", 1536);
    assert_size("0.25M", 262144);
    assert_size("10u + 1UL + 0x1ull", 12);
    assert_size("18446744073709551615", UINT64_MAX);
}

static void calculates_as_c_does(void **state) {
    (void)state;
    assert_size("2 + 3 * 4", 14);
    assert_size("(2 + 3) * 4", 20);
    assert_size("20 - 5 - 3", 12);
    assert_size("3 - 5 + 4", 2);
    assert_size("10 + -7 / 2", 7);
    assert_size("10 + -7 % 4", 7);
    assert_size("1 << 2 + 1 | 64 >> 6", 9);
    assert_size("(13 + 7) & ~7", 16);
    assert_size("(size_t)-1", UINT64_MAX);
    assert_size("(uint8_t)-1", 255);
    assert_size("SIZE_MAX / 2", INT64_MAX);
}

static void knows_the_sizes_of_types(void **state) {
    (void)state;
    assert_size("sizeof(char)", 1);
    assert_size("sizeof(unsigned short int)", 2);
    assert_size("sizeof(unsigned)", 4);
    assert_size("sizeof(long long)", 8);
    assert_size("sizeof(long double)", 16);
    assert_size("sizeof(const uint16_t)", 2);
    assert_size("sizeof(struct node *) + sizeof(Node **)", 16);
    assert_size("sizeof(int[10])", 40);
}

static void refuses_split_digits(void **state) {
    (void)state;
    assert_no_size("45 000", "t:1:10: a space splits this number");
    assert_no_size("1,000", "t:1:9: a comma splits this number");
    assert_no_size("1_000", "a separator splits this number");
    assert_no_size("1'000", "a separator splits this number");
    assert_refused("calloc(1,000)", "a comma splits this number");
    assert_refused("int n = 1,500", "a comma splits this number");
    assert_refused("region 45 000", "a space splits this number");
    assert_refused("region 1,500", "a comma splits this number");
    assert_steps("calloc(2,100)", "calloc(2, 100)");
}

static void refuses_what_has_two_readings(void **state) {
    (void)state;
    assert_no_size("010", "octal");
    assert_no_size("1.000", "could mark thousands or a fraction");
    assert_no_size("1.500K", "could mark thousands or a fraction");
    assert_no_size("1.5", "not a whole number of bytes");
    assert_no_size("1.1K", "not a whole number of bytes");
    assert_no_size("1e3", "unknown unit 'e3'");
    assert_no_size("8\nk", "expected ')' before the end of the line");
}

static void refuses_what_does_not_fit(void **state) {
    (void)state;
    assert_no_size("18446744073709551616", "does not fit in 64 bits");
    assert_no_size("0x10000000000000000", "does not fit in 64 bits");
    assert_no_size("17592186044416M", "does not fit in 64 bits");
    assert_no_size("SIZE_MAX + 1", "does not fit in 64 bits");
    assert_no_size("4G * 4G", "does not fit in 64 bits");
    assert_no_size("2 << 63", "does not fit in 64 bits");
    assert_no_size("1 << 64", "0 to 63 bits");
    assert_no_size("1 / 0", "division by zero");
    assert_no_size("4 - 5", "a size cannot be negative");
    assert_no_size("(char)300", "300 does not fit in 'char'");
    assert_refused("int n = 2G", "2147483648 does not fit in 'int'");
    assert_refused("free(NULL + SIZE_MAX)", "offset is too large");
}

static void an_overflowing_calloc_is_a_step(void **state) {
    (void)state;
    Scenario *scenario = parsed("calloc(SIZE_MAX, 2)");
    const Op *op = scenario_op(scenario, 1);
    assert_int_equal(op->size, UINT64_MAX);
    assert_int_equal(scenario_detail(scenario, op).each, 2);
    scenario_free(scenario);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_bases_units_and_suffixes),
        cmocka_unit_test(calculates_as_c_does),
        cmocka_unit_test(knows_the_sizes_of_types),
        cmocka_unit_test(refuses_split_digits),
        cmocka_unit_test(refuses_what_has_two_readings),
        cmocka_unit_test(refuses_what_does_not_fit),
        cmocka_unit_test(an_overflowing_calloc_is_a_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
