/* Flat records, printed as JSON Lines or as CSV. Keys are the program's own words. */
#pragma once

#include "cli/printing/output.h"

typedef struct Records Records;

/* Calls `list` to have the records added. For CSV it is called twice: the first time gathers the
 * header, which has the keys of all records in the order of their first use. */
void records_print(bool as_csv, void (*list)(Records *records, const void *context),
                   const void *context, Output *output);

/* The text may be the user's own. In CSV it is always quoted, and can never pass for a formula. */
void record_string(Records *records, const char *key, const char *text);
void record_count(Records *records, const char *key, uint64_t count);
/* To six decimals at most. */
void record_real(Records *records, const char *key, double real);
void record_bool(Records *records, const char *key, bool value);
/* An empty field in CSV, as is a key that a record leaves out. */
void record_null(Records *records, const char *key);
void record_end(Records *records);
