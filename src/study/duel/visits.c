#include "study/duel/visits.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 64 };

static size_t hash_of(const uint32_t *words, size_t length) {
    uint64_t hash = 0;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ words[i]) * 0x9e3779b97f4a7c15U;
        hash ^= hash >> 32;
    }
    return (size_t)hash;
}

/* The slot that holds this key, or the empty one where it belongs. */
static Visit *slot_for(const Visits *visits, const uint32_t *words, size_t length) {
    for (size_t i = hash_of(words, length);; i++) {
        Visit *slot = &visits->slots[i & (visits->capacity - 1)];
        if (!slot->length ||
            (slot->length == length &&
             memcmp(visits->words.items + slot->start, words, length * sizeof *words) == 0)) {
            return slot;
        }
    }
}

static void grow(Visits *visits) {
    Visits old = *visits;
    visits->capacity = old.capacity ? 2 * old.capacity : FIRST_CAPACITY;
    visits->slots = must_allocate(visits->capacity, sizeof *visits->slots);
    for (size_t i = 0; i < old.capacity; i++) {
        Visit visit = old.slots[i];
        if (visit.length) {
            *slot_for(visits, old.words.items + visit.start, visit.length) = visit;
        }
    }
    free(old.slots);
}

bool visits_add(Visits *visits, const BoardKey *key, Step steps_left) {
    if (2 * visits->count >= visits->capacity) {
        grow(visits);
    }
    Visit *slot = slot_for(visits, key->items, key->count);
    if (!slot->length) {
        *slot = (Visit){visits->words.count, (uint32_t)key->count, 0};
        LIST_RESERVE(visits->words, slot->start + key->count);
        memcpy(visits->words.items + slot->start, key->items, key->count * sizeof *key->items);
        visits->words.count += key->count;
        visits->count++;
    } else if (slot->steps_left >= steps_left) {
        return false;
    }
    slot->steps_left = steps_left;
    return true;
}

void visits_free(Visits *visits) {
    free(visits->words.items);
    free(visits->slots);
    *visits = (Visits){0};
}
