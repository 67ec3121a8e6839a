/* The README and the pages of docs/, as text to be searched. */
#pragma once

#include "support/text.h"

#include <stdbool.h>

/* `name` counts from the top of the project. The caller frees the result. */
Text page_read(const char *name);
void for_each_page(void (*visit)(const char *name, const char *page, void *context), void *context);

/* Finds the next text between `opening` and `closing`, and moves the cursor past it. False at the
 * end of the page. */
bool page_next(const char **cursor, const char *opening, const char *closing, Text *found);
