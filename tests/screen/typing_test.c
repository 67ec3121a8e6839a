/* Typing, undoing, saving and reloading, as a teacher does them. */
#include "screen/driving.h"
#include "support/scratch.h"

#include <stdio.h>

static const char LESSON[] = "# mine\npolicy first\na = malloc(8)\nb = malloc(8)\nfree(a)\n";
static const char TYPED[] =
    "region 256\nlane tags/first\n\na = malloc(8)\nb = malloc(8)\nfree(b)\nfree(a)\n";

static Terminal *open_and_type(void **state) {
    Terminal *terminal = open_at_home(state, "a.heap", LESSON, 120);
    type_and_see(terminal, ":free(b)\r", "step 3 of 4");
    return terminal;
}

static void a_line_is_inserted_undone_and_recalled(void **state) {
    Terminal *terminal = open_and_type(state);
    assert_true(terminal_shows(terminal, "4 free(a)"));
    type_and_see(terminal, "u", "step 2 of 3");
    type_and_see(terminal, ":", "Esc cancels");
    press_and_see(terminal, VTERM_KEY_UP, ": free(b)");
    type_and_see(terminal, "; free(b)\r", "Double free");
    type_and_see(terminal, "U", "step 2 of 3");
    type_and_see(terminal, "u", "step 4 of 5");
    type_and_see(terminal, "uu", "Nothing to undo");
    quit_with(terminal, "q");
}

static void a_mistake_is_marked_and_mended_in_place(void **state) {
    Terminal *terminal = open_at_home(state, "a.heap", LESSON, 120);
    type_and_see(terminal, ":куча = aloc(8)\r", "did you mean 'alloc'?");
    assert_true(cell_of(terminal, 23, "oc(8)").underline);
    assert_false(cell_of(terminal, 23, "куча").underline);
    assert_true(terminal_shows(terminal, "step 2 of 3"));
    type_and_see(terminal, "\x04mal\r", "3 куча = malloc(8)");
    type_and_see(terminal, ":half a thought", "thought");
    terminal_type(terminal, "\x1b");
    terminal_wait_until_gone(terminal, "thought");
    type_and_see(terminal, ":\x10", ": half a thought");
    quit_with(terminal, "\x15\rqy");
}

static void pasted_lines_are_statements_and_never_keys(void **state) {
    Terminal *terminal = open_at_home(state, "a.heap", LESSON, 120);
    type_and_see(terminal, "\x1b[200~q = malloc(1); // one\r\r\tu = malloc(2);\r\x1b[201~",
                 "step 4 of 5");
    type_and_see(terminal, "\x1b[200~fre(q)\rfree(u)\x1b[201~", ": fre(q);free(u)");
    assert_true(terminal_shows(terminal, "step 4 of 5"));
    quit_with(terminal, "\x15\rqy");
}

static void an_empty_heap_takes_statements(void **state) {
    (void)state;
    Terminal *terminal = open_screen((Launch){0});
    terminal_press(terminal, VTERM_KEY_END);
    type_and_see(terminal, "kkk", "Start from nothing"); /* up past the traces */
    type_and_see(terminal, "\r:a = malloc(8)\r", "step 1 of 1");
    type_and_see(terminal, ":layout csapp\r:write(a, 20)\r", "Overflow of 12 B");
    press_and_see(terminal, VTERM_KEY_RIGHT, ": type  u undo  s save");
    type_and_see(terminal, "r", "no file to reload");
    type_and_see(terminal, "o\r", "not saved");
    type_and_see(terminal, "n", "An empty heap");
    quit_with(terminal, "qy");
}

static void quitting_asks_and_can_save_first(void **state) {
    Terminal *terminal = open_and_type(state);
    type_and_see(terminal, "q", "Quit anyway?");
    type_and_see(terminal, "qq\rn", "q quit");
    type_and_see(terminal, "qs", "a-changed.heap");
    quit_with(terminal, "\r");
    assert_file_holds(scratch_path(state, "a-changed.heap"), TYPED);
    assert_file_holds(scratch_path(state, "a.heap"), LESSON);
}

static void saving_asks_before_it_overwrites(void **state) {
    Terminal *terminal = open_and_type(state);
    type_and_see(terminal, "s\x15~/none/b\r", "No such file or directory");
    type_and_see(terminal, "\x15~/b\r", "Saved");
    assert_file_holds(scratch_path(state, "b.heap"), TYPED);
    type_and_see(terminal, "s\x15~/./a.heap\r", "Overwrite it? Its comments");
    type_and_see(terminal, "n", "save as ~/./a.heap");
    assert_file_holds(scratch_path(state, "a.heap"), LESSON);
    type_and_see(terminal, "\ry", "Saved");
    assert_file_holds(scratch_path(state, "a.heap"), TYPED);
    assert_int_equal(scratch_count(state), 2);
    quit_with(terminal, "q");
}

static void lanes_changed_by_keys_are_saved(void **state) {
    Terminal *terminal = open_at_home(state, "a.heap", LESSON, 120);
    type_and_see(terminal, "als\r", "Saved");
    assert_file_holds(scratch_path(state, "a-changed.heap"),
                      "region 256\nlane tags/first\nlane lockbyte/next\n\n"
                      "a = malloc(8)\nb = malloc(8)\nfree(a)\n");
    quit_with(terminal, "q");
}

static void reloading_keeps_the_step_and_survives_a_broken_file(void **state) {
    Terminal *terminal = open_and_type(state);
    put_file(scratch_path(state, "a.heap"), "a = malloc(8)\nb = maloc(8)\n");
    type_and_see(terminal, "r", "Reload anyway?");
    type_and_see(terminal, "y", "a.heap:2:5: unknown function 'maloc'");
    assert_true(terminal_shows(terminal, "step 3 of 4"));
    put_file(scratch_path(state, "a.heap"), "p[1..7] = malloc(8)\n");
    type_and_see(terminal, "ry", "step 3 of 7");
    quit_with(terminal, "q");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_line_is_inserted_undone_and_recalled),
        scratch_test(a_mistake_is_marked_and_mended_in_place),
        scratch_test(pasted_lines_are_statements_and_never_keys),
        cmocka_unit_test(an_empty_heap_takes_statements),
        scratch_test(quitting_asks_and_can_save_first),
        scratch_test(saving_asks_before_it_overwrites),
        scratch_test(lanes_changed_by_keys_are_saved),
        scratch_test(reloading_keeps_the_step_and_survives_a_broken_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
