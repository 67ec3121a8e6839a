#include "manual/roff.h"

#include "support/unicode.h"

/* Left alone, some of these become typographic signs, which cannot be pasted into a shell. */
static const char *escape_of(uint32_t character) {
    switch (character) {
    case '\\':
        return "\\e";
    case '-':
        return "\\-";
    case '\'':
        return "\\(aq";
    case '"':
        return "\\(dq";
    case '`':
        return "\\(ga";
    case '^':
        return "\\(ha";
    case '~':
        return "\\(ti";
    default:
        return NULL;
    }
}

void roff_add(Text *out, Slice text) {
    while (text.start < text.end) {
        uint32_t character = utf8_next(&text.start, text.end);
        bool starts_line = !out->length || out->bytes[out->length - 1] == '\n';
        if (escape_of(character)) {
            text_add(out, escape_of(character));
        } else if (character == '.' && starts_line) {
            text_add(out, "\\&.");
        } else if (character > '~') {
            text_addf(out, "\\[u%04X]", (unsigned)character);
        } else {
            text_add_char(out, character);
        }
    }
}

void roff_add_bold(Text *out, Slice text) {
    text_add(out, "\\fB");
    roff_add(out, text);
    text_add(out, "\\fR");
}

void roff_add_line(Text *out, const char *text) {
    roff_add(out, slice_of(text));
    text_add(out, "\n");
}

void roff_add_macro(Text *out, const char *macro, Slice argument) {
    text_addf(out, "%s \"", macro);
    roff_add(out, argument);
    text_add(out, "\"\n");
}

void roff_add_entry(Text *out, const char *term, const char *meaning) {
    text_add(out, ".TP 16n\n");
    roff_add_bold(out, slice_of(term));
    text_add(out, "\n");
    roff_add_line(out, meaning);
}
