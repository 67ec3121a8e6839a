/* Telling which encoding bytes are in, and turning them into UTF-8. */
#pragma once

#include "scenario/diagnostic.h"

#include <stdbool.h>

/* Whether iconv can read an encoding of this name. */
bool encoding_check_name(const char *name, Diagnostic *diagnostic);

/* The form of Unicode that the bytes show themselves to be in, or NULL: any by its byte-order mark,
 * and UTF-16 and UTF-32 by the zeros in their ASCII too. Looks only at the first few kilobytes. */
const char *encoding_evident(const Text *bytes);

/* Fails at bytes that do not fit the encoding. `text` is then what came before them. */
bool encoding_convert(Text *text, const char *name, Diagnostic *diagnostic);

/* Cannot fail, as the five bytes that Windows-1252 leaves out become control characters.
 * With `keeps_utf8`, only the bytes that are not valid UTF-8 are converted. */
void encoding_convert_windows_1252(Text *text, bool keeps_utf8);
