#include "cli/worksheet/markdown.h"

#include <string.h>

/* Nothing is put at the start of a line, so what is special only there needs no escape. */
void markdown_add_text(const char *text, Text *out) {
    Text visible = {0};
    text_add_visible(&visible, text, strlen(text));
    for (const char *at = text_string(&visible); *at; at++) {
        text_add(out, strchr("\\`*_[]{}<>#|~&$^@", *at) ? "\\" : "");
        text_add_bytes(out, at, 1);
    }
    text_free(&visible);
}

void markdown_add_code(const char *text, Text *out) {
    if (strpbrk(text, "`|")) {
        markdown_add_text(text, out);
        return;
    }
    text_add(out, "`");
    text_add_visible(out, text, strlen(text));
    text_add(out, "`");
}
