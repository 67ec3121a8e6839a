/* Files in the encodings that editors save. */
#include "program.h"
#include "support/alloc.h"

#include <string.h>

#define SHOW "LC_ALL=C.UTF-8 heapstep run"

/* Saves `text` by a shell filter, and expects a clean file's output, from a file and a pipe. */
static void expect_same(const char *text, const char *filter, const char *options) {
    Ran clean = run_shell("cat >f; " SHOW " f; " SHOW " - <f", text);
    Text command = {0};
    text_addf(&command, "{ %s; } >f; " SHOW " f %s; cat f | " SHOW " - %s", filter, options,
              options);
    assert_int_equal(clean.status, 0);
    expect_output(command.bytes, text, clean.out.bytes);
    text_free(&command);
    ran_free(&clean);
}

static void every_form_of_unicode_reads_the_same(void **state) {
    (void)state;
    static const char *const FILTERS[] = {
        "printf '\\357\\273\\277'; cat",
        "printf '\\377\\376'; iconv -f UTF-8 -t UTF-16LE",
        "printf '\\376\\377'; iconv -f UTF-8 -t UTF-16BE",
        "printf '\\377\\376\\0\\0'; iconv -f UTF-8 -t UTF-32LE",
        "printf '\\0\\0\\376\\377'; iconv -f UTF-8 -t UTF-32BE",
        "iconv -f UTF-8 -t UTF-16LE",
        "iconv -f UTF-8 -t UTF-16BE",
        "iconv -f UTF-8 -t UTF-32BE",
        "tr '\\n' '\\r' | iconv -f UTF-8 -t UTF-16LE",
        "awk '{ printf \"%s\\r\\n\", $0 }'; printf '\\032'",
    };
    for (size_t i = 0; i < COUNT_OF(FILTERS); i++) {
        expect_same("title Купа 一 😀\nsay שלום\nkôň = malloc(8)\nfree(kôň)", FILTERS[i], "");
        expect_same("100\n1\n2\n1\na 0 16\nf 0\n", FILTERS[i], "");
    }
    expect_same("a = malloc(8)\u2028free(a)", "sed 's/\u2028/\u2029/'", "");
}

static void a_long_file_in_utf16_is_read_to_its_end(void **state) {
    (void)state;
    expect_output_with(
        "yes 'f 1' | head -50000 | iconv -t UTF-16BE | heapstep run --json --summary -", "",
        "\"steps\":50000,");
}

static void the_option_names_a_code_page(void **state) {
    (void)state;
    expect_same("say Ťažká úloha\nveľkosť = malloc(8 – 1)", "iconv -f UTF-8 -t CP1250",
                "--encoding cp1250");
    expect_same("say Ґанок і їжак\nчас = malloc(8)", "iconv -f UTF-8 -t KOI8-U",
                "--encoding KOI8-U");
    expect_same("malloc(8)\nsay סוף הדרך", "iconv -f UTF-8 -t CP1255", "--encoding windows-1255");
    expect_same("say kôň\nmalloc(8)", "printf '\\357\\273\\277'; cat", "--encoding cp1251");
    expect_same("say kôň\nmalloc(8)", "iconv -f UTF-8 -t UTF-16BE", "--encoding utf-16");
}

static void expect_guess(const char *input, const char *caption) {
    Ran ran = run_shell(SHOW " -", input);
    assert_int_equal(ran.status, 0);
    assert_printed(&ran.out, caption);
    assert_printed(&ran.out, "malloc(32)");
    assert_printed(&ran.err, "<stdin>:2: warning: not UTF-8, so read as Windows-1252");
    assert_printed(&ran.err, "--encoding");
    assert_string_equal(strchr(ran.err.bytes, '\n'), "\n");
    ran_free(&ran);
}

static void other_bytes_are_windows_1252_with_one_warning(void **state) {
    (void)state;
    expect_guess("\rsay caf\xe9 \x80 \x9d\rmalloc(4\xa0\xd7\xa0 8)", "café € \\u009d");
    expect_guess("\ufeff\nsay kôň caf\xe9\nmalloc(32)", "kôň café");
    expect_refusal("heapstep run -", "ve\xbek\xfd = malloc(8)", "--encoding");
}

static void a_wrong_encoding_is_refused_with_the_cause(void **state) {
    (void)state;
    expect_refusal("heapstep run edges --encoding klingon", "", "no encoding called 'klingon'");
    expect_refusal("heapstep run edges --encoding ''", "", "no encoding called ''");
    expect_refusal("heapstep run edges --encoding ascii//IGNORE", "", "no encoding called");
    expect_refusal("heapstep run - --encoding cp1250", "\r\nsay \x81\n",
                   "<stdin>:2:5: this is not cp1250 text: byte 0x81 does not fit");
    expect_refusal("heapstep run - --encoding utf-8", "\xe9 = malloc(1)", "1:1: this is not utf-8");
    expect_refusal("printf '\\377\\376a\\0b' | heapstep run -", "",
                   "1:2: the input ends in the middle of a UTF-16LE character");
    expect_refusal("printf 'malloc(1)\\nsay a\\0b\\n' | heapstep run -", "",
                   "NUL byte out of line 2");
}

static void options_from_slides_are_read_or_explained(void **state) {
    (void)state;
    expect_output("heapstep run - --dump -r 4×16 -p best–fit", "malloc(8)", "+ 64 -8 -8 35 35\n");
    expect_refusal("heapstep run edges -r '45\u00a0000'", "", "a space splits this number");
    expect_refusal("heapstep run -r 45 000 edges", "", "a space splits a number");
    expect_refusal("heapstep run edges –p best", "", "typographic dash");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_form_of_unicode_reads_the_same),
        cmocka_unit_test(a_long_file_in_utf16_is_read_to_its_end),
        cmocka_unit_test(the_option_names_a_code_page),
        cmocka_unit_test(other_bytes_are_windows_1252_with_one_warning),
        cmocka_unit_test(a_wrong_encoding_is_refused_with_the_cause),
        cmocka_unit_test(options_from_slides_are_read_or_explained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
