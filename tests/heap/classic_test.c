/* heapstep/memory.h, used as a course's test program would use it. */
#include "heapstep/memory.h"
#include "testing.h"

#include <string.h>

static void assert_nothing_works(void) {
    char other;
    assert_null(memory_alloc(1));
    assert_int_equal(memory_check(&other), 0);
    assert_int_equal(memory_free(&other), 1);
}

/* This one has to run first. */
static void nothing_works_before_memory_init(void **state) {
    (void)state;
    assert_nothing_works();
}

static void nothing_works_in_a_useless_buffer(void **state) {
    (void)state;
    char region[14];
    memory_init(region, 14);
    assert_ptr_equal(memory_alloc(1), region + 9);
    memory_init(region, 13);
    assert_nothing_works();
    memory_init(NULL, 100);
    assert_nothing_works();
}

static void memory_alloc_is_first_fit_with_tags(void **state) {
    (void)state;
    char region[90];
    memory_init(region, sizeof region);
    char *a = memory_alloc(8);
    assert_ptr_equal(a, region + 9);
    assert_ptr_equal(memory_alloc(6), region + 25);
    assert_memory_equal(region, "+\x5a\0\0\0\xf8\xff\xff\xff", 9);
    assert_null(memory_alloc(48));
    assert_null(memory_alloc(0));
    assert_null(memory_alloc(-1U));
    assert_int_equal(memory_free(a), 0);
    assert_ptr_equal(memory_alloc(3), a);
}

static void memory_check_and_free_are_exact(void **state) {
    (void)state;
    char region[90];
    char elsewhere;
    memory_init(region, sizeof region);
    char *a = memory_alloc(8);
    for (char *pointer = region; pointer <= region + sizeof region; pointer++) {
        assert_int_equal(memory_check(pointer), pointer == a);
    }
    assert_int_equal(memory_check(NULL), 0);
    assert_int_equal(memory_free(NULL), 1);
    assert_int_equal(memory_free(&elsewhere), 1);
    assert_int_equal(memory_free(a + 1), 1);
    assert_int_equal(memory_free(a), 0);
    assert_int_equal(memory_check(a), 0);
    assert_int_equal(memory_free(a), 1);
}

/* Also shows that all 128 B are free, as each test must leave them. */
static char *my_region(void) {
    char *all = my_malloc(128);
    assert_non_null(all);
    memset(all, 'x', 128);
    my_free(all);
    return all;
}

static void my_malloc_hugs_both_edges(void **state) {
    (void)state;
    char *region = my_region();
    assert_null(my_malloc(129));
    assert_null(my_malloc(0));
    char *a = my_malloc(8);
    char *b = my_malloc(4);
    assert_ptr_equal(a, region);
    assert_ptr_equal(b, region + 124);
    my_free(a);
    my_free(b);
    assert_ptr_equal(my_region(), region);
}

static void my_calloc_zeroes(void **state) {
    (void)state;
    char *region = my_region();
    assert_null(my_calloc(SIZE_MAX / 2 + 2, 2));
    assert_ptr_equal(my_calloc(3, 2), region);
    assert_memory_equal(region, "\0\0\0\0\0\0x", 7);
    my_free(region);
}

static void my_realloc_keeps_the_data(void **state) {
    (void)state;
    char *region = my_region();
    char *a = my_realloc(NULL, 8);
    char *b = my_malloc(4);
    memcpy(b, "abc", 4);
    assert_ptr_equal(my_realloc(a, 16), a);
    assert_null(my_realloc(b, 109));
    b = my_realloc(b, 20);
    assert_ptr_equal(b, region + 104);
    assert_string_equal(b, "abc");
    assert_null(my_realloc(b, 0));
    my_free(a);
    assert_ptr_equal(my_region(), region);
}

static void my_heap_refuses_bad_pointers(void **state) {
    (void)state;
    char elsewhere;
    char *all = my_malloc(128);
    my_free(NULL);
    my_free(all + 1);
    my_free(&elsewhere);
    assert_null(my_realloc(all + 1, 4));
    assert_null(my_malloc(1));
    my_free(all);
    assert_ptr_equal(my_region(), all);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_works_before_memory_init),
        cmocka_unit_test(nothing_works_in_a_useless_buffer),
        cmocka_unit_test(memory_alloc_is_first_fit_with_tags),
        cmocka_unit_test(memory_check_and_free_are_exact),
        cmocka_unit_test(my_malloc_hugs_both_edges),
        cmocka_unit_test(my_calloc_zeroes),
        cmocka_unit_test(my_realloc_keeps_the_data),
        cmocka_unit_test(my_heap_refuses_bad_pointers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
