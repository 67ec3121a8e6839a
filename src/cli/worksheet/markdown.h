/* Users' text in Markdown, where it must show as it was written. */
#pragma once

#include "support/text.h"

void markdown_add_text(const char *text, Text *out);
/* As code, which is safe in a table's cell too. */
void markdown_add_code(const char *text, Text *out);
