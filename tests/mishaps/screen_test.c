/* The screen, with a full disk, a file that cannot be read, and no memory. */
#include "mishaps/scarcity.h"
#include "screen/driving.h"
#include "support/scratch.h"
#include "support/text.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

static const char FILE_TEXT[] = "a = malloc(8)\n";

/* In the script, "$0" is the program and "$1" the scratch folder. */
static Terminal *open_in_shell(void **state, const char *script) {
    put_file(scratch_path(state, "f.heap"), FILE_TEXT);
    return open_screen(
        (Launch){.program = "/bin/sh", .arguments = {"-c", script, HEAPSTEP_PROGRAM, *state}});
}

static void a_full_disk_keeps_the_file_and_the_typing(void **state) {
    Terminal *terminal = open_in_shell(state, "cd \"$1\"; ulimit -f 0; exec \"$0\" f.heap");
    type_and_see(terminal, ":b = malloc(9)\r", "Inserted");
    type_and_see(terminal, "s\025f.heap\ry", "cannot save f.heap: File too large");
    type_and_see(terminal, "\025\re\025f.svg\r", "cannot write f.svg: File too large");
    type_and_see(terminal, "\025\rq", "What you typed is not saved");
    quit_with(terminal, "y");
    assert_file_holds(scratch_path(state, "f.heap"), FILE_TEXT);
    assert_int_equal(scratch_count(state), 1);
}

static void a_file_that_became_unreadable_is_not_reloaded(void **state) {
    Terminal *terminal = open_in_shell(
        state,
        "cd \"$1\"; chmod 755 .; cp \"$0\" .; as='setpriv --reuid=65534 --clear-groups "
        "--regid=65534'; [ $(id -u) != 0 ] && exec ./heapstep f.heap; chmod 644 f.heap;"
        "$as ./heapstep --version && exec $as ./heapstep f.heap; echo 'still root, so quit'");
    if (terminal_shows(terminal, "still root")) {
        terminal_close(terminal);
        print_message("root can read any file, and setpriv could not become another user\n");
        skip();
    }
    type_and_see(terminal, ":b = malloc(9)\r", "Inserted");
    assert_int_equal(chmod(scratch_path(state, "f.heap").text, 0), 0);
    type_and_see(terminal, "ry", "cannot open it: Permission denied");
    type_and_see(terminal, "q", "What you typed is not saved");
    quit_with(terminal, "y");
}

static Terminal *start_scarcely(const char *file, const char *mode, int nth, const char *setting) {
    char from[32];
    snprintf(from, sizeof from, "FAIL_%s=%d", mode, nth);
    return terminal_start(
        (Launch){.arguments = {file}, .environment = {"LD_PRELOAD=" SCARCE_MEMORY, from, setting}});
}

/* In heapstep's words, or in those of curses, which exits by itself. If just one allocation fails
 * as it looks for the terminal's description, curses says only that it found none. */
static bool blames_memory(Terminal *terminal) {
    return terminal_shows(terminal, "heapstep: out of memory") ||
           terminal_shows(terminal, "Out of memory") ||
           terminal_shows(terminal, "heapstep: TERM is");
}

/* True if the program came through. */
static bool ends_well_or_says_why(Terminal *terminal) {
    int status = terminal_wait_for_exit(terminal);
    if (status != 0 && (status != 1 || !blames_memory(terminal))) {
        terminal_print(terminal);
        fail_msg("status %d", status);
    }
    terminal_assert_restored(terminal);
    return status == 0;
}

static bool has_drawn_or_given_up(Terminal *terminal, const void *context) {
    (void)context;
    return terminal_shows(terminal, "quit") || blames_memory(terminal);
}

static bool opens_and_quits(const char *mode, int nth) {
    Terminal *terminal = start_scarcely("anatomy", mode, nth, NULL);
    terminal_wait_until(terminal, has_drawn_or_given_up, NULL, "a frame or a message");
    if (terminal_shows(terminal, "quit")) {
        terminal_type(terminal, "q");
    }
    bool has_quit = ends_well_or_says_why(terminal);
    terminal_close(terminal);
    return has_quit;
}

static void any_allocation_may_fail_as_the_screen_opens(void **state) {
    (void)state;
    skip_unless_allocations_can_fail();
    /* Evenly, as curses takes its memory in a few short bursts. */
    int stride = is_thorough() ? 1 : 17;
    for (int nth = 1; !opens_and_quits("FROM", nth); nth += stride) {
        opens_and_quits("ONLY", nth);
    }
}

static bool holds_typing(Path path) {
    char text[512] = {0};
    FILE *file = fopen(path.text, "r");
    size_t length = file ? fread(text, 1, sizeof text - 1, file) : 0;
    assert_true(file && fclose(file) == 0 && length);
    return strstr(text, "b = malloc(9)\nfree(b)\na = malloc(8)\n");
}

static void typing_is_saved_or_printed_when_memory_runs_out(void **state) {
    skip_unless_allocations_can_fail();
    Path path = scratch_path(state, "f.heap");
    Text keys = {0};
    text_addf(&keys, "\rs\025%s\ryq", path.text);
    bool has_quit = false;
    for (int nth = 1; !has_quit; nth = next_to_fail(nth)) {
        put_file(path, FILE_TEXT);
        Terminal *terminal = start_scarcely(path.text, "FROM", nth, "FAIL_AFTER_SIGNAL=1");
        terminal_wait_for(terminal, "quit");
        type_and_see(terminal, ":b = malloc(9)\r:free(b)", "free(b)");
        terminal_signal(terminal, SIGUSR1);
        terminal_type(terminal, keys.bytes);
        has_quit = ends_well_or_says_why(terminal);
        if (!holds_typing(path)) {
            assert_file_holds(path, FILE_TEXT);
            assert_true(terminal_shows(terminal, "at step 0: b = malloc(9)"));
            assert_true(terminal_shows(terminal, ": free(b)"));
        }
        assert_int_equal(scratch_count(state), 1);
        terminal_close(terminal);
    }
    text_free(&keys);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_full_disk_keeps_the_file_and_the_typing),
        scratch_test(a_file_that_became_unreadable_is_not_reloaded),
        cmocka_unit_test(any_allocation_may_fail_as_the_screen_opens),
        scratch_test(typing_is_saved_or_printed_when_memory_runs_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
