/* Where -o sends a command's result: to a file, or else to standard output. */
#pragma once

#include "cli/options.h"
#include "cli/printing/output.h"

bool names_a_file(const Options *options);

/* The path that a scenario of this name is read through. NULL stays NULL. */
const char *source_path(const char *source);
/* Refuses a file that is the scenario's own, and then advises a name that ends in `ending`.
 * `result` is what would have been written: "worksheet". */
bool check_spares_source(const Options *options, const char *source, const char *result,
                         const char *ending);

/* Both report a failure themselves, and leave the disk as it was. */
bool write_file(const char *path, const Text *text, Progress *progress);
Status deliver(const Text *text, const Options *options, Output *output);
