/* Lines and words of the formats that people type or paste, in which # starts a remark. */
#pragma once

#include "scenario/slice.h"

/* The line at `*next`, trimmed and without its remark. Moves `*next` to the line after it. */
static inline Slice take_line(const char **next) {
    Slice line = {*next, *next + strcspn(*next, "#\n")};
    *next = end_of_line(line.end) + 1;
    return slice_trimmed(line);
}

/* Cuts the first word off a trimmed line, which stays trimmed. Empty when none is left. */
static inline Slice take_word(Slice *line) {
    Slice word = {line->start, line->start};
    while (word.end < line->end && !is_blank(*word.end)) {
        word.end++;
    }
    *line = slice_trimmed((Slice){word.end, line->end});
    return word;
}
