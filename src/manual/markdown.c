#include "manual/markdown.h"

#include "manual/roff.h"
#include "support/alloc.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* A column with no cell longer than this is never wrapped. */
enum { NARROW_CELL = 22 };

typedef LIST_OF(Slice) Cells;

static bool starts_with(Slice text, const char *start) {
    return slice_length(text) >= strlen(start) && memcmp(text.start, start, strlen(start)) == 0;
}

static bool skip_over(Slice *text, const char *start) {
    bool does = starts_with(*text, start);
    text->start += does ? strlen(start) : 0;
    return does;
}

/* Takes the text before `end`, and drops `end` itself. Without one, it takes all. */
static Slice take_until(Slice *text, const char *end) {
    Slice taken = {text->start, text->start};
    while (text->start < text->end && !skip_over(text, end)) {
        taken.end = ++text->start;
    }
    return taken;
}

/* A link to another page keeps that page's name, since the pages are installed too. */
static bool take_link(Slice *text, Text *out) {
    Slice rest = *text;
    if (!skip_over(&rest, "[")) {
        return false;
    }
    Slice label = take_until(&rest, "]");
    if (!skip_over(&rest, "(")) {
        return false;
    }
    Slice target = take_until(&rest, ")");
    Slice page = take_until(&target, "#");
    while (slice_length(label)) {
        roff_add(out, take_until(&label, "`"));
    }
    if (slice_length(page)) {
        text_add(out, " (\\fI");
        roff_add(out, page);
        text_add(out, "\\fR)");
    }
    *text = rest;
    return true;
}

static void add_code(Slice code, Text *out) {
    roff_add_bold(out, take_until(&code, "\\|"));
    while (slice_length(code)) {
        roff_add_bold(out, slice_of("|"));
        roff_add_bold(out, take_until(&code, "\\|"));
    }
}

static void add_inline(Slice text, Text *out) {
    while (slice_length(text)) {
        if (skip_over(&text, "`")) {
            add_code(take_until(&text, "`"), out);
        } else if (skip_over(&text, "**")) {
            roff_add_bold(out, take_until(&text, "**"));
        } else if (!take_link(&text, out)) {
            Slice plain = {text.start, text.start + 1};
            while (plain.end < text.end && !strchr("`*[", *plain.end)) {
                plain.end++;
            }
            roff_add(out, plain);
            text.start = plain.end;
        }
    }
}

static void add_heading(Slice title, Text *out) {
    Text capitals = {0};
    for (const char *at = title.start; at < title.end; at++) {
        char capital = (char)toupper((unsigned char)*at);
        text_add_bytes(&capitals, &capital, 1);
    }
    roff_add_macro(out, ".SH", slice_of(text_string(&capitals)));
    text_free(&capitals);
}

static void add_example(Slice lines, Text *out) {
    text_add(out, ".RS 2n\n.EX\n");
    roff_add(out, lines);
    text_add(out, ".EE\n.RE\n");
}

static void add_paragraph(Slice lines, Text *out) {
    Text joined = {0};
    while (slice_length(lines)) {
        Slice line = slice_trimmed(take_until(&lines, "\n"));
        text_addf(&joined, "%s%.*s", joined.length ? " " : "", (int)slice_length(line), line.start);
    }
    add_inline(slice_of(text_string(&joined)), out);
    text_add(out, "\n");
    text_free(&joined);
}

static void add_list(Slice lines, Text *out) {
    while (slice_length(lines)) {
        text_add(out, ".IP \\(bu 2n\n");
        add_paragraph(take_until(&lines, "\n- "), out);
    }
}

static void push_cells(Slice row, Cells *cells) {
    const char *start = row.start + 1;
    for (const char *at = start; at < row.end; at++) {
        if (*at == '|' && at[-1] != '\\') {
            LIST_PUSH(*cells, slice_trimmed((Slice){start, at}));
            start = at + 1;
        }
    }
}

static bool is_wide(const Cells *cells, size_t column, size_t columns) {
    for (size_t i = column; i < cells->count; i += columns) {
        if (slice_length(cells->items[i]) > NARROW_CELL) {
            return true;
        }
    }
    return false;
}

static void add_table(Slice rows, Text *out) {
    Cells cells = {0};
    push_cells(take_until(&rows, "\n"), &cells);
    size_t columns = cells.count;
    take_until(&rows, "\n");
    while (columns && slice_length(rows)) {
        push_cells(take_until(&rows, "\n"), &cells);
    }
    text_add(out, ".TS\nallbox;\n");
    for (size_t column = 0; column < columns; column++) {
        text_add(out, is_wide(&cells, column, columns) ? "lx " : "l ");
    }
    text_add(out, ".\n");
    for (size_t i = 0; i < cells.count; i++) {
        bool wraps = is_wide(&cells, i % columns, columns);
        text_add(out, wraps ? "T{\n\\&" : "\\&");
        text_add(out, i < columns ? "\\fI" : "");
        add_inline(cells.items[i], out);
        text_add(out, wraps ? "\\fR\nT}" : "\\fR");
        text_add(out, (i + 1) % columns ? "\t" : "\n");
    }
    text_add(out, ".TE\n.sp\n");
    free(cells.items);
}

/* Takes a block that is no heading. */
static void take_block(Slice *page, bool follows_heading, Text *out) {
    if (skip_over(page, "- ")) {
        add_list(take_until(page, "\n\n"), out);
        return;
    }
    text_add(out, follows_heading ? "" : ".PP\n");
    if (skip_over(page, "```")) {
        take_until(page, "\n");
        add_example(take_until(page, "```"), out);
    } else if (starts_with(*page, "|")) {
        add_table(take_until(page, "\n\n"), out);
    } else {
        add_paragraph(take_until(page, "\n\n"), out);
    }
}

void add_markdown_as_roff(const char *markdown, Text *out) {
    Slice page = slice_of(markdown);
    bool follows_heading = true;
    while (slice_length(page)) {
        if (skip_over(&page, "# ") || starts_with(page, "\n")) {
            take_until(&page, "\n");
        } else if (skip_over(&page, "## ")) {
            add_heading(take_until(&page, "\n"), out);
            follows_heading = true;
        } else if (skip_over(&page, "### ")) {
            roff_add_macro(out, ".SS", take_until(&page, "\n"));
            follows_heading = true;
        } else {
            take_block(&page, follows_heading, out);
            follows_heading = false;
        }
    }
}
