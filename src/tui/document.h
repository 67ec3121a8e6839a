/* The scenario that is open, its replay, and what has been typed into it. */
#pragma once

#include "replay/setup.h"
#include "scenario/insert.h"

/* Tells the states of a document apart. All zeros is the one that was opened. */
typedef struct {
    uint32_t number;
    bool has_other_operations;
} Revision;

/* A typed line or a restoring, with what it takes to undo it. A line keeps no copy of the scenario,
 * which for a trace would be tens of megabytes. */
typedef struct {
    char *line; /* NULL for a restoring */
    Insertion insertion;
    /* As they were before. */
    Revision revision;
    Step step;
    Setup setup;        /* has no lanes when the change left them alone */
    char *title;        /* a line's */
    Scenario *scenario; /* a restoring's */
} Change;

/* All zeros is "nothing open". */
typedef struct {
    char *file; /* to reload; a lesson, a pipe or the empty heap has none until it is saved */
    bool is_file_saved; /* from here, and so in UTF-8 whatever it was in before */
    Scenario *scenario;
    Scenario *original; /* `scenario` itself until something is typed */
    Replay replay;
    Setup written; /* by the file alone, which its captions describe */
    Setup opened;  /* with the options too */
    LIST_OF(Change) changes;
    Revision revision;
    uint32_t lines_typed;
    uint32_t saved_revision;
    char *saved_as; /* NULL until it is saved */
} Document;

/* Takes the scenario over, and closes what was open. On failure it frees the scenario instead.
 * `source` is the name that it was loaded by, or NULL. */
bool document_open(Document *document, Scenario *scenario, const char *source,
                   const Settings *options, Diagnostic *diagnostic);
void document_close(Document *document);

/* Whether the captions of the current step may no longer be true. */
bool document_is_altered(const Document *document);
bool document_has_unsaved_typing(const Document *document);

/* These change nothing when they fail. */

/* Needs a file. Keeps the step, as far as the file still goes. */
bool document_reload(Document *document, const Settings *options, Diagnostic *diagnostic);
bool document_save(Document *document, const char *path, Diagnostic *diagnostic);

/* changes.c. After any of these the replay is a new one, which has yet to be scouted. */

/* Inserts a line after the current step, and goes to its last step. */
bool document_type(Document *document, const char *line, Diagnostic *diagnostic);
/* Goes back to the operations and lanes that were opened. False when it is there already. */
bool document_restore(Document *document);
/* Needs a change to undo. */
bool document_undo(Document *document);
/* NULL when there is none. */
const Change *document_last_change(const Document *document);
void document_forget_changes(Document *document);
