/* Templates of manual pages and completions. A mark such as @OPTIONS@ stands for a part that is
 * written from the program's own tables. */
#pragma once

#include "support/text.h"

#include <stdbool.h>

/* `markdown` is the page that @MARKDOWN@ stands for. At a mark that means nothing, it returns false
 * and adds the cause to `problem`. */
bool template_fill(const char *template, const char *markdown, Text *out, Text *problem);
