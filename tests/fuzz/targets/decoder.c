/* Bytes to text. The first byte chooses the encoding that the user names, if any. */
#include "fuzz/checks.h"
#include "fuzz/reader.h"
#include "scenario/source/source.h"
#include "support/unicode.h"

#include <string.h>

const int REHEARSALS = 1500;

static const char *const ENCODINGS[] = {NULL,     "UTF-8",     "UTF-16",  "UTF-32BE",
                                        "cp1250", "SHIFT_JIS", "cp1255",  "UTF-7",
                                        "koi8-u", "GB18030",   "UCS-4LE", "ISO-2022-JP"};

static void check_decoded(const Text *text, size_t guessed_line) {
    const char *end = text->bytes + text->length;
    REQUIRE(text->length && strlen(text->bytes) == text->length && end[-1] == '\n');
    REQUIRE(skip_utf8(text->bytes, end) == end);
    REQUIRE(!strchr(text->bytes, '\r'));
    REQUIRE(guessed_line <= source_line_of(text->bytes, end - 1));
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    if (length == 0) {
        return 0;
    }
    const char *encoding = ENCODINGS[bytes[0] % COUNT_OF(ENCODINGS)];
    Text text = {0};
    Diagnostic diagnostic = {0};
    size_t guessed_line;
    text_add_bytes(&text, (const char *)bytes + 1, length - 1);
    if (source_check_start(&text, encoding, &diagnostic) &&
        source_decode(&text, encoding, &guessed_line, &diagnostic)) {
        check_decoded(&text, guessed_line);
        fuzz_reader(&HEAP_FORMAT, (const uint8_t *)text.bytes, text.length);
    } else {
        check_refusal(&diagnostic);
    }
    diagnostic_free(&diagnostic);
    text_free(&text);
    return 0;
}
