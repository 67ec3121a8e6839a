/* The program with little memory to spare. */
#include "program.h"

#define WITHIN_1_GB "ulimit -v 1000000; "

/* A sanitizer reserves terabytes, and some systems cannot set the limit. */
static void skip_unless_memory_can_be_limited(void) {
    skip_unless("ulimit -v 1000000 && heapstep --version", "memory cannot be limited here");
}

static void input_past_a_limit_is_refused_before_it_takes_memory(void **state) {
    (void)state;
    skip_unless_memory_can_be_limited();
    expect_refusal(WITHIN_1_GB "heapstep run -", "p[0..99999999999] = malloc(1)", "too many steps");
    expect_refusal(WITHIN_1_GB "heapstep run -", "char *p[99999999999] = {0}", "too many captions");
    expect_refusal(WITHIN_1_GB "{ cat; yes '(' | head -200000; } | heapstep run -", "malloc(",
                   "nested too deeply");
    expect_refusal(WITHIN_1_GB "yes | tr -d '\\n' | heapstep run -", "", "this line is too long");
    expect_refusal(WITHIN_1_GB "yes 'f 1' | head -50000001 | heapstep run -", "",
                   "<stdin>:50000001:1: too many steps");
    expect_refusal(WITHIN_1_GB "dd of=f bs=1 seek=2000000001 2>log; heapstep run f", "",
                   "f: the input is too large");
    expect_refusal(WITHIN_1_GB "dd of=f bs=1 seek=1500000000 2>log; heapstep run f", "",
                   "f: this is a binary file");
}

static void ordinary_work_fits(void **state) {
    (void)state;
    skip_unless_memory_can_be_limited();
    expect_output_with(WITHIN_1_GB "heapstep run edges -l all -p all", "", "blocks visited");
    expect_output_with(WITHIN_1_GB "heapstep run edges -l all -p all -r grow", "",
                       "blocks visited");
    expect_output_with(WITHIN_1_GB "heapstep run - --json --summary -p first",
                       "region grow; p[1..500000] = malloc(24); free(p[1..500000])",
                       "\"steps\":1000000,\"failed\":0,");
}

static void running_out_of_memory_is_a_message(void **state) {
    (void)state;
    skip_unless_memory_can_be_limited();
    Ran ran = run_shell("ulimit -v 50000; heapstep run - --summary", "malloc(1..20000000)");
    assert_printed(&ran.err, "heapstep: out of memory");
    assert_int_equal(ran.status, 1);
    ran_free(&ran);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(input_past_a_limit_is_refused_before_it_takes_memory),
        cmocka_unit_test(ordinary_work_fits),
        cmocka_unit_test(running_out_of_memory_is_a_message),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
