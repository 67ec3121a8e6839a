/* Reading the options that describe a generated workload. Each is an Option's `take`. */
#pragma once

#include "cli/options.h"

/* Seeds stay exact in readers of JSON and CSV that keep numbers as doubles. */
#define LARGEST_SEED 999999999999999U

typedef bool Taker(Options *options, const char *name, const char *value, Diagnostic *why_not);
Taker take_workload, take_seed, take_seeds, take_ops, take_sizes;

/* Reads a number from 1 to `most`. */
bool take_count(const char *value, uint32_t most, uint32_t *field, Diagnostic *why_not);

/* The name of an option that was given and only makes sense with a workload, or NULL. */
const char *recipe_option_given(const Options *options);
