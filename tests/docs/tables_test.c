/* The docs' tables and links, held against the program's own tables and the files that exist. */
#include "cli/program.h"
#include "docs/pages.h"
#include "scenario/bundled.h"
#include "support/slice.h"
#include "tui/actions/actions.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define DOCS "'" HEAPSTEP_SOURCE "/docs'"

static void add_key_row(KeyHint hint, Text *out) {
    if (!hint.keys) {
        text_addf(out, "| **%s** | |\n", hint.label);
        return;
    }
    text_add(out, "| `");
    for (const char *letter = hint.keys; *letter; letter++) {
        text_add_bytes(out, *letter == ' ' ? "` `" : letter, *letter == ' ' ? 3 : 1);
    }
    text_addf(out, "` | %s |\n", hint.label);
}

static void the_table_of_keys_is_the_programs(void **state) {
    (void)state;
    KeyHints hints = help_hints();
    Text expected = {0};
    for (size_t i = 0; i < hints.count; i++) {
        add_key_row(hints.items[i], &expected);
    }
    Text page = page_read("docs/screen.md");
    Text table = {0};
    text_add(&page, "\n\n");
    const char *cursor = page.bytes;
    assert_true(page_next(&cursor, "| Keys | What they do |\n|---|---|\n", "\n\n", &table));
    text_add(&table, "\n");
    assert_string_equal(table.bytes, expected.bytes);
    text_free(&table);
    text_free(&page);
    text_free(&expected);
    free(hints.items);
}

static void the_tables_have_every_command_and_option_and_no_other(void **state) {
    (void)state;
    expect_output("heapstep --help | sed -n '/^Examples/q; s/^  heapstep \\([a-z]*\\) .*/\\1/p' | "
                  "sort > commands;"
                  "sed -n 's/^| `heapstep \\([a-z][a-z]*\\).*/\\1/p' " DOCS
                  "/commands.md | sort | diff commands -;"
                  "for command in '' $(cat commands); do heapstep $command --help; done |"
                  "sed -n 's/^  \\(-., \\|    \\)\\(--[a-z-]*\\).*/\\2/p' | sort -u > options; "
                  "test -s options &&"
                  "cat " DOCS "/*.md | grep '^| `-' | cut -d '|' -f 2 | grep -o -e "
                  "'--[a-z][a-z-]*' | sort -u | diff options -",
                  "", "");
}

static void expect_named(const char *name, const char *word) {
    Text page = page_read(name);
    Text quoted = {0};
    text_addf(&quoted, "`%s`", word);
    if (!strstr(page.bytes, quoted.bytes)) {
        fail_msg("%s does not name %s", name, quoted.bytes);
    }
    text_free(&quoted);
    text_free(&page);
}

static void every_choice_and_lesson_has_its_place(void **state) {
    (void)state;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        for (int choice = 0; choice < trait_choice_count(trait); choice++) {
            expect_named("docs/allocators.md", trait_choice(trait, choice)->name);
            expect_named("docs/commands.md", trait_choice(trait, choice)->name);
            expect_named("docs/scenarios.md", trait_choice(trait, choice)->name);
        }
    }
    for (size_t i = 0; i < bundled_count(); i++) {
        expect_named("docs/teaching.md", bundled_at(i)->name);
    }
}

/* Anchors are made from headings as on GitHub. */
static bool has_anchor(const char *page, const char *anchor) {
    Text heading = {0};
    bool has = false;
    for (const char *cursor = page; !has && page_next(&cursor, "## ", "\n", &heading);) {
        char *kept = heading.bytes;
        for (const char *letter = heading.bytes; *letter; letter++) {
            if (!strchr("`:?,.'()/", *letter)) {
                *kept++ = *letter == ' ' ? '-' : lower_case(*letter);
            }
        }
        *kept = '\0';
        has = strcmp(heading.bytes, anchor) == 0;
    }
    text_free(&heading);
    return has;
}

static void check_link(const char *name, char *target) {
    char *anchor = strchr(target, '#');
    if (anchor) {
        *anchor++ = '\0';
    }
    Text path = {0};
    text_addf(&path, "%s/%s%s", HEAPSTEP_SOURCE, *target && strchr(name, '/') ? "docs/" : "",
              *target ? target : name);
    if (access(path.bytes, R_OK) != 0) {
        fail_msg("%s links to %s, which does not exist", name, target);
    }
    Text page = anchor ? page_read(path.bytes + sizeof HEAPSTEP_SOURCE) : (Text){0};
    if (anchor && !has_anchor(page.bytes, anchor)) {
        fail_msg("%s links to %s#%s, which is no heading", name, target, anchor);
    }
    text_free(&page);
    text_free(&path);
}

static void check_links(const char *name, const char *page, void *readme) {
    Text target = {0};
    for (const char *cursor = page; page_next(&cursor, "](", ")", &target);) {
        if (strncmp(target.bytes, "http", 4) != 0) {
            check_link(name, target.bytes);
        }
    }
    if (strchr(name, '/') && !strstr(readme, name)) {
        fail_msg("the README does not list %s", name);
    }
    text_free(&target);
}

static void every_link_leads_somewhere_and_every_page_is_listed(void **state) {
    (void)state;
    Text readme = page_read("README.md");
    for_each_page(check_links, readme.bytes);
    text_free(&readme);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_table_of_keys_is_the_programs),
        cmocka_unit_test(the_tables_have_every_command_and_option_and_no_other),
        cmocka_unit_test(every_choice_and_lesson_has_its_place),
        cmocka_unit_test(every_link_leads_somewhere_and_every_page_is_listed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
