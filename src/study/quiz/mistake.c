#include "study/quiz/mistake.h"

static const char *const DEEDS[MISTAKE_COUNT] = {
    [MISTAKE_HOLE_TOO_SMALL] = "chose a hole that is too small",
    [MISTAKE_BARE_REQUEST] = "fitted the request, and not its whole block",
    [MISTAKE_ADDED_HOLES] = "added holes together",
    [MISTAKE_OTHER_POLICY] = "followed another policy",
    [MISTAKE_ADDRESS_ORDER] = "searched by address, and not along the list",
    [MISTAKE_TIE] = "broke a tie the wrong way",
    [MISTAKE_PASSED_OVER] = "passed over the hole that the policy prefers",
    [MISTAKE_MISSED_HOLE] = "missed a hole that fits",
    [MISTAKE_COUNTED_TWICE] = "counted the bookkeeping twice",
    [MISTAKE_NO_WRAP] = "did not wrap the search around",
    [MISTAKE_MOVED] = "moved a block that can stay",
    [MISTAKE_STAYED] = "left a block in place that must move",
    [MISTAKE_GREW_BACKWARD] = "grew a block backward",
    [MISTAKE_HEAVIER_EDGE] = "took the heavier edge",
    [MISTAKE_NEAREST_BLOCK] = "weighed only the nearest blocks",
    [MISTAKE_NO_HEADER] = "left out the header",
    [MISTAKE_NO_FOOTER] = "left out the footer",
    [MISTAKE_EXTRA_FOOTER] = "added a footer that only holes have",
    [MISTAKE_NO_ROUNDING] = "did not round up",
    [MISTAKE_ROUNDED_DOWN] = "rounded down",
    [MISTAKE_ROUNDED_EARLY] = "rounded before adding the bookkeeping",
    [MISTAKE_ROUNDED_LATE] = "rounded after adding the header",
    [MISTAKE_BELOW_SMALLEST] = "went below the smallest block",
    [MISTAKE_SPLIT_SLIVER] = "split off a remainder that is too small",
    [MISTAKE_NO_SPLIT] = "did not split off the remainder",
    [MISTAKE_MISSED_LEFT] = "missed the hole on the left",
    [MISTAKE_MISSED_RIGHT] = "missed the hole on the right",
    [MISTAKE_MERGED_USED] = "merged with what is no hole",
    [MISTAKE_MERGED_BACKWARD] = "merged backward in a heap that only merges forward",
    [MISTAKE_MERGED_AT_ALL] = "merged in a heap that never merges",
    [MISTAKE_NOT_BUDDIES] = "merged neighbours that are not buddies",
    [MISTAKE_STOPPED_EARLY] = "stopped merging too soon",
    [MISTAKE_LOST_BOOKKEEPING] = "left out the bookkeeping that becomes free",
    [MISTAKE_COUNTED_BOOKKEEPING] = "counted the hole's own bookkeeping",
    [MISTAKE_NO_PADDING] = "left out the padding",
    [MISTAKE_COUNTED_SETTLED] = "counted blocks that are in place already",
    [MISTAKE_PAYLOADS_ONLY] = "left out the bookkeeping, which moves too",
    [MISTAKE_COUNTED_HOLES] = "counted the holes",
    [MISTAKE_NO_UNIT] = "left out the K or M",
};

void diagnosis_blame(Diagnosis *diagnosis, Mistake mistake, const char *format, ...) {
    /* Mistakes that are blamed one after the other were made together. */
    diagnosis->readings[0] |= MISTAKE_BIT(mistake);
    diagnosis->count = 1;
    text_add(&diagnosis->sentence, diagnosis->sentence.length ? " " : "");
    va_list arguments;
    va_start(arguments, format);
    text_addv(&diagnosis->sentence, format, arguments);
    va_end(arguments);
}

void diagnosis_trace(Diagnosis *diagnosis, uint64_t answer, Mistakes suspects, FaultySum *sum,
                     const void *context) {
    /* With more, some combination would hit almost any number by chance. */
    enum { MOST_TOGETHER = 3 };
    for (int together = 1; together <= MOST_TOGETHER && !diagnosis->count; together++) {
        /* Counts through the subsets of the suspects. */
        for (Mistakes made = 0; (made = (made - suspects) & suspects) != 0;) {
            if (__builtin_popcountll(made) == together && diagnosis->count < MOST_READINGS &&
                sum(context, made) == answer) {
                diagnosis->readings[diagnosis->count++] = made;
            }
        }
    }
    if (diagnosis->count) {
        text_add(&diagnosis->sentence, "You ");
        diagnosis_add_kind(diagnosis, &diagnosis->sentence);
        text_add(&diagnosis->sentence, ".");
    }
}

static void add_deeds(Mistakes made, Text *out) {
    const char *separator = "";
    for (Mistake mistake = 0; mistake < MISTAKE_COUNT; mistake++) {
        if (mistakes_have(made, mistake)) {
            made &= ~MISTAKE_BIT(mistake);
            text_addf(out, "%s%s", separator, DEEDS[mistake]);
            separator = __builtin_popcountll(made) > 1 ? ", " : " and ";
        }
    }
}

void diagnosis_add_kind(const Diagnosis *diagnosis, Text *out) {
    for (int i = 0; i < diagnosis->count; i++) {
        text_add(out, i ? ", or " : "");
        add_deeds(diagnosis->readings[i], out);
    }
    text_add(out, diagnosis->count ? "" : "gave a number that no usual mistake explains");
}

void diagnosis_free(Diagnosis *diagnosis) {
    text_free(&diagnosis->sentence);
    *diagnosis = (Diagnosis){0};
}
