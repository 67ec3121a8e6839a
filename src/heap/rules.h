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

/* The ways in which two heaps can differ. Each has a numbered list of choices, or is a number. */
typedef enum {
    TRAIT_LAYOUT,
    TRAIT_POLICY,
    TRAIT_COALESCE,
    TRAIT_REALLOC,
    TRAIT_ORDER,
    TRAIT_HEADER,
    TRAIT_FOOTER,
    TRAIT_ALIGN,
    TRAIT_BASE,
    TRAIT_COUNT
} Trait;

#define TRAIT_BIT(trait) (1U << (trait))

typedef enum { COALESCE_BOTH, COALESCE_NEXT, COALESCE_NONE } Coalesce;
typedef enum { REALLOC_INPLACE, REALLOC_MERGE, REALLOC_COPY } ReallocRule;
typedef enum { ORDER_ADDRESS, ORDER_SIZE, ORDER_SIZE_DOWN, ORDER_LIFO, ORDER_FIFO } Order;

enum { UNSET = -1, MOST_HOLES = 32 };

/* The capacities of the holes that a region starts with. With none, it starts empty. */
typedef struct {
    uint32_t count;
    uint32_t capacities[MOST_HOLES];
} Holes;

/* A choice for each trait. UNSET leaves it to the layout. */
typedef struct {
    int32_t choice[TRAIT_COUNT];
    Holes holes;
} Rules;

/* All traits UNSET. */
Rules rules_unset(void);
/* Gives `rules` what `from` has, wherever it says nothing itself and its layout has the trait. */
void rules_fill_gaps(Rules *rules, Rules from);
/* With defaults filled in: tags, first, and the layout's own rules. A trait that the layout does
 * not have stays UNSET. */
Rules rules_resolved(Rules rules);
/* NULL, or why these choices make no sense together. */
const char *rules_conflict(Rules rules);

const Layout *rules_layout(Rules rules);
/* The layout's own, if it takes none. */
const Policy *rules_policy(Rules rules);
bool rules_have(Rules rules, Trait trait);
/* Whether the layout cannot go with this one trait's choice, whatever the others are. */
bool rules_refuse(Rules rules, Trait trait);

/* The word that introduces a trait in a file, an option or a lane: "coalesce". */
const char *trait_name(Trait trait);
/* A line on what it decides. */
const char *trait_summary(Trait trait);
/* 0 for a trait that is a number. */
int trait_choice_count(Trait trait);

static inline bool trait_is_number(Trait trait) {
    return trait_choice_count(trait) == 0;
}

const Label *trait_choice(Trait trait, int choice);
/* The choice with this name, title or alias, or UNSET. Case, '-', '_' and ' ' are ignored. */
int trait_find(Trait trait, const char *word, size_t length);
