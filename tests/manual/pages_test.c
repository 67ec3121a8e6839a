/* The manual pages: what they hold, and that text stays text in them. */
#include "cli/program.h"
#include "manual/template.h"

#define PAGES "'" HEAPSTEP_SHARE "/heapstep.1' '" HEAPSTEP_SHARE "/heapstep-scenario.5'"
#define RENDER "mandoc -Tascii -Owidth=1000 " PAGES " | sed 's/.\b//g' | tr -s ' ' > pages; "

static void expect_roff(const char *markdown, const char *expected) {
    Text out = {0};
    Text problem = {0};
    assert_true(template_fill("@MARKDOWN@\n", markdown, &out, &problem));
    assert_string_equal(text_string(&out), expected);
    text_free(&out);
}

static void text_never_becomes_a_request(void **state) {
    (void)state;
    expect_roff(".so \\fB 'a' -x ×\n", "\\&.so \\efB \\(aqa\\(aq \\-x \\[u00D7]\n");
    expect_roff("```\n.a\n\n'b\n```\n", ".RS 2n\n.EX\n\\&.a\n\n\\(aqb\n.EE\n.RE\n");
}

static void markdown_becomes_sections(void **state) {
    (void)state;
    expect_roff("# Title\n\nOne\n`p[0]`.\n\n## Two words\n\n**b** [c](#d) [e](f.md#g) [h]\n\n"
                "- i\n  j\n- k\n",
                "One \\fBp[0]\\fR.\n.SH \"TWO WORDS\"\n\\fBb\\fR c e (\\fIf.md\\fR) [h]\n"
                ".IP \\(bu 2n\ni j\n.IP \\(bu 2n\nk\n");
}

static void only_a_wide_column_wraps(void **state) {
    (void)state;
    expect_roff("| A | B |\n|---|---|\n| `a\\|b` | a cell that is too long for a line |\n",
                ".TS\nallbox;\nl lx .\n\\&\\fIA\\fR\tT{\n\\&\\fIB\\fR\nT}\n"
                "\\&\\fBa\\fR\\fB|\\fR\\fBb\\fR\\fR\tT{\n"
                "\\&a cell that is too long for a line\\fR\nT}\n.TE\n.sp\n");
}

static void an_unknown_mark_is_refused(void **state) {
    (void)state;
    Text out = {0};
    Text problem = {0};
    assert_false(template_fill("${a[@]} @OPTION@", "", &out, &problem));
    assert_string_equal(text_string(&problem), "there is no part called @OPTION@");
    text_free(&out);
    text_free(&problem);
}

static void the_formatters_find_no_fault(void **state) {
    (void)state;
    skip_unless("command -v mandoc && command -v groff", "mandoc or groff is not installed");
    expect_output("mandoc -Tlint -Wwarning " PAGES, "", "");
    expect_output("for page in " PAGES "; do groff -t -man -ww -z -Tutf8 \"$page\"; done", "", "");
}

static void all_that_the_program_lists_is_in_the_pages(void **state) {
    (void)state;
    skip_unless("command -v mandoc", "mandoc is not installed");
    expect_output(RENDER "{ heapstep list | grep '^ ';"
                         "  for command in $(heapstep -h | sed -n '1,/^$/s/^  heapstep //p' |"
                         "                   grep -o '^[a-z]*'); do"
                         "    heapstep help $command | grep -oE -e '^ +(-., )?--[a-z-]+'"
                         "                                      -e '^  heapstep( [^ ]+)*';"
                         "  done; } | tr -s ' ' | sort -u > wanted;"
                         "[ $(wc -l < wanted) -gt 100 ] || echo too few;"
                         "tr -d '\\n' < pages > line;"
                         "while read -r part; do grep -qF -e \"$part\" line || echo \"$part\";"
                         "done < wanted",
                  "", "");
    expect_output_with(RENDER "cat pages", "", "f F next, previous failure");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_never_becomes_a_request),
        cmocka_unit_test(markdown_becomes_sections),
        cmocka_unit_test(only_a_wide_column_wraps),
        cmocka_unit_test(an_unknown_mark_is_refused),
        cmocka_unit_test(the_formatters_find_no_fault),
        cmocka_unit_test(all_that_the_program_lists_is_in_the_pages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
