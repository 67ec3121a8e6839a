/* The progress line. Each task is held up by its input, so none depends on speed. */
#include "terminal/terminal.h"

#include <signal.h>
#include <string.h>

/* More than a chunk of comments at a time, ten times a second. */
#define TRICKLE "yes '#' 2>/dev/null | head -40000 && sleep 0.1"
#define ENDLESS_INPUT "while " TRICKLE "; do :; done | "
#define SLOW_INPUT "{ for i in 1 2 3 4 5 6 7 8 9; do " TRICKLE "; done; cat; } | "

static Terminal *start_shell(const char *command, const char *input, const char *variable) {
    return terminal_start((Launch){.program = "/bin/sh",
                                   .arguments = {"-c", command, HEAPSTEP_PROGRAM},
                                   .environment = {variable},
                                   .input = input});
}

static void ctrl_c_ends_a_load_and_wipes_its_line(void **state) {
    (void)state;
    /* The shell outlives the signal, so that it ends only after the program. */
    Terminal *terminal = start_shell("trap : INT; " ENDLESS_INPUT "\"$0\" -", "", NULL);
    terminal_wait_for(terminal, "Reading: ");
    terminal_type(terminal, "\x03");
    assert_int_equal(terminal_wait_for_exit(terminal), 128 + SIGINT);
    terminal_wait_until_gone(terminal, "Reading");
    terminal_assert_restored(terminal);
    terminal_close(terminal);
}

static void the_line_makes_way_for_a_message(void **state) {
    (void)state;
    Terminal *terminal = start_shell(SLOW_INPUT "\"$0\" run -", "free(p)", NULL);
    assert_int_equal(terminal_wait_for_exit(terminal), 2);
    terminal_wait_for(terminal, "never assigned");
    assert_non_null(strstr(terminal_raw(terminal), "Reading: "));
    assert_int_equal(terminal_find(terminal, "<stdin>").column, 0);
    assert_false(terminal_shows(terminal, "Reading"));
    terminal_close(terminal);
}

static void a_replay_shows_its_lane_and_makes_way_for_output(void **state) {
    (void)state;
    Terminal *terminal = start_shell(SLOW_INPUT "\"$0\" run - --summary -p first,best",
                                     "region grow; p[1..2000] = malloc(8)", NULL);
    assert_int_equal(terminal_wait_for_exit(terminal), 0);
    terminal_wait_for(terminal, "blocks visited");
    assert_non_null(strstr(terminal_raw(terminal), "Replaying lane 1 of 2"));
    assert_false(terminal_shows(terminal, "Replaying"));
    terminal_close(terminal);
}

static void assert_no_progress(const char *command, const char *variable) {
    Terminal *terminal = start_shell(command, "malloc(8)", variable);
    assert_int_equal(terminal_wait_for_exit(terminal), 0);
    terminal_wait_for(terminal, "+ 256");
    assert_null(strchr(terminal_raw(terminal), '\033'));
    terminal_close(terminal);
}

static void only_a_terminal_that_can_wipe_it_gets_the_line(void **state) {
    (void)state;
    assert_no_progress(SLOW_INPUT "\"$0\" run - --dump 2>&1 | cat", NULL);
    assert_no_progress(SLOW_INPUT "\"$0\" run - --dump", "TERM=dumb");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ctrl_c_ends_a_load_and_wipes_its_line),
        cmocka_unit_test(the_line_makes_way_for_a_message),
        cmocka_unit_test(a_replay_shows_its_lane_and_makes_way_for_output),
        cmocka_unit_test(only_a_terminal_that_can_wipe_it_gets_the_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
