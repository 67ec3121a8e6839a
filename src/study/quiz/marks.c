#include "study/quiz/marks.h"

#include <stdlib.h>
#include <string.h>

static size_t habit_of(Marks *marks, const Diagnosis *diagnosis) {
    Text kind = {0};
    diagnosis_add_kind(diagnosis, &kind);
    for (size_t i = 0; i < marks->habits.count; i++) {
        if (strcmp(marks->habits.items[i].kind.bytes, kind.bytes) == 0) {
            text_free(&kind);
            return i;
        }
    }
    LIST_PUSH(marks->habits, (Habit){.kind = kind});
    return marks->habits.count - 1;
}

static void count_habit(Marks *marks, size_t place) {
    Habit *habits = marks->habits.items;
    Habit habit = habits[place];
    habit.times++;
    for (; place > 0 && habits[place - 1].times < habit.times; place--) {
        habits[place] = habits[place - 1];
    }
    habits[place] = habit;
}

void marks_enter(Marks *marks, Topic topic, const Diagnosis *diagnosis) {
    marks->total.answered++;
    marks->topics[topic].answered++;
    if (diagnosis) {
        count_habit(marks, habit_of(marks, diagnosis));
    } else {
        marks->total.right++;
        marks->topics[topic].right++;
    }
}

void marks_free(Marks *marks) {
    for (size_t i = 0; i < marks->habits.count; i++) {
        text_free(&marks->habits.items[i].kind);
    }
    free(marks->habits.items);
    *marks = (Marks){0};
}
