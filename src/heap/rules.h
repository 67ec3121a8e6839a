/* What a heap is told before it starts: its layout, its policy and the rules that vary. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Layout Layout;
typedef struct Policy Policy;

/* How a choice is written and described. */
typedef struct {
    const char *name;    /* in files, options and JSON: "edge" */
    const char *title;   /* for people: "edge-hugging" */
    const char *aliases; /* other accepted names, separated by spaces; may be NULL */
    const char *summary; /* one line */
} Label;

/* The ways in which two heaps can differ. Each has a numbered list of choices. */
typedef enum { TRAIT_LAYOUT, TRAIT_POLICY, TRAIT_COALESCE, TRAIT_REALLOC, TRAIT_COUNT } Trait;

typedef enum { COALESCE_BOTH, COALESCE_NEXT, COALESCE_NONE } Coalesce;
typedef enum { REALLOC_INPLACE, REALLOC_MERGE, REALLOC_COPY } ReallocRule;

enum { UNSET = -1 };

/* A choice for each trait. UNSET leaves it to the layout. */
typedef struct {
    int32_t choice[TRAIT_COUNT];
} Rules;

/* All traits UNSET. */
Rules rules_unset(void);
/* With every UNSET replaced by its default: tags, first, and the layout's own rules. */
Rules rules_resolved(Rules rules);
/* NULL, or why these choices make no sense together. */
const char *rules_conflict(Rules rules);

const Layout *rules_layout(Rules rules);
const Policy *rules_policy(Rules rules);

/* The word that introduces a trait in a file, an option or a lane: "coalesce". */
const char *trait_name(Trait trait);
int trait_choice_count(Trait trait);
const Label *trait_choice(Trait trait, int choice);
/* The choice with this name, title or alias, or UNSET. Case, '-', '_' and ' ' are ignored. */
int trait_find(Trait trait, const char *word, size_t length);
