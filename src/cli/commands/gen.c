#include "cli/complain.h"

typedef struct {
    Output *output;
    uint32_t lines, ops;
} Printing;

static bool drain(void *context) {
    enum { LINES_BETWEEN_LOOKS = 4096 };
    Printing *printing = context;
    if (++printing->lines % LINES_BETWEEN_LOOKS == 0) {
        progress_show(&printing->output->progress, (double)printing->lines / printing->ops,
                      "Generating: step %s", grouped(printing->lines).text);
    }
    return output_drain(printing->output);
}

static Status generate(const Invocation *invocation, Output *output) {
    if (invocation->operands.count == 0) {
        complain("gen needs a kind of workload, as in 'heapstep gen wide'");
        return refer_to_help(&GEN_COMMAND);
    }
    const char *kind = invocation->operands.items[0];
    Diagnostic diagnostic = {0};
    Recipe recipe = invocation->options.recipe;
    recipe.workload = workload_named(kind, &diagnostic);
    Printing printing = {output, .ops = recipe_ops(&recipe)};
    if (!recipe.workload || !recipe_write(&recipe, &invocation->options.settings, &output->pending,
                                          (Outlet){drain, &printing}, &diagnostic)) {
        complain_of_workload(&diagnostic, kind);
        return STATUS_BAD_INPUT;
    }
    return STATUS_OK;
}

static const Example EXAMPLES[] = {
    {"gen wide", "200 operations; add '| heapstep -' to step through them"},
    {"gen mixed-small --seed 7 --ops 30 --layout shadow", "a short one, made to fill that layout"},
    {"gen peaks --sizes 16..4K --region grow", "other sizes, in a region that grows"},
    {0},
};

const Command GEN_COMMAND = {
    .name = "gen",
    .synopsis = "[OPTIONS] KIND",
    .summary = "print a random scenario",
    .about =
        "Prints a scenario, the same on every platform for a seed. KIND is equal-small, "
        "mixed-small, large, wide, ramp, peaks, plateau or sawtooth; 'heapstep list' describes "
        "them. Lane options become its settings, and it is made to fit their region and "
        "layouts.",
    .groups = GROUP_BIT(GROUP_LANES) | GROUP_BIT(GROUP_RECIPE) | GROUP_BIT(GROUP_GENERAL),
    .most_operands = 1,
    .examples = EXAMPLES,
    .run = generate,
};
