/* Folders depend one way only, and the script that says so can tell when they do not. */
#include "cli/program.h"

#define CHECK "'" HEAPSTEP_SOURCE "/scripts/check-layers'"
#define EMPTY_TREE "mkdir heap support scenario replay study view tui cli; "

static void the_source_keeps_to_its_layers(void **state) {
    (void)state;
    expect_output(CHECK, "", "");
}

static void each_kind_of_breach_is_named(void **state) {
    (void)state;
    expect_output_with(EMPTY_TREE "cat > replay/a.c; ! " CHECK " . 2>&1",
                       "#include \"view/cells/grid.h\"\n", "cannot use a later folder");
    expect_output_with(EMPTY_TREE "cat > heap/a.c; ! " CHECK " . 2>&1", "#include <stdio.h>\n",
                       "neither malloc nor stdio");
    expect_output_with(EMPTY_TREE "cat > view/a.c; ! " CHECK " . 2>&1", "#include <curses.h>\n",
                       "knows curses");
    expect_output_with(EMPTY_TREE "mkdir misc; ! " CHECK " . 2>&1", "",
                       "no place among the layers");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_source_keeps_to_its_layers),
        cmocka_unit_test(each_kind_of_breach_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
