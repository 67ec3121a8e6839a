/* A line being typed, with the usual editing keys and recall of earlier lines. */
#pragma once

#include "support/alloc.h"
#include "support/text.h"
#include "tui/keys.h"

#include <stdbool.h>

typedef LIST_OF(char *) Recall;

/* All zeros is an empty line with no recall. */
typedef struct {
    Text text;
    size_t cursor; /* in bytes */
    Recall *recall;
    size_t back; /* how many lines back the recall stands */
    Text draft;  /* what was typed before recalling */
} Line;

void line_set(Line *line, const char *text);
/* In characters, from 1. */
void line_go_to_column(Line *line, size_t column);
/* False for a key that is not for editing. */
bool line_edit(Line *line, Key key);
/* Adds the line to its recall. */
void line_remember(Line *line);
void line_free(Line *line);
void recall_free(Recall *recall);
