/* What is worth asking about one step of one lane. The right answers are read from the allocator's
 * own events. */
#pragma once

#include "replay/lane.h"
#include "study/quiz/mistake.h"

/* In the order in which they are asked. A new topic is a file in topics/ and a row in puzzle.c. */
typedef enum {
    TOPIC_PLACE,
    TOPIC_EDGE,
    TOPIC_SIZE,
    TOPIC_MERGE,
    TOPIC_HOLE,
    TOPIC_COMPACTION,
    TOPIC_COUNT
} Topic;

/* Holes have the keys from 'A' on. They stop short of 'H', which on a map is a header. */
enum { MOST_LETTERED = 7, MOST_OFFERS = MOST_LETTERED + 2 };
enum {
    PICK_NONE = 'N',
    PICK_STAY = 'S',
    PICK_LEFT = 'L',
    PICK_RIGHT = 'R',
    PICK_BOTH = 'B',
};

/* A heap with more blocks is crowded. */
enum { MOST_AT_A_GLANCE = 16 };

/* One answer that can be picked. */
typedef struct {
    char key;
    Block block; /* what it stands for on the map, or no block */
    char label[64];
} Offer;

typedef struct {
    const Lane *lane;
    Topic topic;
    Text prompt;
    Text given; /* what the answer depends on that a map does not show; may be empty */
    Offer offers[MOST_OFFERS];
    int offer_count; /* 0 when the answer is a number of bytes */
    uint64_t right;  /* that number, or an offer's key */
    Text working;    /* gives away no later answer of the step */
} Poser;

/* What a step's events come to. A block that played no part is no block. */
typedef struct {
    const Policy *policy;
    Event measure, edge; /* all zeros when they did not happen */
    Block old;           /* being freed or resized */
    Block hole;          /* chosen by the search, before any growth */
    Block placed;
    uint32_t room; /* that `placed` was cut from */
    bool stays;    /* resized where it is */
    Block merged;  /* what a free made of `old` */
    bool compacts;
    uint32_t bytes_moved, blocks_moved;
    Block moved[MOST_AT_A_GLANCE]; /* the first of those blocks, as they were */
} Facts;

typedef struct {
    const Lane *lane;
    Step step;
    Facts facts;
    bool is_released; /* the heap on show has let go of `old` already, as its realloc does first */
    Poser posers[TOPIC_COUNT];
    int count;
} Puzzle;

/* Leaves the lane at the heap that the questions are about: the one before the step, or with
 * `is_released` a stage of it. The lane must run. The caller frees the result. */
Puzzle puzzle_pose(Lane *lane, Step step);
void puzzle_free(Puzzle *puzzle);

/* Why `answer` is wrong. It must be so, and be an offer's key if there are offers. The lane must be
 * where puzzle_pose left it. The caller frees the result. */
Diagnosis puzzle_diagnose(const Puzzle *puzzle, const Poser *poser, uint64_t answer);

/* NULL when there is none. */
const Poser *puzzle_poser(const Puzzle *puzzle, Topic topic);
const Offer *poser_offer(const Poser *poser, uint64_t key);
/* Adds an answer in words: "hole B", "32 B", "the left end". */
void poser_add_answer(const Poser *poser, uint64_t answer, Text *out);
/* "which hole" */
const char *topic_name(Topic topic);

static inline bool heap_is_crowded(const Heap *heap) {
    return index_blocks(heap->storage.index) > MOST_AT_A_GLANCE;
}

static inline const Heap *puzzle_heap(const Puzzle *puzzle) {
    return lane_heap(puzzle->lane);
}

static inline bool puzzle_is_request(const Puzzle *puzzle) {
    return puzzle->facts.measure.need > 0;
}

/* Where a roving search sets out. */
static inline Block puzzle_rover(const Puzzle *puzzle) {
    const Heap *heap = puzzle_heap(puzzle);
    return heap_search_start(heap, puzzle->facts.measure.need, heap->state.rover);
}
