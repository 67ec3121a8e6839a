/* The mistakes that a wrong answer can be traced to. */
#pragma once

#include "support/text.h"

#include <stdbool.h>

typedef enum {
    /* The place. */
    MISTAKE_HOLE_TOO_SMALL,
    MISTAKE_BARE_REQUEST,
    MISTAKE_ADDED_HOLES,
    MISTAKE_OTHER_POLICY,
    MISTAKE_ADDRESS_ORDER,
    MISTAKE_TIE,
    MISTAKE_PASSED_OVER,
    MISTAKE_MISSED_HOLE,
    MISTAKE_COUNTED_TWICE,
    MISTAKE_NO_WRAP,
    MISTAKE_MOVED,
    MISTAKE_STAYED,
    MISTAKE_GREW_BACKWARD,
    /* The edge. */
    MISTAKE_HEAVIER_EDGE,
    MISTAKE_NEAREST_BLOCK,
    /* The size. */
    MISTAKE_NO_HEADER,
    MISTAKE_NO_FOOTER,
    MISTAKE_EXTRA_FOOTER,
    MISTAKE_NO_ROUNDING,
    MISTAKE_ROUNDED_DOWN,
    MISTAKE_ROUNDED_EARLY,
    MISTAKE_ROUNDED_LATE,
    MISTAKE_BELOW_SMALLEST,
    MISTAKE_SPLIT_SLIVER,
    MISTAKE_NO_SPLIT,
    /* Merging. */
    MISTAKE_MISSED_LEFT,
    MISTAKE_MISSED_RIGHT,
    MISTAKE_MERGED_USED,
    MISTAKE_MERGED_BACKWARD,
    MISTAKE_MERGED_AT_ALL,
    MISTAKE_NOT_BUDDIES,
    MISTAKE_STOPPED_EARLY,
    MISTAKE_LOST_BOOKKEEPING,
    MISTAKE_COUNTED_BOOKKEEPING,
    MISTAKE_NO_PADDING,
    /* Compacting. */
    MISTAKE_COUNTED_SETTLED,
    MISTAKE_PAYLOADS_ONLY,
    MISTAKE_COUNTED_HOLES,
    /* Any number. */
    MISTAKE_NO_UNIT,
    MISTAKE_COUNT
} Mistake;

/* Mistakes made together. */
typedef uint64_t Mistakes;
#define MISTAKE_BIT(mistake) ((Mistakes)1 << (mistake))

static inline bool mistakes_have(Mistakes mistakes, Mistake mistake) {
    return mistakes & MISTAKE_BIT(mistake);
}

enum { MOST_READINGS = 3 };

/* Each reading gives exactly the wrong answer. When no known mistake does, there are none. */
typedef struct {
    Mistakes readings[MOST_READINGS];
    int count;
    Text sentence;
} Diagnosis;

/* Adds a mistake to the only reading, and says why. */
void diagnosis_blame(Diagnosis *diagnosis, Mistake mistake, const char *format, ...) PRINTF_LIKE(3);

/* What a sum comes to when these mistakes are made in it. */
typedef uint64_t FaultySum(const void *context, Mistakes made);
/* Finds the fewest of the suspects that lead to `answer`, and says so. */
void diagnosis_trace(Diagnosis *diagnosis, uint64_t answer, Mistakes suspects, FaultySum *sum,
                     const void *context);

/* Adds words that can follow "you": "left out the header, or left out the footer". */
void diagnosis_add_kind(const Diagnosis *diagnosis, Text *out);
void diagnosis_free(Diagnosis *diagnosis);
