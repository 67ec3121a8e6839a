/* Bad input gets its place, its cause and what to write instead. */
#include "scenario/reading.h"
#include "support/random.h"

#include <string.h>

static void a_report_shows_the_line_and_a_caret(void **state) {
    (void)state;
    assert_refused(
        "# one\r\n\tä = maloc(8)\r\n",
        "t:2:6: unknown function 'maloc'\n   ä = maloc(8)\n       ^\n  did you mean 'malloc'?\n");
}

static void a_long_line_is_cut_around_the_fault(void **state) {
    (void)state;
    Text text = repeated("malloc(", "1 + ", 100, "x");
    Text tail = repeated(text.bytes, " + 1", 100, ")");
    Diagnostic diagnostic = {0};
    assert_null(scenario_parse(tail.bytes, tail.length, "t", &diagnostic));
    assert_int_equal(diagnostic.column, 408);
    assert_in_range(diagnostic.excerpt.length, 40, 78);
    assert_int_equal(diagnostic.excerpt.bytes[diagnostic.caret_cells], 'x');
    diagnostic_free(&diagnostic);
    text_free(&tail);
    text_free(&text);
}

static void names_the_construct(void **state) {
    (void)state;
    assert_refused("for (int i = 0; i < 3; i++) {", "loops are not supported");
    assert_refused("while (1) malloc(1);", "write a range");
    assert_refused("if (1) malloc(1);", "conditions ('if', 'switch') are not supported");
    assert_refused("#ifdef BIG", "conditional compilation is not supported");
    assert_refused("struct node { int x; };", "structs are not supported");
    assert_refused("malloc(sizeof(struct node))", "structs are not supported");
    assert_refused("malloc(sizeof(Node))", "does not know the size of 'Node'");
    assert_refused("int *p = malloc(sizeof *p);", "'sizeof *p' is not supported");
    assert_refused("int main(void) {", "functions cannot be declared or defined");
    assert_refused("#define TWICE(n) n * 2", "macros with parameters");
    assert_refused("printf(\"hi\");", "say TEXT");
    assert_refused("p = new int;", "C++'s new and delete");
    assert_refused("double x = 2;", "floating-point");
    assert_refused("free(malloc(1))", "a call inside an expression");
}

static void refuses_access_to_payloads(void **state) {
    (void)state;
    assert_refused("p = malloc(8); *p = 1;", "a block's bytes");
    assert_refused("p = malloc(8); p[0] = 1;", "a block's bytes");
    assert_refused("p = malloc(8); free *p;", "expected '(' after free");
    assert_refused("p = malloc(8); p->next = NULL;", "struct members");
    assert_refused("p = malloc(8); free(&p[1]);", "as in p + 8");
}

static void keeps_pointers_and_numbers_apart(void **state) {
    (void)state;
    assert_refused("p = malloc(8); malloc(p)", "expected a size, not a pointer");
    assert_refused("free(9)", "expected a pointer, not a number");
    assert_refused("p = malloc(8); malloc(p - p)", "only have a number added");
    assert_refused("p = malloc(8); p = free(p)", "free returns no pointer");
    assert_refused("int ok = check(0); malloc(ok)", "differs from lane to lane");
    assert_refused("char region[9]; free(region)", "is an array");
    assert_refused("int *p; free(p)", "'p' was never assigned");
}

static void suggests_near_misses(void **state) {
    (void)state;
    assert_refused("polcy first", "did you mean 'policy'?");
    assert_refused("sya it's here", "did you mean 'say'?");
    assert_refused("policy first, bset", "t:1:15: unknown policy 'bset'");
    assert_refused("layout csap", "did you mean 'csapp'?");
    assert_refused("malloc(1) using wrost", "did you mean 'worst'?");
    assert_refused("malloc(1) usng best", "did you mean 'using'?");
    assert_refused("malloc(sizeof(itn))", "did you mean 'int'?");
    assert_refused("buffer = malloc(1); free(bufer)", "did you mean 'buffer'?");
    assert_refused("p[2..4] = malloc(1); free(p[5])", "p[2..4]");
    assert_refused("policy = best", "write policy best");
}

static void an_unfinished_statement_is_blamed_on_its_own_line(void **state) {
    (void)state;
    assert_refused("a = malloc(8\nb = malloc(4)", "t:1:13: expected ')' before the end");
    assert_refused("a =\nb = malloc(4)", "t:1:4: expected a value before the end");
    assert_refused("malloc(1)\n/* open\nmalloc(2)", "t:2:1: this comment is never closed");
    assert_refused("calloc(4)", "write calloc(COUNT, SIZE)");
    assert_refused("malloc(4, 2)", "too many arguments");
    assert_refused("free(0) using best", "takes no policy");
}

static void spells_out_odd_characters(void **state) {
    (void)state;
    assert_refused("malloc(8 \u00b1 1)", "(U+00B1)");
    assert_refused("\u2022 p = malloc(1)", "(U+2022)");
    assert_refused("\x1b[2J", "not '^['");
    assert_refused("\x1b[31mmalloc(1)", "colour codes");
}

static void assert_refused_long(const char *before, const char *piece, size_t times,
                                const char *report) {
    Text text = repeated(before, piece, times, "");
    assert_refused(text.bytes, report);
    text_free(&text);
}

static void stops_at_each_limit(void **state) {
    (void)state;
    assert_refused("p[0..99999999999] = malloc(1)", "t:1:3: too many steps");
    assert_refused("malloc(0..SIZE_MAX)", "too many steps");
    assert_refused("malloc(1); p[1..50000000] = malloc(1)", "too many steps");
    assert_refused("p[0..99999999] = NULL", "too many captions and bindings");
    assert_refused("void *p[99999999] = {NULL};", "too many captions and bindings");
    assert_refused_long("malloc", "(", 200000, "nested too deeply");
    assert_refused_long("malloc(", "~", 200000, "nested too deeply");
    assert_refused_long("", "a = ", 200000, "nested too deeply");
    assert_refused_long("free(", "n", NAME_LONGEST + 1, "this name is too long");
    assert_refused_long("\n#", "-", LINE_LONGEST, "t:2:1: this line is too long");
    assert_refused_long("", "lane tags\n", MOST_LANES + 1, "t:1025:6: too many lanes");
}

/* With the sanitizers on, this also shows that no half-written text is read out of bounds. */
static void any_jumble_of_tokens_is_read_or_refused_with_a_place(void **state) {
    (void)state;
    static const char *const TOKENS[] = {
        "p",    "q",     "=",    "=",           "malloc",  "free",   "realloc", "(",
        "(",    ")",     ")",    "[",           "]",       "..",     "by",      "3",
        "0x",   "1.5K",  ",",    ";",           "\n",      " ",      " ",       "*",
        "+",    "-",     "int",  "char",        "struct",  "sizeof", "say",     "region",
        "lane", "using", "{",    "}",           "#define", "/*",     "*/",      "\\",
        ":",    "\xc3",  "NULL", "memory_init", "a 1",     "f -",
    };
    Random random = {1};
    for (int round = 0; round < 100000; round++) {
        Text text = repeated(round % 2 ? "p = malloc(1);" : "", "", 0, "");
        for (int count = round % 12; count >= 0; count--) {
            text_add(&text, TOKENS[random_below(&random, COUNT_OF(TOKENS))]);
        }
        Diagnostic diagnostic = {0};
        Scenario *scenario = scenario_parse(text.bytes, text.length, "t", &diagnostic);
        bool is_blank = strspn(text.bytes, " \n") == text.length;
        if (!scenario && !is_blank && (diagnostic.line == 0 || diagnostic.message.length == 0)) {
            fail_msg("no place or cause for: %s", text.bytes);
        }
        scenario_free(scenario);
        diagnostic_free(&diagnostic);
        text_free(&text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_report_shows_the_line_and_a_caret),
        cmocka_unit_test(a_long_line_is_cut_around_the_fault),
        cmocka_unit_test(names_the_construct),
        cmocka_unit_test(refuses_access_to_payloads),
        cmocka_unit_test(keeps_pointers_and_numbers_apart),
        cmocka_unit_test(suggests_near_misses),
        cmocka_unit_test(an_unfinished_statement_is_blamed_on_its_own_line),
        cmocka_unit_test(spells_out_odd_characters),
        cmocka_unit_test(stops_at_each_limit),
        cmocka_unit_test(any_jumble_of_tokens_is_read_or_refused_with_a_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
