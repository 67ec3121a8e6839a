/* The commands in docs/traces.md really record a program, and heapstep replays what it did. */
#include "program.h"

static const char PROGRAM[] = "#include <stdlib.h>\n"
                              "int main(void) {\n"
                              "    char *a = malloc(100), *b = calloc(3, 8);\n"
                              "    a = realloc(a, 300);\n"
                              "    free(b);\n"
                              "    return !a;\n"
                              "}\n";

/* The first block of commands under a heading. */
static Text commands_under(const char *heading) {
    Text command = {0};
    text_addf(&command,
              "awk '$0 == \"%s\" { under = 1 } inside && /^```/ { exit } inside; "
              "under && /^```/ { inside = 1 }' '%s/docs/traces.md'",
              heading, HEAPSTEP_SOURCE);
    Ran ran = run_shell(command.bytes, "");
    text_free(&command);
    text_free(&ran.err);
    return ran.out;
}

static void expect_recording(const char *heading) {
    Text commands = commands_under(heading);
    assert_printed(&commands, "heapstep program.log");
    /* The page opens the screen; the test wants the figures. */
    Text script = {0};
    text_addf(&script,
              "set -e; cc -fno-builtin -x c -o program -\n"
              "heapstep() { '%s' run --json --summary --policy first \"$@\" |\n"
              "    jq -c '.summary | [.steps, .peak_live, .live]'; }\n%s",
              HEAPSTEP_PROGRAM, commands.bytes);
    expect_output(script.bytes, PROGRAM, "[4,324,300]\n");
    text_free(&script);
    text_free(&commands);
}

static void records_with_valgrind(void **state) {
    (void)state;
    skip_unless("command -v valgrind", "valgrind is not installed");
    expect_recording("### With valgrind");
}

static void records_with_mtrace(void **state) {
    (void)state;
    skip_unless("test -f \"$(cc -print-file-name=libc_malloc_debug.so.0)\"",
                "glibc 2.34 or later is not installed");
    expect_recording("### With mtrace");
}

static void records_with_ltrace(void **state) {
    (void)state;
    skip_unless("command -v ltrace", "ltrace is not installed");
    expect_recording("### With ltrace");
}

static void bundled_traces_are_listed_and_open_by_name(void **state) {
    (void)state;
    expect_output_with("heapstep list", "", "Bundled traces of real programs\n  bc  ");
    expect_output("heapstep run --json --summary -p first sqlite | jq .summary.live", "", "0\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(records_with_valgrind),
        cmocka_unit_test(records_with_mtrace),
        cmocka_unit_test(records_with_ltrace),
        cmocka_unit_test(bundled_traces_are_listed_and_open_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
