/* What is written on spans, for the screen and for pictures alike. */
#pragma once

#include "replay/span.h"

/* "header", "data", "pad", "heads", "reserved" and so on. */
const char *span_word(const Lane *lane, Span span);
/* What a hole is called on the map: "free", or its place in a single list, "2nd". */
Numeral hole_word(const Lane *lane, Block hole);
/* The name of a leaked block, where there is no room for the word: "!a". */
Name name_as_leaked(Name name);
/* Two digits. */
Numeral byte_in_hex(uint8_t byte);

typedef struct {
    Numeral next, previous;
} LinkLabels;

/* "next 96" and "prev 0" in words, and otherwise "→96" and "←0". The hole must be on a list. */
LinkLabels link_labels(const Lane *lane, Block hole, bool in_words);

/* Adds the values stored in a span of bookkeeping: "-22", "8/1", "+ 90", "next 96, prev 0". */
void span_add_value(const Lane *lane, Span span, Text *out);
