#include "cli/command.h"
#include "cli/printing/prose.h"
#include "scenario/bundled.h"
#include "support/bounds.h"

#include <string.h>

enum { GAP = 2, LEAST_NAME_CELLS = 12 };

static int name_cells(void) {
    int longest = 0;
    for (size_t i = 0; i < bundled_count(); i++) {
        longest = max_int(longest, (int)strlen(bundled_at(i)->name));
    }
    return max_int(longest + GAP, LEAST_NAME_CELLS);
}

/* Never wrapped, so that each entry is one line for grep. */
static void print_entry(Output *output, const char *name, const char *meaning) {
    prose_pad(output, GAP);
    prose_column(output, name_cells(), ROLE_ACCENT, name);
    prose_put(output, ROLE_TEXT, meaning);
    prose_end_line(output);
}

static void print_scenario(Output *output, const Bundled *bundled) {
    Text title = {0};
    bundled_add_title(bundled, &title);
    print_entry(output, bundled->name, text_string(&title));
    text_free(&title);
}

static void print_trait(Output *output, Trait trait) {
    Text heading = {0};
    text_addf(&heading, "Choices for --%s", trait_name(trait));
    prose_end_line(output);
    prose_heading(output, text_string(&heading));
    for (int choice = 0; choice < trait_choice_count(trait); choice++) {
        const Label *label = trait_choice(trait, choice);
        print_entry(output, label->name, label->summary);
    }
    text_free(&heading);
}

static Status print_list(const Invocation *invocation, Output *output) {
    (void)invocation;
    prose_heading(output, "Bundled scenarios, in teaching order");
    for (size_t i = 0; i < bundled_lesson_count(); i++) {
        print_scenario(output, bundled_at(i));
    }
    prose_end_line(output);
    prose_heading(output, "Bundled traces of real programs");
    for (size_t i = bundled_lesson_count(); i < bundled_count(); i++) {
        print_scenario(output, bundled_at(i));
    }
    prose_end_line(output);
    prose_heading(output, "Kinds of workload, for gen");
    for (size_t i = 0; i < workload_count(); i++) {
        print_entry(output, workload_at(i)->name, workload_at(i)->summary);
    }
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        if (!trait_is_number(trait)) {
            print_trait(output, trait);
        }
    }
    return STATUS_OK;
}

static const Example EXAMPLES[] = {
    {"list", "every name that a command line can use"},
    {0},
};

const Command LIST_COMMAND = {
    .name = "list",
    .synopsis = "",
    .summary = "name the lessons, traces, layouts and policies",
    .about = "Prints a line for each bundled scenario, trace, workload, layout, policy and rule.",
    .groups = GROUP_BIT(GROUP_GENERAL),
    .examples = EXAMPLES,
    .run = print_list,
};
