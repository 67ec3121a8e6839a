/* What surrounds a scene: the bottom line, the help page and the picker. */
#pragma once

#include "support/alloc.h"
#include "view/cells.h"

enum { LEAST_WIDTH = 44, LEAST_HEIGHT = 12 };

void draw_too_small(Area area);

/* A key, or a pair of them, and what it does. */
typedef struct {
    const char *keys, *label;
    int rank;     /* on the key bar, the highest ranks are dropped first */
    uint32_t key; /* what a click on it stands for */
} KeyHint;

typedef LIST_OF(KeyHint) KeyHints;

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

/* A hint with no keys is a heading. Returns how far the page can scroll. */
int draw_help(Area area, const KeyHints *hints, int scroll);

typedef struct {
    char *name, *title, *summary;
    const char *heading; /* of the group that starts with this item, or NULL */
} PickerItem;

typedef LIST_OF(PickerItem) PickerItems;

/* Returns the area left for a preview of the chosen item, which may be empty. */
Area draw_picker(Area area, const PickerItems *items, int chosen);
