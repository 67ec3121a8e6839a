/* Saving would take memory, so the lines are printed as they are. Nothing here allocates. */
#include "tui/rescue.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* An exit handler takes no argument. */
static const App *watched;

/* Lines from before a restoring are no longer in the document. */
static size_t first_unsaved_line(const Document *document) {
    size_t first = document->changes.count;
    while (document_has_unsaved_typing(document) && first > 0 &&
           document->changes.items[first - 1].line) {
        first--;
    }
    return first;
}

/* The statement in the prompt, unless it has been inserted. Empty when there is none. */
static const char *waiting_line(const App *app) {
    const Line *line = &app->prompt.line;
    const char *text = line->recall == &app->editing.statements ? text_string(&line->text) : "";
    const Change *last = document_last_change(&app->document);
    return last && last->line && strcmp(last->line, text) == 0 ? "" : text;
}

static void print_typing(void) {
    if (!watched) {
        return;
    }
    const Document *document = &watched->document;
    size_t first = first_unsaved_line(document);
    const char *waiting = waiting_line(watched);
    if (first < document->changes.count || *waiting) {
        fputs("What you typed was not saved. Here it is, in order:\n", stderr);
    }
    for (size_t i = first; i < document->changes.count; i++) {
        const Change *change = &document->changes.items[i];
        fprintf(stderr, "  at step %s: %s\n", grouped(change->insertion.after).text, change->line);
    }
    if (*waiting) {
        fprintf(stderr, "  in the prompt: %s\n", waiting);
    }
}

void rescue_stand_by(const App *app) {
    watched = app;
    atexit(print_typing);
}

void rescue_stand_down(void) {
    watched = NULL;
}
