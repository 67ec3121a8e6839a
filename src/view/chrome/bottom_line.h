/* The key bar, and the notices and prompts that take its place. */
#pragma once

#include "view/cells/grid.h"
#include "view/chrome/hints.h"

void draw_key_bar(Area row, const KeyHints *hints);
/* Takes the place of the key bar, and of rows above it if it needs them. */
void draw_notice(Area screen, Style style, const char *text);

/* A question, above the keys that answer it. */
void draw_question(Area screen, const char *question, const KeyHints *answers);

/* A line being typed. */
typedef struct {
    const char *label, *text;
    size_t cursor;      /* in bytes */
    const char *remark; /* a hint or a mistake, shown above it; may be empty */
    bool is_mistake;
    size_t mistake_at; /* in characters from 1, or 0 when it has no place */
} PromptLine;

void draw_prompt(Area screen, const PromptLine *prompt);
