#pragma once

#include "support/text.h"

/* Turns a page of docs/ into sections of a manual page, without
 * its title. It knows what those pages use: headings, paragraphs, lists, fenced code, tables,
 * `code`, **bold** and links. */
void add_markdown_as_roff(const char *markdown, Text *out);
