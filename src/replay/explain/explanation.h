/* What happened in a lane, in words and in notes on the map. All of it is worked out from the
 * allocator's own events and from the heap that they left. */
#pragma once

#include "replay/lane.h"

typedef enum {
    TONE_PLAIN,
    TONE_QUIET,
    TONE_GOOD,
    TONE_BAD,
    TONE_WARNING,
    TONE_FOCUS, /* what a stage or the inspector is about */
    TONE_DAMAGE /* bytes that misuse would have destroyed */
} Tone;

/* A remark on a range of addresses. Where there is too little room, earlier notes win. */
typedef struct {
    uint32_t from, to;
    Tone tone;
    char text[48];
} Note;

typedef struct {
    Tone tone;
    Text verdict; /* a word or an address: "27", "NULL", "invalid" */
    Text sentence;
    Text working; /* the size arithmetic, when there was any */
    LIST_OF(Note) notes;
    StepList culprits; /* the blocks that kept a failed request's holes apart */
} Explanation;

/* Of the step or stage on show. The caller frees the result. */
Explanation explain_step(const Lane *lane);
void explanation_free(Explanation *explanation);

/* A word for one of the stages that the lane has listed: "search", "split". */
const char *stage_name(const Lane *lane, int stage);
