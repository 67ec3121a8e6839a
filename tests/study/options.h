/* Recipes and lane options for tests. These fail the test when their words are refused. */
#pragma once

#include "study/workloads/recipe.h"
#include "testing.h"

Recipe recipe_of(const char *kind, uint64_t seed);
/* From the lines of a file, such as "layout all\nregion 100". The caller frees the result. */
Settings options_of(const char *lines);
