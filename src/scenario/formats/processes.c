#include "scenario/formats/processes.h"

#include "scenario/language/lexer.h"

#include <stdlib.h>

Processes processes_start(NameTable *names) {
    return (Processes){.names = names, .spellings = names_new()};
}

void processes_free(Processes *processes) {
    names_free(processes->spellings);
    free(processes->called.items);
}

static NameId spelling_of(Processes *processes, Slice word) {
    char lowered[PROCESS_NAME_LONGEST] = "";
    size_t length = slice_length(word);
    for (size_t i = 0; i < length; i++) {
        lowered[i] = (char)lower_case(word.start[i]);
    }
    return names_plain(processes->spellings, (Slice){lowered, lowered + length});
}

/* The lexer is the judge of what can be in a name. */
static void add_as_name(Slice word, Text *name) {
    text_add(name, is_digit(*word.start) || slice_is_among(word, "NULL nullptr sizeof") ? "P" : "");
    text_add_bytes(name, word.start, slice_length(word));
    for (;;) {
        Lexer token = lexer_start(name->bytes);
        bool starts_well = token.kind == TOKEN_WORD && token.text.start == name->bytes;
        size_t sound = starts_well ? slice_length(token.text) : 0;
        if (sound == name->length) {
            return;
        }
        name->bytes[sound] = '_';
    }
}

static NameId new_name(NameTable *names, Slice word) {
    Text name = {0};
    add_as_name(word, &name);
    NameId last = names_last(names);
    size_t length = name.length;
    /* No two processes have the same `last`, so the first number tried is nearly always free. */
    for (NameId number = last + 1; names_plain(names, slice_of(name.bytes)) <= last; number++) {
        name.length = length;
        text_addf(&name, "_%u", number);
    }
    text_free(&name);
    return names_last(names);
}

NameId process_named(Processes *processes, Slice word) {
    NameId spelling = spelling_of(processes, word);
    if (spelling > processes->called.count) {
        LIST_PUSH(processes->called, new_name(processes->names, word));
    }
    return processes->called.items[spelling - 1];
}
