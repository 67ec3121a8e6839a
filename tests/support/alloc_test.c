#include "support/alloc.h"
#include "testing.h"

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static void a_list_keeps_its_items_as_it_grows(void **state) {
    (void)state;
    LIST_OF(int) list = {0};
    for (int i = 0; i < 1000; i++) {
        LIST_PUSH(list, i * 3);
    }
    assert_int_equal(list.count, 1000);
    for (int i = 0; i < 1000; i++) {
        assert_int_equal(list.items[i], i * 3);
    }
    free(list.items);
}

static void a_copy_ends_in_nul(void **state) {
    (void)state;
    char *copy = must_copy("heapstep", 4);
    assert_string_equal(copy, "heap");
    free(copy);
}

static void an_impossible_size_ends_the_program_with_a_message(void **state) {
    (void)state;
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    pid_t child = fork();
    if (child == 0) {
        dup2(ends[1], STDERR_FILENO);
        must_resize(NULL, SIZE_MAX, 2);
        _exit(0);
    }
    close(ends[1]);
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFEXITED(status));
    assert_int_equal(WEXITSTATUS(status), 1);
    char message[sizeof "heapstep: out of memory"] = {0};
    assert_true(read(ends[0], message, sizeof message - 1) > 0);
    assert_string_equal(message, "heapstep: out of memory");
    close(ends[0]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_list_keeps_its_items_as_it_grows),
        cmocka_unit_test(a_copy_ends_in_nul),
        cmocka_unit_test(an_impossible_size_ends_the_program_with_a_message),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
