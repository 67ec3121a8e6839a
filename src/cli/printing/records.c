#include "cli/printing/records.h"

#include "cli/printing/json.h"
#include "support/alloc.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *key;
    Text field; /* of the record being made */
} Column;

struct Records {
    Output *output;
    bool as_csv;
    bool is_gathering; /* the header */
    bool is_open;      /* a JSON object */
    LIST_OF(Column) columns;
};

static Text *csv_field(Records *records, const char *key) {
    for (size_t i = 0; i < records->columns.count; i++) {
        if (strcmp(records->columns.items[i].key, key) == 0) {
            return &records->columns.items[i].field;
        }
    }
    LIST_PUSH(records->columns, (Column){.key = must_copy_string(key)});
    return &records->columns.items[records->columns.count - 1].field;
}

static Text *json_object(Records *records) {
    if (!records->is_open) {
        json_open(&records->output->pending, NULL, '{');
        records->is_open = true;
    }
    return &records->output->pending;
}

/* Quotes do not stop a spreadsheet from running a formula, but an apostrophe does. Some drop
 * leading blanks before they look. */
static bool could_be_formula(const char *text) {
    char first = text[strspn(text, " \n")];
    return first && strchr("=+-@\t\r", first);
}

/* As in RFC 4180. Control characters that could steer a terminal are spelled out. */
static void add_csv_string(const char *text, Text *out) {
    text_add(out, could_be_formula(text) ? "\"'" : "\"");
    while (*text) {
        size_t plain = strcspn(text, "\"\t\r\n");
        text_add_visible(out, text, plain);
        text += plain;
        if (*text) {
            text_add(out, *text == '"' ? "\"" : "");
            text_add_bytes(out, text++, 1);
        }
    }
    text_add(out, "\"");
}

void record_string(Records *records, const char *key, const char *text) {
    if (records->as_csv) {
        add_csv_string(text, csv_field(records, key));
    } else {
        json_string(json_object(records), key, text);
    }
}

static void record_literal(Records *records, const char *key, const char *literal) {
    if (records->as_csv) {
        text_add(csv_field(records, key), literal);
    } else {
        json_literal(json_object(records), key, literal);
    }
}

void record_count(Records *records, const char *key, uint64_t count) {
    Numeral numeral;
    snprintf(numeral.text, sizeof numeral.text, "%" PRIu64, count);
    record_literal(records, key, numeral.text);
}

void record_real(Records *records, const char *key, double real) {
    Text digits = {0};
    text_addf(&digits, "%.6f", real);
    char *end = digits.bytes + digits.length;
    while (end[-1] == '0') {
        end--;
    }
    end -= end[-1] == '.';
    *end = '\0';
    record_literal(records, key, strcmp(digits.bytes, "-0") == 0 ? "0" : digits.bytes);
    text_free(&digits);
}

void record_bool(Records *records, const char *key, bool value) {
    record_literal(records, key, value ? "true" : "false");
}

void record_null(Records *records, const char *key) {
    record_literal(records, key, records->as_csv ? "" : "null");
}

static void end_csv_row(Records *records) {
    for (size_t i = 0; i < records->columns.count; i++) {
        Text *field = &records->columns.items[i].field;
        if (!records->is_gathering) {
            text_addf(&records->output->pending, "%s%c", text_string(field),
                      i + 1 < records->columns.count ? ',' : '\n');
        }
        text_clear(field);
    }
}

void record_end(Records *records) {
    if (records->as_csv) {
        end_csv_row(records);
    } else {
        json_close(json_object(records), '}');
        text_add(&records->output->pending, "\n");
        records->is_open = false;
    }
    output_drain(records->output);
}

void records_print(bool as_csv, void (*list)(Records *records, const void *context),
                   const void *context, Output *output) {
    Records records = {output, as_csv, .is_gathering = as_csv};
    if (as_csv) {
        list(&records, context);
        for (size_t i = 0; i < records.columns.count; i++) {
            text_add(&records.columns.items[i].field, records.columns.items[i].key);
        }
        records.is_gathering = false;
        end_csv_row(&records);
    }
    list(&records, context);
    for (size_t i = 0; i < records.columns.count; i++) {
        free(records.columns.items[i].key);
        text_free(&records.columns.items[i].field);
    }
    free(records.columns.items);
}
