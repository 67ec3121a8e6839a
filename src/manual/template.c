#include "manual/template.h"

#include "manual/completions.h"
#include "manual/markdown.h"
#include "manual/sections.h"
#include "support/alloc.h"

#include <string.h>

static void add_version(Text *out) {
    text_add(out, HEAPSTEP_VERSION);
}

static void add_date(Text *out) {
    text_add(out, HEAPSTEP_DATE);
}

static const struct {
    const char *mark;
    void (*add)(Text *out);
} PARTS[] = {
    {"@VERSION@", add_version},         {"@DATE@", add_date},
    {"@SYNOPSIS@", add_synopsis},       {"@COMMANDS@", add_commands},
    {"@OPTIONS@", add_options},         {"@KEYS@", add_keys},
    {"@BUNDLED@", add_bundled},         {"@WORKLOADS@", add_workloads},
    {"@COMPLETIONS@", add_completions},
};

/* 0 unless a mark starts here. */
static size_t mark_length(const char *at) {
    size_t letters = *at == '@' ? strspn(at + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") : 0;
    return letters && at[letters + 1] == '@' ? letters + 2 : 0;
}

static bool add_part(const char *mark, size_t length, const char *markdown, Text *out) {
    if (strncmp(mark, "@MARKDOWN@", length) == 0) {
        add_markdown_as_roff(markdown, out);
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
        if (strncmp(mark, PARTS[i].mark, length) == 0) {
            PARTS[i].add(out);
            return true;
        }
    }
    return false;
}

bool template_fill(const char *template, const char *markdown, Text *out, Text *problem) {
    for (const char *at = template; *at;) {
        size_t length = mark_length(at);
        if (!length) {
            text_add_bytes(out, at++, 1);
            continue;
        }
        if (!add_part(at, length, markdown, out)) {
            text_addf(problem, "there is no part called %.*s", (int)length, at);
            return false;
        }
        at += length;
        /* A part that ends its own last line must not leave an empty one: roff would print it. */
        if (*at == '\n' && out->length && out->bytes[out->length - 1] == '\n') {
            at++;
        }
    }
    return true;
}
