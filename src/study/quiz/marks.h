/* How a quiz has gone. All zeros is one that has not begun. */
#pragma once

#include "study/quiz/puzzle.h"

typedef struct {
    uint32_t right, answered;
} Mark;

typedef struct {
    Text kind; /* as diagnosis_add_kind words it */
    uint32_t times;
} Habit;

typedef struct {
    Mark total, topics[TOPIC_COUNT];
    uint32_t skipped;
    LIST_OF(Habit) habits; /* the most frequent first */
} Marks;

/* `diagnosis` is NULL for a right answer. */
void marks_enter(Marks *marks, Topic topic, const Diagnosis *diagnosis);
void marks_free(Marks *marks);
