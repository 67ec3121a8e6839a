#include "cli/options.h"

#include "cli/parsing/values.h"

#define SWITCH(field) .flag = offsetof(Options, field)

static const Option OPTIONS[] = {
    {"lane", 0, GROUP_LANES, "SPEC", "one lane, as in csapp/best/coalesce=none; repeatable",
     .take = take_setting},
    {"region", 'r', GROUP_LANES, "SIZE", "the heap's size, as in 128 or 64K, or grow",
     .take = take_setting},
    {"from", 0, GROUP_DUEL, "SCENARIO", "shrink this duel, instead of searching for one",
     .take = take_from},
    {"holes", 0, GROUP_LANES, "SIZES", "start with these holes, as in 100K,500K,200K",
     .take = take_setting},
    {"encoding", 0, GROUP_INPUT, "NAME", "for a file that is not Unicode, as in cp1250 or koi8-u",
     .take = take_encoding},
    {"step", 0, GROUP_STEPS, "N", "the step to open at, to draw, or to stop after",
     .take = take_step_number},
    {"present", 0, GROUP_SCREEN, NULL, "show only the maps and the caption, for a projector",
     SWITCH(present)},
    {"quiz", 0, GROUP_SCREEN, NULL, "predict each step before it is shown", SWITCH(quiz)},
    {"no-mouse", 0, GROUP_SCREEN, NULL, "leave the mouse to the terminal, for selecting text",
     SWITCH(no_mouse)},
    {"answers", 0, GROUP_WORKSHEET, NULL, "print the key, with the working", SWITCH(answers)},
    {"questions", 0, GROUP_WORKSHEET, "N", "the most questions for each lane; 10 by default",
     .take = take_questions},
    {"all", 0, GROUP_PICTURE, NULL, "a numbered file for each step, up to --step", SWITCH(all)},
    {"view", 0, GROUP_PICTURE, "NAME", "map, or history for address against time",
     .take = take_view},
    {"theme", 0, GROUP_THEME, "NAME", "dark, light or mono", .take = take_theme},
    {"output", 'o', GROUP_FILE, "FILE", "the file to write, or - for standard output",
     .take = take_output},
    {"summary", 0, GROUP_FORMS, NULL, "print the figures alone", SWITCH(summary)},
    {"json", 0, GROUP_JSON, NULL, "print JSON Lines, for a script", SWITCH(json)},
    {"blocks", 0, GROUP_FORMS, NULL, "as --json, with the heap's blocks after each step",
     SWITCH(blocks)},
    {"dump", 0, GROUP_FORMS, NULL, "print the final bookkeeping, a line per lane", SWITCH(dump)},
    {"csv", 0, GROUP_CSV, NULL, "print CSV, for a spreadsheet", SWITCH(csv)},
    {"seed", 0, GROUP_RECIPE, "N", "which of the random scenarios; 1 by default",
     .take = take_seed},
    {"ops", 0, GROUP_RECIPE, "N", "how many operations; 200 by default", .take = take_ops},
    {"sizes", 0, GROUP_RECIPE, "MIN..MAX", "the sizes of requests, in place of the kind's own",
     .take = take_sizes},
    {"gen", 0, GROUP_GEN, "KIND", "use this workload from 'heapstep list'", .take = take_workload},
    {"seeds", 0, GROUP_SEEDS, "N", "how many seeds, from --seed on; 100 by default",
     .take = take_seeds},
    {"ascii", 0, GROUP_GENERAL, NULL, "draw with ASCII characters only", SWITCH(ascii)},
    {"help", 'h', GROUP_GENERAL, NULL, "show this help", SWITCH(help)},
    {"version", 'V', GROUP_GENERAL, NULL, "show the version", SWITCH(version)},
};

static Option trait_option(Trait trait) {
    static const char LETTERS[TRAIT_COUNT] = {[TRAIT_LAYOUT] = 'l', [TRAIT_POLICY] = 'p'};
    if (trait_is_number(trait)) {
        return (Option){trait_name(trait),   0, GROUP_LANES, "N", trait_summary(trait),
                        .take = take_setting};
    }
    return (Option){trait_name(trait), LETTERS[trait], GROUP_LANES, "LIST", .take = take_setting};
}

int option_count(void) {
    return TRAIT_COUNT + (int)COUNT_OF(OPTIONS);
}

Option option_at(int index) {
    return index < TRAIT_COUNT ? trait_option((Trait)index) : OPTIONS[index - TRAIT_COUNT];
}

const char *option_group_title(OptionGroup group) {
    static const char *const TITLES[GROUP_COUNT] = {
        [GROUP_LANES] = "Lanes (a LIST is comma-separated; each combination is one lane)",
        [GROUP_DUEL] = "Shrinking",
        [GROUP_INPUT] = "Input",
        [GROUP_RECIPE] = "Generated workloads",
        [GROUP_STEPS] = "Steps",
        [GROUP_SCREEN] = "Screen",
        [GROUP_WORKSHEET] = "Worksheet",
        [GROUP_PICTURE] = "Pictures",
        [GROUP_THEME] = "Colours",
        [GROUP_FILE] = "Destination",
        [GROUP_JSON] = "Output",
        [GROUP_GENERAL] = "General",
    };
    return TITLES[group];
}

bool option_apply(Option option, const char *value, Options *options, Diagnostic *why_not) {
    if (option.take) {
        return option.take(options, option.name, value, why_not);
    }
    *(bool *)((char *)options + option.flag) = true;
    return true;
}
