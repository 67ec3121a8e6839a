/* The prompt's line: editing keys and recall. */
#include "testing.h"
#include "tui/line.h"

#include <locale.h>
#include <string.h>

/* `expected` has a '|' at the cursor. */
static void press(Line *line, Key key, const char *expected) {
    assert_true(line_edit(line, key));
    Text shown = {0};
    const char *text = text_string(&line->text);
    text_addf(&shown, "%.*s|%s", (int)line->cursor, text, text + line->cursor);
    assert_string_equal(shown.bytes, expected);
    text_free(&shown);
}

static void the_usual_keys_edit(void **state) {
    (void)state;
    Line line = {0};
    press(&line, BACKSPACE, "|");
    press(&line, DELETE, "|");
    line_set(&line, "a = maloc(8)");
    press(&line, RIGHT, "a = maloc(8)|");
    line_go_to_column(&line, 8);
    press(&line, 'l', "a = mall|oc(8)");
    press(&line, CONTROL('K'), "a = mall|");
    press(&line, CONTROL('W'), "a = |");
    press(&line, CONTROL('W'), "a |");
    press(&line, HOME, "|a ");
    press(&line, LEFT, "|a ");
    press(&line, TAB, " |a ");
    press(&line, CONTROL('U'), "|a ");
    press(&line, CONTROL('D'), "| ");
    press(&line, END, " |");
    assert_false(line_edit(&line, PAGE_UP));
    assert_false(line_edit(&line, CONTROL('G')));
    line_free(&line);
}

static void a_letter_is_never_cut(void **state) {
    (void)state;
    Line line = {0};
    line_set(&line, "ž堆e\u0301");
    press(&line, LEFT, "ž堆|e\u0301");
    press(&line, BACKSPACE, "ž|e\u0301");
    press(&line, U'ї', "žї|e\u0301");
    press(&line, DELETE, "žї|");
    line_free(&line);
}

static void recall_keeps_the_draft_and_skips_repeats(void **state) {
    (void)state;
    static const char *const TYPED[] = {"one", "two", "two", ""};
    Recall recall = {0};
    Line line = {.recall = &recall};
    for (size_t i = 0; i < COUNT_OF(TYPED); i++) {
        line_set(&line, TYPED[i]);
        line_remember(&line);
    }
    press(&line, 'x', "x|");
    press(&line, DOWN, "x|");
    press(&line, UP, "two|");
    press(&line, UP, "one|");
    press(&line, UP, "one|");
    press(&line, DOWN, "two|");
    press(&line, DOWN, "x|");
    line_free(&line);
    recall_free(&recall);
}

int main(void) {
    setlocale(LC_ALL, "C.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_usual_keys_edit),
        cmocka_unit_test(a_letter_is_never_cut),
        cmocka_unit_test(recall_keeps_the_draft_and_skips_repeats),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
