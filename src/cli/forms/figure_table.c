#include "cli/forms/figure_table.h"

#include "cli/printing/prose.h"
#include "scenario/settings/choice.h"
#include "support/bounds.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LABEL_CELLS = 15, GAP = 2, MOST_ROWS = TRAIT_COUNT + 16 };

typedef struct {
    const char *label;
    Numeral value;
    Style style;
    bool is_moot; /* a row that is moot in every lane is left out */
} Entry;

typedef struct {
    Entry entries[MOST_ROWS];
    int rows, cells;
} Column;

void figure_table_add(FigureTable *table, const Runner *runner) {
    LIST_PUSH(*table, (LaneFigures){runner->heap.rules, figures_of(runner)});
}

static Entry *add_entry(Column *column, const char *label, const char *value, const char *unit) {
    Entry *entry = &column->entries[column->rows++];
    *entry = (Entry){.label = label};
    snprintf(entry->value.text, sizeof entry->value.text, "%.28s%.2s", value, unit);
    column->cells = max_int(column->cells, GAP + (int)strlen(entry->value.text));
    return entry;
}

static Entry *add_count(Column *column, const char *label, uint64_t count) {
    return add_entry(column, label, grouped(count).text, "");
}

static Entry *add_bytes(Column *column, const char *label, uint64_t bytes) {
    return add_entry(column, label, grouped(bytes).text, " B");
}

static Entry *add_share(Column *column, const char *label, double share) {
    return add_entry(column, label, grouped((uint64_t)whole_percent(share)).text, "%");
}

static void add_rules(Column *column, Rules rules) {
    Rules usual = rules_unset();
    usual.choice[TRAIT_LAYOUT] = rules.choice[TRAIT_LAYOUT];
    usual = rules_resolved(usual);
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        int choice = rules.choice[trait];
        Entry *entry = add_entry(column, trait_name(trait),
                                 choice == UNSET ? "-" : choice_word(trait, choice).text, "");
        entry->style = ROLE_TEXT | BOLD;
        entry->is_moot =
            choice == UNSET || (trait_is_number(trait) && choice == usual.choice[trait]);
    }
}

static void add_figures(Column *column, const Figures *figures) {
    const Tally *tally = &figures->tally;
    add_count(column, "steps", tally->step);
    add_count(column, "  failed", tally->failed)->style = tally->failed ? ROLE_BAD : ROLE_TEXT;
    add_count(column, "  invalid", tally->invalid)->style =
        tally->invalid ? ROLE_WARNING : ROLE_TEXT;
    add_bytes(column, "region", figures->region);
    add_bytes(column, "  live", tally->live);
    add_bytes(column, "  padding", figures->padding);
    add_bytes(column, "  metadata", figures->metadata);
    add_bytes(column, "  free", figures->free);
    add_bytes(column, "status array", figures->side)->is_moot = !figures->side;
    add_bytes(column, "largest hole", figures->largest_free);
    add_share(column, "fragmentation", figures_fragmentation(figures));
    add_bytes(column, "peak live", tally->peak_live);
    add_share(column, "utilization", figures_utilization(figures));
    add_count(column, "blocks visited", tally->visited);
}

static Column column_of(const LaneFigures *lane) {
    Column column = {0};
    add_rules(&column, lane->rules);
    add_figures(&column, &lane->figures);
    return column;
}

static bool row_is_moot(const Column *columns, size_t count, int row) {
    for (size_t i = 0; i < count; i++) {
        if (!columns[i].entries[row].is_moot) {
            return false;
        }
    }
    return true;
}

static void print_columns(const Column *columns, size_t count, Output *output) {
    for (int row = 0; row < columns[0].rows; row++) {
        if (row_is_moot(columns, count, row)) {
            continue;
        }
        prose_column(output, LABEL_CELLS, ROLE_QUIET, columns[0].entries[row].label);
        for (size_t i = 0; i < count; i++) {
            const Entry *entry = &columns[i].entries[row];
            prose_right_column(output, columns[i].cells, entry->style, entry->value.text);
        }
        prose_end_line(output);
    }
}

/* One at least. */
static size_t columns_that_fit(const Column *columns, size_t count, int room) {
    size_t fitting = 1;
    room -= columns[0].cells;
    while (fitting < count && columns[fitting].cells <= room) {
        room -= columns[fitting++].cells;
    }
    return fitting;
}

void figure_table_finish(FigureTable *table, Output *output) {
    Column *columns = must_allocate(table->count, sizeof *columns);
    for (size_t i = 0; i < table->count; i++) {
        columns[i] = column_of(&table->items[i]);
    }
    for (size_t first = 0; first < table->count;) {
        size_t count =
            columns_that_fit(columns + first, table->count - first, output->width - LABEL_CELLS);
        if (first > 0) {
            prose_end_line(output);
        }
        print_columns(columns + first, count, output);
        first += count;
    }
    free(columns);
    free(table->items);
    *table = (FigureTable){0};
}
