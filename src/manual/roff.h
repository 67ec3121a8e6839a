/* Text for a manual page. Whatever is passed stays text, and the result is ASCII. */
#pragma once

#include "support/slice.h"
#include "support/text.h"

void roff_add(Text *out, Slice text);
void roff_add_bold(Text *out, Slice text);
/* A whole line. */
void roff_add_line(Text *out, const char *text);
/* A line of its own, such as .SH, with one argument. */
void roff_add_macro(Text *out, const char *macro, Slice argument);
/* A term in bold, with its meaning beside or below it. */
void roff_add_entry(Text *out, const char *term, const char *meaning);
