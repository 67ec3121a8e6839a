/* The score at the end of a quiz: in all, by topic, and by kind of mistake. */
#include "view/cells/frame.h"
#include "view/cells/lettering.h"
#include "view/panels/quiz/parts.h"

static void draw_topic(Area row, Topic topic, Mark mark) {
    enum { NAME_COLUMNS = 14, BAR_COLUMNS = 16 };
    put_column(&row, NAME_COLUMNS, ROLE_TEXT, topic_name(topic));
    draw_progress(take_left(&row, BAR_COLUMNS), mark.right, mark.answered);
    putf(&row, ROLE_TEXT, "  %u of %u", mark.right, mark.answered);
}

static void put_habits(Area *area, const Marks *marks) {
    put_wrapped(area, ROLE_TEXT | BOLD, "What went wrong");
    for (size_t i = 0; i < marks->habits.count; i++) {
        const Habit *habit = &marks->habits.items[i];
        Area beside = *area;
        if (area->height == 1 && i + 1 < marks->habits.count) {
            putf(&beside, ROLE_QUIET, "and %zu more kinds", marks->habits.count - i);
            return;
        }
        putf(&beside, ROLE_WARNING, "%2u× ", habit->times);
        put(&beside, ROLE_TEXT, "You ");
        put_wrapped(&beside, ROLE_TEXT, habit->kind.bytes);
        take_top(area, area->height - beside.height);
    }
}

void put_quiz_marks(Area *area, const Marks *marks) {
    Mark total = marks->total;
    int gap = area->height > 12;
    Area row = take_top(area, 1);
    if (total.answered) {
        putf(&row, (total.right == total.answered ? ROLE_GOOD : ROLE_TEXT) | BOLD,
             "%u of %u right (%d%%)", total.right, total.answered,
             whole_percent((double)total.right / total.answered));
    } else {
        put(&row, ROLE_TEXT | BOLD, "Nothing answered");
    }
    if (marks->skipped) {
        putf(&row, ROLE_QUIET, ", and %u skipped", marks->skipped);
    }
    take_top(area, gap);
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++) {
        if (marks->topics[topic].answered) {
            draw_topic(take_top(area, 1), topic, marks->topics[topic]);
        }
    }
    take_top(area, gap);
    if (marks->habits.count) {
        put_habits(area, marks);
    }
}
