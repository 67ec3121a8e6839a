/* Logs of ltrace. */
#include "scenario/reading.h"

static void reads_each_call(void **state) {
    (void)state;
    assert_log("calloc(3, 4)   = 0xa0\n"
               "realloc(0xa0, 20) = 0xc0\n"
               "reallocarray(0xc0, 5, 6, 0x7f) = 0xc0\n"
               "free(0xc0) = <void>\n"
               "+++ exited (status 0) +++\n",
               "p1 = calloc(3, 4); p1 = realloc(p1, 20); p1 = realloc(p1, 30); free(p1)", NULL);
}

static void takes_every_prefix(void **state) {
    (void)state;
    static const char *const PREFIXES[] = {"",
                                           "[pid 41] ",
                                           "41 ",
                                           "10:20:30 ",
                                           "41 10:20:30.123456 ",
                                           "  0.000120 ",
                                           "41   0.000120 ",
                                           "1700000000.123456 ",
                                           "[0x4011d6] ",
                                           "a.out->",
                                           "[pid 41] 10:20:30 [0x4011d6]   libx.so.1->"};
    for (size_t i = 0; i < COUNT_OF(PREFIXES); i++) {
        Text log = {0};
        text_addf(&log, "%smalloc@libc.so.6(8 <unfinished ...>\n", PREFIXES[i]);
        text_addf(&log, "%s<... malloc resumed> ) = 0xa0 <0.000100>\n", PREFIXES[i]);
        text_addf(&log, "%sfree(0xa0) = <void> <0.000100>\n", PREFIXES[i]);
        assert_log(log.bytes, "p1 = malloc(8); free(p1)", NULL);
        text_free(&log);
    }
}

static void null_is_0_or_nil(void **state) {
    (void)state;
    assert_log("malloc(99999999999999) = nil\n"
               "realloc(nil, 8) = 0xa0\n"
               "free(0) = <void>\n"
               "realloc(0xa0, 99999999999999) = 0\n"
               "realloc(0xa0, 0) = nil\n",
               "p1 = malloc(8); free(p1)", NULL);
}

static void inner_calls_are_part_of_the_outer(void **state) {
    (void)state;
    assert_log("realloc(0, 8 <unfinished ...>\n"
               "malloc(8) = 0xa0\n"
               "<... realloc resumed> ) = 0xa0\n"
               "realloc(0xa0, 0 <unfinished ...>\n"
               "free(0xa0) = <void>\n"
               "<... realloc resumed> ) = 0\n",
               "p1 = malloc(8); free(p1)", NULL);
    assert_log("_Znwm(0, 1, 2, 3 <unfinished ...>\n"
               "malloc(1) = 0xa0\n"
               "<... _Znwm resumed> ) = 0xa0\n"
               "_ZdlPv(0xa0, 1, 2, 3 <unfinished ...>\n"
               "free(0xa0) = <void>\n"
               "<... _ZdlPv resumed> ) = 0\n",
               "p1 = malloc(0); free(p1)", NULL);
}

static void a_new_that_throws_hides_nothing(void **state) {
    (void)state;
    assert_log("_Znam(0x1000000000000, 1, 2, 3 <unfinished ...>\n"
               "malloc(8) = 0x5000a0\n"
               "+++ exited (status 0) +++\n",
               "p1 = malloc(8)", "1 call skipped");
}

static void junk_arguments_are_ignored(void **state) {
    (void)state;
    assert_log("aligned_alloc(64, 8, 0x7f, 3) = 0xc0\n"
               "valloc(9, 2, 0, 3) = 0x1000\n",
               "p1 = malloc(8); p2 = malloc(9)", NULL);
}

static void reads_demangled_names(void **state) {
    (void)state;
    assert_log("operator new[](unsigned long)@libstdc++.so.6(8, 1, 2, 3 <unfinished ...>\n"
               "<... operator new[](unsigned long) resumed> ) = 0xa0\n"
               "operator new(unsigned long, void*)(4, 0xa0, 2, 3) = 0xa0\n"
               "Pool::operator new(unsigned long)(4, 1, 2, 3) = 0xa4\n"
               "operator delete(void*, unsigned long)(0xa0, 8, 2, 3) = 0\n",
               "p1 = malloc(8); free(p1)", NULL);
}

static void other_functions_are_no_step(void **state) {
    (void)state;
    assert_log("xmalloc(5) = 0xc0\n"
               "puts(\"malloc(5) = 0xc0\") = 17\n"
               "malloc(8) = 0x5000a0\n"
               "g_free(0x5000a0) = 0\n"
               "regfree@libc.so.6(0x5000a0) = <void>\n"
               "malloc_usable_size(0x5000a0, 1, 2, 3) = 24\n",
               "p1 = malloc(8)", NULL);
}

static void a_call_without_size_or_address_is_skipped(void **state) {
    (void)state;
    assert_log("malloc(8) = 0x5000a0\n"
               "strdup(\"a\") = 0x5000c0\n"
               "posix_memalign(0x7ffc, 64, 8, 0) = 0\n",
               "p1 = malloc(8)", "t:2: warning: 2 calls skipped");
    assert_log("strdup(\"abcdefg\" <unfinished ...>\n"
               "malloc(8) = 0x5000a0\n"
               "<... strdup resumed> ) = 0x5000a0\n",
               "p1 = malloc(8)", NULL);
}

static void each_thread_has_its_own_stack(void **state) {
    (void)state;
    assert_log("41 malloc(5 <unfinished ...>\n"
               "42 malloc(8 <unfinished ...>\n"
               "41 <... malloc resumed> ) = 0xa0\n"
               "42 <... malloc resumed> ) = 0xc0\n"
               "42 free(0xa0) = <void>\n",
               "p1 = malloc(5); p2 = malloc(8); free(p1)", NULL);
}

static void a_thread_can_get_an_address_before_its_release_returns(void **state) {
    (void)state;
    assert_log("41 malloc(8) = 0xa0\n"
               "41 free(0xa0 <unfinished ...>\n"
               "42 malloc(5) = 0xa0\n"
               "41 <... free resumed> ) = <void>\n",
               "p1 = malloc(8); free(p1); p2 = malloc(5)", NULL);
    assert_log("41 malloc(8) = 0xa0\n"
               "41 realloc(0xa0, 99 <unfinished ...>\n"
               "42 malloc(5) = 0xa0\n"
               "41 <... realloc resumed> ) = 0xc0\n"
               "42 free(0xa0) = <void>\n",
               "p1 = malloc(8); p2 = malloc(5); p1 = realloc(p1, 99); free(p2)", NULL);
}

static void a_fork_is_not_followed(void **state) {
    (void)state;
    assert_log("42 malloc(99) = 0xa0\n"
               "41 malloc(8) = 0xa0\n"
               "42 +++ exited (status 0) +++\n"
               "41 --- SIGCHLD (Child exited) ---\n",
               "p1 = malloc(8)", "only the first process");
    assert_log("41 malloc(8) = 0xa0\n"
               "42 <... fork resumed> ) = 0\n"
               "42 free(0xa0) = <void>\n",
               "p1 = malloc(8)", "only the first process");
}

static void threads_are_followed_beside_a_fork(void **state) {
    (void)state;
    assert_log("41 malloc(8) = 0x5500000000a0\n"
               "42 malloc(5) = 0x7f0000000b70\n"
               "43 malloc(98) = 0x5500000000c0\n"
               "44 malloc(99) = 0x5500000000c0\n"
               "43 +++ exited (status 0) +++\n"
               "44 +++ exited (status 0) +++\n"
               "41 --- SIGCHLD (Child exited) ---\n",
               "p1 = malloc(8); p2 = malloc(5)", "only the first process");
}

static void misnamed_calls_get_the_right_command(void **state) {
    (void)state;
    assert_log("a->malloc(8) = 0x5000a0\n"
               "libc.so.6->calloc(0, 32) = 0x5000c0\n",
               "p1 = malloc(8)", "ltrace -L -x malloc+calloc+realloc+free -o FILE PROGRAM");
    assert_log("a->malloc(8) = 0x5000a0\n"
               "libc.so.6->calloc(5243040, 32) = 0x5000c0\n",
               "p1 = malloc(8)", "ltrace -L -x malloc+calloc+realloc+free -o FILE PROGRAM");
    assert_log("a->malloc(8) = 0x5000a0\n"
               "libc.so.6->realloc(0x5000a0, 6) = 0x6\n",
               "p1 = malloc(8)", "ltrace -L -x malloc+calloc+realloc+free -o FILE PROGRAM");
}

static void output_shares_the_file(void **state) {
    (void)state;
    assert_log("7\n"
               "f(x) is donemalloc@libc.so.6(8) = 0xa0\n"
               "ok[pid 41] free(0xa0) = <void>\n",
               "p1 = malloc(8); free(p1)", NULL);
    assert_log("donemalloc(8)                                        = 0xa0\n", "p1 = malloc(8)",
               NULL);
    assert_log("malloc(8hello\n"
               ") = 0xa0\n"
               "free(0xa0) = <void>\n",
               "p1 = malloc(8); free(p1)", NULL);
}

static void a_cut_line_is_left_out(void **state) {
    (void)state;
    assert_log("malloc(8) = 0x5000a0\n"
               "mal",
               "p1 = malloc(8)", "t:2: warning: the log is cut off");
    assert_log("malloc(8) = 0x5000a0\n"
               "free(0x5000a0",
               "p1 = malloc(8)", "t:2: warning: the log is cut off");
    assert_log("malloc(8) = 0x5000a0\n"
               "malloc(16)   = ",
               "p1 = malloc(8)", "t:2: warning: the log is cut off");
    assert_log("malloc(8) = 0x5000a0\n"
               "malloc(16) = 0x50",
               "p1 = malloc(8)", "t:2: warning: the log is cut off");
    assert_log("malloc(8) = 0x5000a0\n"
               "malloc(16 <unfinished ...>\n",
               "p1 = malloc(8)", "t:2: warning: the log is cut off");
}

static void an_empty_log_says_how_to_record(void **state) {
    (void)state;
    assert_refused("puts(\"a\") = 2\n"
                   "+++ exited (status 0) +++\n",
                   "ltrace -L -x");
    assert_refused("% time     seconds  usecs/call     calls      function\n", "no allocations");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_each_call),
        cmocka_unit_test(takes_every_prefix),
        cmocka_unit_test(null_is_0_or_nil),
        cmocka_unit_test(inner_calls_are_part_of_the_outer),
        cmocka_unit_test(a_new_that_throws_hides_nothing),
        cmocka_unit_test(junk_arguments_are_ignored),
        cmocka_unit_test(reads_demangled_names),
        cmocka_unit_test(other_functions_are_no_step),
        cmocka_unit_test(a_call_without_size_or_address_is_skipped),
        cmocka_unit_test(each_thread_has_its_own_stack),
        cmocka_unit_test(a_thread_can_get_an_address_before_its_release_returns),
        cmocka_unit_test(a_fork_is_not_followed),
        cmocka_unit_test(threads_are_followed_beside_a_fork),
        cmocka_unit_test(misnamed_calls_get_the_right_command),
        cmocka_unit_test(output_shares_the_file),
        cmocka_unit_test(a_cut_line_is_left_out),
        cmocka_unit_test(an_empty_log_says_how_to_record),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
