/* What was probably meant: the candidate that is fewest slips of the hand from a word. */
#pragma once

#include "support/slice.h"

typedef struct {
    Slice word;
    Slice best;   /* its start is NULL until a candidate is near enough */
    int distance; /* a better candidate must be nearer than this */
} Guess;

Guess guess_for(Slice word);
/* The candidate's text must outlive the guess. The earliest of equally near ones wins. */
void guess_consider(Guess *guess, Slice candidate);
/* Considers each of these space-separated words. */
void guess_consider_words(Guess *guess, const char *words);
