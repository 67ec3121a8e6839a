/* The one table of options. The parser and every command's help are made from it. */
#pragma once

#include "scenario/scenario.h"
#include "study/workloads/recipe.h"
#include "view/scene.h"

/* What the options asked for. All zeros is "nothing said". */
typedef struct {
    Settings settings;
    const char *from; /* the scenario that a duel shrinks, or NULL */
    const char *encoding;
    Step step;
    bool has_step;
    Recipe recipe;
    uint32_t seeds;
    Theme theme;
    bool has_theme;
    bool present, no_mouse, quiz;
    uint32_t questions;
    bool answers;
    View view;
    bool all;
    const char *output; /* NULL or "-" for standard output */
    bool json, csv, blocks, summary, dump;
    bool ascii, help, version;
} Options;

/* A command takes whole groups, and its help lists them in this order. */
typedef enum {
    GROUP_LANES,
    GROUP_DUEL,
    GROUP_INPUT,
    GROUP_RECIPE,
    GROUP_GEN,
    GROUP_SEEDS,
    GROUP_STEPS,
    GROUP_SCREEN,
    GROUP_WORKSHEET,
    GROUP_PICTURE,
    GROUP_THEME,
    GROUP_FILE,
    GROUP_JSON,
    GROUP_FORMS,
    GROUP_CSV,
    GROUP_GENERAL,
    GROUP_COUNT
} OptionGroup;

#define GROUP_BIT(group) (1U << (group))

typedef struct Option {
    const char *name;
    char letter; /* 0 when it has no short form */
    OptionGroup group;
    const char *value; /* what help calls its value; NULL for a switch */
    const char *help;  /* NULL for a trait's option, whose help is its choices */
    /* Takes the value, or says why not. */
    bool (*take)(Options *options, const char *name, const char *value, Diagnostic *why_not);
    size_t flag; /* for a switch: the offset of its bool in Options */
} Option;

/* Each trait's option comes first, at the trait's own number. */
int option_count(void);
Option option_at(int index);
/* NULL for a group that help lists under the title before. */
const char *option_group_title(OptionGroup group);

/* `value` is NULL for a switch. */
bool option_apply(Option option, const char *value, Options *options, Diagnostic *why_not);
