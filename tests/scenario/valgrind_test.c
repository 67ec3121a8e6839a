/* Logs of valgrind --trace-malloc=yes. */
#include "scenario/reading.h"

static void reads_each_call(void **state) {
    (void)state;
    assert_log("==7== Command: ./a\n"
               "--7-- calloc(3,4) = 0xA0\n"
               "--7-- realloc(0xA0,20) = 0xC0\n"
               "--7-- free(0xC0)\n"
               "==7== HEAP SUMMARY:\n",
               "p1 = calloc(3, 4); p1 = realloc(p1, 20); free(p1)", NULL);
}

static void marks_can_hold_a_time(void **state) {
    (void)state;
    assert_log("--00:00:00:01.250 7-- malloc(8) = 0xA0\n", "p1 = malloc(8)", NULL);
}

static void a_realloc_and_its_inner_call_are_one(void **state) {
    (void)state;
    assert_log("--7-- realloc(0x0,8)malloc(8) = 0xA0\n"
               "--7-- realloc(0xA0,0)free(0xA0)\n"
               "--7--  = 0\n",
               "p1 = malloc(8); free(p1)", NULL);
}

static void an_overflowing_calloc_has_no_result(void **state) {
    (void)state;
    assert_log("--7-- calloc(9223372036854775808,4)malloc(8) = 0xA0\n", "p1 = malloc(8)", NULL);
    assert_log("--7-- calloc(9223372036854775808,4)it failed\n"
               "so nowmalloc(8) = 0xA0\n",
               "p1 = malloc(8)", NULL);
}

static void a_result_can_come_lines_later(void **state) {
    (void)state;
    assert_log("--7-- malloc(18446744073709551615)Argument 'size' of function malloc is fishy\n"
               "==7==    at 0x48: malloc (in a.so)\n"
               "--7--  = 0x0\n"
               "--7-- malloc(8) = 0x4A40040\n",
               "p1 = malloc(8)", NULL);
}

static void threads_interrupt_each_other(void **state) {
    (void)state;
    assert_log("--7-- malloc(5)malloc(8) = 0xA0\n"
               "--7-- free(0xA0)\n"
               "--7--  = 0xC0\n"
               "--7-- free(0xC0)\n",
               "p1 = malloc(8); free(p1); p2 = malloc(5); free(p2)", NULL);
}

static void aligned_allocations_are_plain(void **state) {
    (void)state;
    assert_log("--7-- memalign(al 32, size 8) = 0xA0\n"
               "--7-- _ZnamSt11align_val_t(size 9, al 32) = 0xC0\n"
               "--7-- posix_memalign(al 16, size 10) = 0xE0\n",
               "p1 = malloc(8); p2 = malloc(9); p3 = malloc(10)", NULL);
}

static void new_and_delete_are_malloc_and_free(void **state) {
    (void)state;
    assert_log("--7-- _Znwm(8) = 0xA0\n"
               "--7-- _ZdlPvm(0xA0)\n"
               "--7-- _Znam(9) = 0xA0\n"
               "--7-- _ZdaPv(0xA0)\n",
               "p1 = malloc(8); free(p1); p2 = malloc(9); free(p2)", NULL);
}

static void some_calls_are_no_step(void **state) {
    (void)state;
    assert_log("--7-- malloc(8) = 0x4A40040\n"
               "--7-- malloc_usable_size(0x4A40040) = 8\n"
               "--7-- free(0x0)\n"
               "--7-- realloc(0x4A40040,99999999999999) = 0x0\n",
               "p1 = malloc(8)", NULL);
}

static void output_shares_the_file(void **state) {
    (void)state;
    assert_log("a 1 2\n"
               "malloc(3) = 0x10\n"
               "--7-- malloc(8) = 0x4A40040\n"
               "-- 50% done--7-- free(0x4A40040)\n",
               "p1 = malloc(8); free(p1)", NULL);
}

static void a_fork_is_not_followed(void **state) {
    (void)state;
    assert_log("==7== Command: ./a\n"
               "--8-- malloc(99) = 0x4A40040\n"
               "--7-- malloc(8) = 0x4A40040\n"
               "--8-- free(0x4A40040)\n",
               "p1 = malloc(8)", "only the first process");
}

static void two_processes_can_share_a_line(void **state) {
    (void)state;
    assert_log("--7-- malloc(8) = 0x4A40040\n"
               "--7-- malloc(5)--8-- malloc(99) = 0x4A40090\n"
               " = 0x4A50000\n"
               "--7-- free(0x4A40090)\n",
               "p1 = malloc(8); p2 = malloc(5); free(p2)", "only the first process");
    assert_log("--7-- malloc(8) = 0x4A40040\n"
               "--8-- malloc(99)--7-- malloc(5) = 0x4A50000\n"
               " = 0x4A40090\n"
               "--7-- free(0x4A40090)\n",
               "p1 = malloc(8); p2 = malloc(5); free(p2)", "only the first process");
}

static void a_cut_line_is_left_out(void **state) {
    (void)state;
    assert_log("--7-- malloc(8) = 0x4A40040\n"
               "--7",
               "p1 = malloc(8)", "t:2: warning: the log is cut off");
    assert_log("--7-- malloc(8) = 0x4A40040\n"
               "--7-- fre",
               "p1 = malloc(8)", "t:2: warning: the log is cut off");
    assert_log("--7-- malloc(8) = 0x4A40040\n"
               "--7-- free(0x4A4",
               "p1 = malloc(8)", "t:2: warning: the log is cut off");
    assert_log("--7-- malloc(8) = 0x4A40040\n"
               "--7-- malloc(16)",
               "p1 = malloc(8)", "t:2: warning: the log is cut off");
    assert_log("--7-- malloc(8) = 0x4A40040\n"
               "--7-- malloc(16) = 0x4A4",
               "p1 = malloc(8)", "t:2: warning: the log is cut off");
}

static void an_empty_log_says_how_to_record(void **state) {
    (void)state;
    assert_refused("==7== Memcheck, a memory error detector\n", "--trace-malloc=yes");
    assert_refused("--7-- free(0x0)\n", "no allocations");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_each_call),
        cmocka_unit_test(marks_can_hold_a_time),
        cmocka_unit_test(a_realloc_and_its_inner_call_are_one),
        cmocka_unit_test(an_overflowing_calloc_has_no_result),
        cmocka_unit_test(a_result_can_come_lines_later),
        cmocka_unit_test(threads_interrupt_each_other),
        cmocka_unit_test(aligned_allocations_are_plain),
        cmocka_unit_test(new_and_delete_are_malloc_and_free),
        cmocka_unit_test(some_calls_are_no_step),
        cmocka_unit_test(output_shares_the_file),
        cmocka_unit_test(a_fork_is_not_followed),
        cmocka_unit_test(two_processes_can_share_a_line),
        cmocka_unit_test(a_cut_line_is_left_out),
        cmocka_unit_test(an_empty_log_says_how_to_record),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
