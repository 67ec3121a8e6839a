#include "program.h"

#define DUMP "heapstep run --dump -p first "

static void tags_give_the_marker_the_size_and_every_tag(void **state) {
    (void)state;
    expect_output(DUMP "--step 0 -", "region 90\na = malloc(5)", "+ 90 77 77\n");
    expect_output(DUMP "-",
                  "region[90]; int *ptr1 = memory_alloc(8); int *ptr2 = (int *)memory_alloc(6);"
                  "memory_free(ptr1)",
                  "+ 90 8 8 -6 -6 47 47\n");
    expect_output(DUMP "-r 2000 -",
                  "a = malloc(650); b = malloc(1000); free(b); c = malloc(300); free(a);"
                  "d = malloc(250)",
                  "+ 2000 -250 -250 392 392 -300 -300 1021 1021\n");
}

static void shadow_gives_every_status_entry(void **state) {
    (void)state;
    expect_output("heapstep run --dump -l shadow -r 10 -", "a = malloc(4); b = malloc(2)",
                  "4 3 2 1 2 1 0 0 0 0\n4 3 2 1 0 0 0 0 2 1\n");
}

static void the_other_layouts_give_their_words_in_address_order(void **state) {
    (void)state;
    expect_output(DUMP "-l lockbyte,lowbit,prevsize,csapp -r 64 -", "a = malloc(8)",
                  "64 8 1 46 0\n"
                  "9 48\n"
                  "4611686018427387920 34359738416\n"
                  "0 9 9 17 17 32 32 1\n");
}

static void a_lane_that_cannot_run_leaves_its_line_empty(void **state) {
    (void)state;
    Ran ran = run_shell(DUMP "-l csapp,lowbit -r 16 -", "a = malloc(2)");
    assert_int_equal(ran.status, 0);
    assert_string_equal(text_string(&ran.out), "\n3 6\n");
    assert_printed(&ran.err, "too small");
    ran_free(&ran);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tags_give_the_marker_the_size_and_every_tag),
        cmocka_unit_test(shadow_gives_every_status_entry),
        cmocka_unit_test(the_other_layouts_give_their_words_in_address_order),
        cmocka_unit_test(a_lane_that_cannot_run_leaves_its_line_empty),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
