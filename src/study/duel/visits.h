/* The states that a search has been in. Keys are kept whole, so no two are ever confused. */
#pragma once

#include "study/duel/board.h"

typedef struct {
    size_t start; /* of its key among the words */
    uint32_t length;
    Step steps_left;
} Visit;

/* All zeros is none. */
typedef struct {
    BoardKey words;
    Visit *slots;
    size_t count, capacity;
} Visits;

/* Notes a visit. False when the state has been visited with as many steps left, or more. */
bool visits_add(Visits *visits, const BoardKey *key, Step steps_left);
void visits_free(Visits *visits);
