/* Reading the values of options. Each reader is an Option's `take`. */
#pragma once

#include "cli/options.h"

/* Seeds stay exact in readers of JSON and CSV that keep numbers as doubles. */
#define LARGEST_SEED 999999999999999U

typedef bool Taker(Options *options, const char *name, const char *value, Diagnostic *why_not);
Taker take_setting, take_from, take_encoding, take_step_number, take_questions, take_theme,
    take_view, take_output;
/* Those that describe a generated workload. */
Taker take_workload, take_seed, take_seeds, take_ops, take_sizes;

/* The name of an option that was given and only makes sense with a workload, or NULL. */
const char *recipe_option_given(const Options *options);
