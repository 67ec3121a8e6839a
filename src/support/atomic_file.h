/* Writing a whole file, so that nobody ever finds half of it. */
#pragma once

#include "support/text.h"

#include <stdbool.h>

/* Makes or replaces a regular file. One that is there keeps its mode, and a symbolic link keeps
 * pointing at it. On failure the disk is as it was, and the cause is added to `problem`, without
 * the path: "No space left on device". */
bool atomic_file_write(const char *path, const void *bytes, size_t length, Text *problem);
