/* Every command, with a full disk, a closed pipe, files that it may not touch, and no memory. */
#include "cli/program.h"
#include "mishaps/scarcity.h"
#include "support/alloc.h"

#include <stdbool.h>
#include <string.h>
#include <unistd.h>

static const char *const PRINTERS[] = {"run edges",
                                       "run edges --json",
                                       "run edges --dump",
                                       "edges --summary",
                                       "compare edges",
                                       "compare edges --csv",
                                       "gen peaks --ops 40",
                                       "duel first edge",
                                       "export splitting",
                                       "worksheet splitting",
                                       "list",
                                       "help",
                                       "help run",
                                       "--version",
                                       "run -"};
/* These take -o. */
static const char *const WRITERS[] = {"export splitting", "worksheet splitting", "duel first edge"};
static const char *const READERS[] = {"",       "run",       "compare",
                                      "export", "worksheet", "duel first edge --from"};

static const char INPUT[] = "say \xe8\na = malloc(8)\n";

static Ran run_formatted(const char *format, ...) PRINTF_LIKE(1);

static Ran run_formatted(const char *format, ...) {
    Text command = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&command, format, arguments);
    va_end(arguments);
    Ran ran = run_shell(command.bytes, INPUT);
    text_free(&command);
    return ran;
}

static void assert_failed(Ran ran, int status, const char *cause, const char *out) {
    assert_printed(&ran.err, cause);
    assert_string_equal(text_string(&ran.out), out);
    assert_int_equal(ran.status, status);
    ran_free(&ran);
}

static void output_to_a_full_disk_is_a_message(void **state) {
    (void)state;
    if (access("/dev/full", W_OK) != 0) {
        skip();
    }
    for (size_t i = 0; i < COUNT_OF(PRINTERS); i++) {
        assert_failed(run_formatted("heapstep %s >/dev/full", PRINTERS[i]), 1,
                      "cannot write the output: No space left", "");
    }
}

static void closed_output_is_a_message(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(PRINTERS); i++) {
        assert_failed(run_formatted("heapstep %s >&-", PRINTERS[i]), 1, "cannot write the output",
                      "");
    }
}

/* The reader has gone before the program starts, however little that prints. */
static void a_closed_pipe_is_a_quiet_exit(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(PRINTERS); i++) {
        Ran ran =
            run_formatted("mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; heapstep %s >&4", PRINTERS[i]);
        assert_not_printed(&ran.err, "cannot");
        assert_int_equal(ran.status, 0);
        ran_free(&ran);
    }
}

/* The limit would stop the message too, were that not piped. */
static void a_file_that_does_not_fit_leaves_the_old_one(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(WRITERS); i++) {
        assert_failed(run_formatted("echo old >f; (ulimit -f 0; heapstep %s -o f; echo status $?) "
                                    "2>&1 | cat >&2; cat f; ls -A",
                                    WRITERS[i]),
                      0, "File too large\nstatus 1", "old\nf\n");
    }
}

/* Root may touch anything. The copy is for a build folder that only root can enter. */
#define AS_A_USER                                                                                  \
    "chmod 755 .; cp \"$program\" .; as=; [ $(id -u) != 0 ] || "                                   \
    "as='setpriv --reuid=65534 --regid=65534 --clear-groups'; "

static void skip_unless_root_can_be_dropped(void) {
    skip_unless(AS_A_USER "$as ./heapstep --version",
                "root can read any file, and setpriv could not become another user");
}

static void an_unreadable_file_is_refused(void **state) {
    (void)state;
    skip_unless_root_can_be_dropped();
    for (size_t i = 0; i < COUNT_OF(READERS); i++) {
        assert_failed(run_formatted(AS_A_USER "cat >f; chmod 0 f; $as ./heapstep %s f", READERS[i]),
                      2, "f: cannot open it: Permission denied", "");
    }
}

static void a_read_only_file_stays(void **state) {
    (void)state;
    skip_unless_root_can_be_dropped();
    for (size_t i = 0; i < COUNT_OF(WRITERS); i++) {
        assert_failed(run_formatted(AS_A_USER "chmod 777 .; echo old >f; chmod 444 f; "
                                              "$as ./heapstep %s -o f; echo $?; cat f",
                                    WRITERS[i]),
                      0, "Permission denied", "1\nold\n");
    }
}

/* Prints the command's output, or with -o the folder and the file. */
static Ran run_scarcely(const char *command, bool writes, const char *mode, int nth) {
    return run_formatted("echo old >f; FAIL_%s=%d LD_PRELOAD='%s' \"$program\" %s %s", mode, nth,
                         SCARCE_MEMORY, command,
                         writes ? "-o f >/dev/null; s=$?; ls -A; cat f; exit $s" : "");
}

/* True if the command came through. If not, it said why, and left nothing false behind. */
static bool survives(const char *command, bool writes, const char *mode, int nth,
                     const char *whole) {
    Ran ran = run_scarcely(command, writes, mode, nth);
    const char *out = text_string(&ran.out);
    bool is_whole = strcmp(out, whole) == 0;
    bool is_harmless = writes ? is_whole || strcmp(out, "f\nold\n") == 0
                              : strncmp(out, whole, ran.out.length) == 0;
    bool is_told = ran.status == 1 && strstr(text_string(&ran.err), "heapstep: out of memory");
    if (ran.status == 0 ? !is_whole : !is_told || !is_harmless) {
        fail_msg("FAIL_%s=%d heapstep %s: status %d\n%s", mode, nth, command, ran.status,
                 text_string(&ran.err));
    }
    ran_free(&ran);
    return !is_told;
}

static void fail_allocations_of(const char *command, bool writes) {
    Ran whole = run_scarcely(command, writes, "FROM", 0);
    assert_int_equal(whole.status, 0);
    int nth = 1;
    for (; !survives(command, writes, "FROM", nth, whole.out.bytes); nth = next_to_fail(nth)) {
        survives(command, writes, "ONLY", nth, whole.out.bytes);
    }
    assert_true(nth > 1);
    ran_free(&whole);
}

static void any_allocation_may_fail(void **state) {
    (void)state;
    skip_unless_allocations_can_fail();
    for (size_t i = 0; i < COUNT_OF(PRINTERS); i++) {
        fail_allocations_of(PRINTERS[i], false);
    }
    for (size_t i = 0; i < COUNT_OF(WRITERS); i++) {
        fail_allocations_of(WRITERS[i], true);
    }
    fail_allocations_of("run '" HEAPSTEP_SOURCE "/scenarios/01-anatomy.heap'", false);
}

static Ran run_within(int kilobytes, const char *command) {
    return run_formatted("(ulimit -v %d; heapstep %s)", kilobytes, command);
}

/* From the least memory in which the program starts, up to enough for the command. */
static void any_limit_on_memory_may_be_reached(void **state) {
    (void)state;
    static const char *const HUNGRY[] = {"run sqlite --summary",
                                         "compare sqlite",
                                         "gen peaks --ops 50000",
                                         "duel first best",
                                         "export sqlite",
                                         "worksheet sqlite",
                                         "list",
                                         "help"};
    skip_unless_allocations_can_fail();
    int least = 1000;
    for (int status = 1; status != 0; least += 250) {
        assert_true(least < 100000);
        Ran ran = run_within(least, "--version");
        status = ran.status;
        ran_free(&ran);
    }
    for (size_t i = 0; i < COUNT_OF(HUNGRY); i++) {
        Ran ran = run_within(least, HUNGRY[i]);
        for (int spare = 128; ran.status != 0; spare *= 2) {
            assert_printed(&ran.err, "heapstep: out of memory");
            assert_int_equal(ran.status, 1);
            ran_free(&ran);
            ran = run_within(least + spare, HUNGRY[i]);
        }
        ran_free(&ran);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(output_to_a_full_disk_is_a_message),
        cmocka_unit_test(closed_output_is_a_message),
        cmocka_unit_test(a_closed_pipe_is_a_quiet_exit),
        cmocka_unit_test(a_file_that_does_not_fit_leaves_the_old_one),
        cmocka_unit_test(an_unreadable_file_is_refused),
        cmocka_unit_test(a_read_only_file_stays),
        cmocka_unit_test(any_allocation_may_fail),
        cmocka_unit_test(any_limit_on_memory_may_be_reached),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
