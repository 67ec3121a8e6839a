/* Feeds an old scenario to a builder again, so that lines can be added or left out on the way. The
 * new scenario has the same NameIds. */
#pragma once

#include "scenario/language/parser.h"

typedef struct {
    const Scenario *old;
    Step step;              /* old steps dealt with */
    size_t aside;           /* old asides dealt with */
    uint32_t left_out_line; /* a typed line whose asides are not copied, or 0 */
    Builder builder;
    Parser parser;
} Copier;

void copier_start(Copier *copier, const Scenario *old, Diagnostic *diagnostic);
/* Releases the copier. Returns the new scenario, or NULL after a fault. */
Scenario *copier_finish(Copier *copier);

static inline bool copier_is_sound(const Copier *copier) {
    return !builder_failed(&copier->builder);
}

/* Gives the new scenario's asides, from `first` on, to a typed line. */
void copier_mark_asides(Copier *copier, size_t first, uint32_t line);
/* Leaves `aside` where it is, so that asides can be copied out of order. */
void copy_aside(Copier *copier, const Aside *aside);
/* Stops before the asides that follow `last`. */
void copy_steps_to(Copier *copier, Step last);
void copy_rest(Copier *copier);
