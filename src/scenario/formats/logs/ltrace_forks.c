#include "scenario/formats/logs/ltrace_forks.h"

#include "scenario/formats/logs/ltrace_line.h"
#include "scenario/formats/scan.h"

#include <stdlib.h>

/* An entry's mark says that the task is surely a child. Its value is the area of the address space
 * from which it got its first small block, or 0. */
enum { IS_CHILD = 1, AREA_BITS = 40, SMALLEST_MAPPED_BLOCK = 128 * 1024 };

typedef struct {
    Table tasks;
    LIST_OF(uint64_t) callers; /* the tasks that use the heap, in order of appearance */
    uint64_t last_to_exit;
} Survey;

static void note_heap_use(Survey *survey, const LtraceLine *line) {
    size_t known = survey->tasks.count;
    TableEntry *task = table_add(&survey->tasks, line->pid);
    if (survey->tasks.count > known) {
        LIST_PUSH(survey->callers, line->pid);
    }
    if (!task->value && line->function->kind != OP_FREE && line->ending == ENDING_NUMBER &&
        line->result && logged_bytes(&line->call) < SMALLEST_MAPPED_BLOCK) {
        task->value = (uint32_t)(line->result >> AREA_BITS) + 1;
    }
}

static void note_child(Survey *survey, uint64_t pid) {
    if (pid) {
        table_add(&survey->tasks, pid)->mark = IS_CHILD;
    }
}

static void note_line(Survey *survey, const LtraceLine *line) {
    bool is_first = !survey->callers.count || survey->callers.items[0] == line->pid;
    if (line->function) {
        note_heap_use(survey, line);
    } else if (line->kind == LINE_EXIT) {
        survey->last_to_exit = line->pid;
    } else if (line->kind == LINE_CHILD_SIGNAL) {
        note_child(survey, survey->last_to_exit);
    } else if (line->kind == LINE_FORK_RETURN || (line->kind == LINE_EXEC && !is_first)) {
        note_child(survey, line->pid);
    }
}

/* A child can reach the log before its parent does. */
static uint64_t first_process(const Survey *survey) {
    for (size_t i = 0; i < survey->callers.count; i++) {
        if (table_find(&survey->tasks, survey->callers.items[i])->mark != IS_CHILD) {
            return survey->callers.items[i];
        }
    }
    return survey->callers.count ? survey->callers.items[0] : 0;
}

Forks forks_survey(const char *text) {
    if (!strstr(text, "--- SIGCHLD ") && !strstr(text, "fork resumed>")) {
        return (Forks){0};
    }
    Survey survey = {0};
    while (*text) {
        Slice line = line_from(text);
        LtraceLine parsed = ltrace_parse(line);
        if (parsed.pid) {
            note_line(&survey, &parsed);
        }
        text = line_after(line);
    }
    Forks forks = {survey.tasks, first_process(&survey)};
    free(survey.callers.items);
    return forks;
}

/* Signals merge, so not every child is known for one. But a child goes on in a copy of its parent's
 * heap, whereas glibc gives a thread an arena far from that. */
bool forks_is_followed(const Forks *forks, uint64_t pid) {
    const TableEntry *task = table_find(&forks->tasks, pid);
    const TableEntry *first = table_find(&forks->tasks, forks->first_pid);
    if (!task || !first || task == first) {
        return true;
    }
    return task->mark != IS_CHILD && task->value && task->value != first->value;
}
