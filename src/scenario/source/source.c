#include "scenario/source/source.h"

#include "scenario/limits.h"
#include "scenario/source/encoding.h"
#include "support/alloc.h"
#include "support/slice.h"
#include "support/unicode.h"

/* One byte in ten is a control in compressed data, and hardly any in text. */
enum { SAMPLE_SIZE = 4096, BYTES_PER_CONTROL = 20, FEW_CONTROLS = 3 };
enum { ESCAPE = 0x1b, DOS_END_OF_FILE = 0x1a };

static const char BYTE_ORDER_MARK[] = "\xef\xbb\xbf";

/* What people open by mistake. */
static const struct {
    const char *start, *kind, *advice;
} FOREIGN_FILES[] = {
    {"\x1f\x8b", "a binary file (gzip)", "unpack it, or pipe it in: zcat FILE | heapstep -"},
    {"PK\3\4", "a binary file (zip, or an office document)", "unpack it, or save it as plain text"},
    {"\177ELF", "a binary file (a program)", "record its calls, and open that log"},
    {"%PDF-", "a binary file (PDF)", "copy the statements into a plain text file"},
    {"{\\rtf", "rich text (RTF)", "save it as plain text"},
};

static bool starts_with(const Text *text, const char *mark) {
    return strncmp(text_string(text), mark, strlen(mark)) == 0;
}

/* Where good lines come first, the NUL is more likely damage, and worth pointing out. */
static bool refuse_binary(const Text *text, Diagnostic *diagnostic) {
    const char *nul = text->bytes + strlen(text->bytes);
    size_t line = source_line_of(text->bytes, nul);
    diagnostic_say(diagnostic, "this is a binary file, not a scenario or a trace");
    if (line > 1 && skip_utf8(text->bytes, nul) == nul) {
        diagnostic_suggest(diagnostic, "if it is meant as text, take the NUL byte out of line %zu",
                           line);
    } else {
        diagnostic_suggest(diagnostic, "if it is compressed, unpack it; if text, save it as UTF-8");
    }
    return false;
}

/* For the binary data that happens to have no NUL. */
static bool looks_random(const char *sample, size_t length) {
    size_t controls = 0;
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)sample[i];
        controls += byte < '\a' || (byte > '\r' && byte < ' ' && byte != ESCAPE);
    }
    return controls > FEW_CONTROLS && controls > length / BYTES_PER_CONTROL &&
           skip_utf8(sample, sample + length) < sample + length;
}

bool source_check_start(const Text *bytes, const char *encoding, Diagnostic *diagnostic) {
    for (size_t i = 0; i < COUNT_OF(FOREIGN_FILES); i++) {
        if (starts_with(bytes, FOREIGN_FILES[i].start)) {
            diagnostic_say(diagnostic, "this is %s, not a scenario or a trace",
                           FOREIGN_FILES[i].kind);
            diagnostic_suggest(diagnostic, "%s", FOREIGN_FILES[i].advice);
            return false;
        }
    }
    const char *sample = text_string(bytes);
    size_t length = bytes->length < SAMPLE_SIZE ? bytes->length : SAMPLE_SIZE;
    bool is_odd = memchr(sample, '\0', length) || (!encoding && looks_random(sample, length));
    return !is_odd || encoding_evident(bytes) || refuse_binary(bytes, diagnostic);
}

static void drop_marks(Text *text) {
    if (starts_with(text, BYTE_ORDER_MARK)) {
        text->length -= strlen(BYTE_ORDER_MARK);
        memmove(text->bytes, text->bytes + strlen(BYTE_ORDER_MARK), text->length + 1);
    }
    if (text->length && text->bytes[text->length - 1] == DOS_END_OF_FILE) {
        text->bytes[--text->length] = '\0';
    }
}

/* The length of a line's end other than LF, or 0. CR CR LF is CRLF that was converted twice, and
 * the last two are Unicode's line and paragraph separators. */
static size_t foreign_line_end(const char *at) {
    if (at[0] == '\r') {
        return at[1] == '\n' ? 2 : 1 + 2 * (size_t)(at[1] == '\r' && at[2] == '\n');
    }
    return at[0] == '\xe2' && at[1] == '\x80' && (at[2] == '\xa8' || at[2] == '\xa9') ? 3 : 0;
}

static void unify_line_ends(Text *text) {
    char *out = text->bytes + strcspn(text->bytes, "\r\xe2");
    for (const char *in = out; *in;) {
        size_t length = foreign_line_end(in);
        *out++ = (char)(length ? '\n' : *in);
        in += length ? length : 1;
    }
    *out = '\0';
    text->length = (size_t)(out - text->bytes);
}

static bool convert(Text *text, const char *encoding, bool is_named, Diagnostic *diagnostic) {
    if (encoding_convert(text, encoding, diagnostic)) {
        return true;
    }
    if (text->length) {
        unify_line_ends(text);
        drop_marks(text);
    }
    diagnostic_point(diagnostic, text->bytes, text->bytes + text->length);
    diagnostic_suggest(diagnostic, is_named ? "name another with --encoding, or leave it out"
                                            : "the file may be damaged; save it again, as UTF-8");
    return false;
}

/* Returns the first line that is not UTF-8, or 0. */
static size_t guess_unless_utf8(Text *text, bool is_marked) {
    const char *end = text->bytes + text->length;
    const char *broken = skip_utf8(text->bytes, end);
    if (broken == end) {
        return 0;
    }
    size_t line = source_line_of(text->bytes, broken);
    encoding_convert_windows_1252(text, is_marked);
    return line;
}

static bool check_not_empty(const Text *text, Diagnostic *diagnostic) {
    if (strspn(text->bytes, " \t\n") < text->length) {
        return true;
    }
    diagnostic_say(diagnostic, "the input is empty");
    diagnostic_suggest(diagnostic, "a scenario has a statement a line, such as a = malloc(8)");
    return false;
}

/* Leaps as far as a line may reach and backs up to a line's start, so it reads few bytes. */
static const char *find_overlong_line(const Text *text) {
    const char *line = text->bytes;
    while (text->bytes + text->length - line > LINE_LONGEST) {
        const char *next = line + LINE_LONGEST + 1;
        while (next > line && next[-1] != '\n') {
            next--;
        }
        if (next == line) {
            return line;
        }
        line = next;
    }
    return NULL;
}

static bool check_line_lengths(const Text *text, Diagnostic *diagnostic) {
    const char *overlong = find_overlong_line(text);
    if (overlong) {
        diagnostic_say(diagnostic, "this line is too long: the limit is %s bytes",
                       grouped(LINE_LONGEST).text);
        diagnostic_point(diagnostic, text->bytes, overlong);
    }
    return !overlong;
}

bool source_decode(Text *text, const char *encoding, size_t *guessed_line, Diagnostic *diagnostic) {
    *guessed_line = 0;
    if (!source_check_start(text, encoding, diagnostic)) {
        return false;
    }
    bool is_marked_utf8 = starts_with(text, BYTE_ORDER_MARK);
    const char *evident = encoding_evident(text);
    const char *from = evident ? evident : encoding;
    if (from && !is_marked_utf8 && !convert(text, from, !evident, diagnostic)) {
        return false;
    }
    if (strlen(text->bytes) < text->length) {
        return refuse_binary(text, diagnostic);
    }
    drop_marks(text);
    unify_line_ends(text);
    if (!check_not_empty(text, diagnostic)) {
        return false;
    }
    *guessed_line = guess_unless_utf8(text, is_marked_utf8);
    if (text->bytes[text->length - 1] != '\n') {
        text_add(text, "\n");
    }
    return check_line_lengths(text, diagnostic);
}

size_t source_line_of(const char *text, const char *at) {
    size_t line = 1;
    for (; text < at; text++) {
        line += *text == '\n';
    }
    return line;
}

const char *source_line_start(const char *text, size_t line) {
    for (; line > 1; line--) {
        text = end_of_line(text) + 1;
    }
    return text;
}
