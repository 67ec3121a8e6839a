/* The docs' examples, run as they stand. Those that record a program have a test of their own. */
#include "cli/program.h"
#include "docs/pages.h"
#include "heap/rules.h"

#include <string.h>

/* What the examples take for granted. */
static const char SCENE[] = "set -e; printf 'a 0 8\\nf 0\\n' > trace.rep; echo 'RQ a 8 F' > "
                            "commands.txt; echo 'malloc(8)' > list\n";

static void expect_success(const char *name, const char *commands) {
    Text script = {0};
    text_addf(&script, "%s%s", SCENE, commands);
    Ran ran = run_shell(script.bytes, "");
    if (ran.status != 0) {
        fail_msg("%s: %s\n%s", name, commands, text_string(&ran.err));
    }
    ran_free(&ran);
    text_free(&script);
}

/* A word in capitals stands for something that the reader fills in. */
static bool has_placeholder(const char *command) {
    for (const char *at = command; *at && *at != '#'; at++) {
        if (strspn(at, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") >= 3 || strncmp(at, " N", 2) == 0) {
            return true;
        }
    }
    return false;
}

static bool is_complete(const char *command) {
    return strncmp(command, "heapstep ", 9) == 0 && strchr(command + 9, ' ') &&
           !has_placeholder(command);
}

static void run_blocks(const char *name, const char *page, void *count) {
    Text block = {0};
    for (const char *cursor = page; page_next(&cursor, "```sh\n", "```", &block);) {
        if (strncmp(block.bytes, "heapstep ", 9) == 0 && !has_placeholder(block.bytes)) {
            /* A converter that the reader may have is no part of the example's promise. */
            char *converter = strstr(block.bytes, "| rsvg-convert");
            if (converter) {
                *converter = '#';
            }
            expect_success(name, block.bytes);
            ++*(int *)count;
        }
    }
    for (const char *cursor = page; page_next(&cursor, "`heapstep ", "`", &block);) {
        Text command = {0};
        text_addf(&command, "heapstep %s", block.bytes);
        if (is_complete(command.bytes) && !strstr(command.bytes, "\\|")) {
            expect_success(name, command.bytes);
            ++*(int *)count;
        }
        text_free(&command);
    }
    text_free(&block);
}

static void every_command_runs(void **state) {
    (void)state;
    int count = 0;
    for_each_page(run_blocks, &count);
    assert_true(count >= 20);
}

static void compare_transcripts(const char *name, const char *page, void *count) {
    (void)name;
    Text block = {0};
    for (const char *cursor = page; page_next(&cursor, "```console\n$ ", "```", &block);) {
        char *output = strchr(block.bytes, '\n');
        *output++ = '\0';
        Text command = {0};
        text_addf(&command, "export LC_ALL=C.UTF-8; { %s; } 2>&1 || true", block.bytes);
        expect_output(command.bytes, "", output);
        text_free(&command);
        ++*(int *)count;
    }
    text_free(&block);
}

static void every_transcript_is_what_the_program_prints(void **state) {
    (void)state;
    int count = 0;
    for_each_page(compare_transcripts, &count);
    assert_true(count >= 4);
}

static void open_scenarios(const char *name, const char *page, void *count) {
    Text block = {0};
    const char *fences[] = {"```heap\n", strcmp(name, "docs/scenarios.md") == 0 ? "```c\n" : NULL};
    for (int i = 0; i < 2 && fences[i]; i++) {
        for (const char *cursor = page; page_next(&cursor, fences[i], "```", &block);) {
            expect_output_with("heapstep run -", block.bytes, "peak live");
            ++*(int *)count;
        }
    }
    text_free(&block);
}

static void every_scenario_opens_without_a_warning(void **state) {
    (void)state;
    int count = 0;
    for_each_page(open_scenarios, &count);
    assert_true(count >= 3);
}

static void the_table_of_dumps_is_true(void **state) {
    (void)state;
    Text page = page_read("docs/commands.md");
    Text table = {0};
    Text layout = {0};
    Text dump = {0};
    const char *cursor = page.bytes;
    assert_true(page_next(&cursor, "| Layout | Dump |", "\n\n", &table));
    int rows = 0;
    for (cursor = table.bytes; page_next(&cursor, "\n| `", "`", &layout); rows++) {
        Text command = {0};
        assert_true(page_next(&cursor, "`", "`", &dump));
        text_addf(&command, "heapstep run - --dump -r 64 --lane %s", layout.bytes);
        expect_output_with(command.bytes, "malloc(8)", dump.bytes);
        text_free(&command);
    }
    assert_int_equal(rows, trait_choice_count(TRAIT_LAYOUT));
    text_free(&dump);
    text_free(&layout);
    text_free(&table);
    text_free(&page);
}

#define DOCS "'" HEAPSTEP_SOURCE "/docs/"

static void the_comparisons_are_those_that_the_program_prints(void **state) {
    (void)state;
    expect_output("sed -n 's/^\\$ //p' " DOCS "comparing.md' > commands; . ./commands > shown;"
                  "sed 's/±/~/g' " DOCS "comparing.md' > page;"
                  "test -s shown && ! grep -Fxvf page shown",
                  "", "");
    expect_output("HEAPSTEP='" HEAPSTEP_PROGRAM "' '" HEAPSTEP_SOURCE "/scripts/policy-tables' > t"
                  "&& test -s t && ! grep -Fxvf " DOCS "policies.md' t",
                  "", "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_comparisons_are_those_that_the_program_prints),
        cmocka_unit_test(every_command_runs),
        cmocka_unit_test(every_transcript_is_what_the_program_prints),
        cmocka_unit_test(every_scenario_opens_without_a_warning),
        cmocka_unit_test(the_table_of_dumps_is_true),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
