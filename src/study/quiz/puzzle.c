#include "study/quiz/topics/topics.h"

#include <stdio.h>

static const struct {
    const char *name;
    Posing *pose;
    Diagnosing *diagnose;
} TOPICS[TOPIC_COUNT] = {
    [TOPIC_PLACE] = {"which hole", pose_place, diagnose_place},
    [TOPIC_EDGE] = {"which edge", pose_edge, diagnose_edge},
    [TOPIC_SIZE] = {"block size", pose_size, diagnose_size},
    [TOPIC_MERGE] = {"what merges", pose_merge, diagnose_merge},
    [TOPIC_HOLE] = {"hole size", pose_hole, diagnose_hole},
    [TOPIC_COMPACTION] = {"bytes moved", pose_compaction, diagnose_compaction},
};

static void take_in(Facts *facts, const Event *event) {
    switch (event->kind) {
    case EVENT_MEASURE:
        facts->measure = *event;
        break;
    case EVENT_CHECK:
        facts->old = event->block;
        break;
    case EVENT_SEARCH:
        facts->policy = event->policy;
        facts->hole = event->block;
        facts->room = event->block.size;
        break;
    case EVENT_GROW:
        facts->room = event->block.size;
        break;
    case EVENT_EDGE:
        facts->edge = *event;
        break;
    case EVENT_RESIZE:
        facts->stays = true;
        facts->room = event->low.size + event->high.size;
        facts->placed = event->block;
        break;
    case EVENT_CLAIM:
        facts->placed = event->block;
        break;
    case EVENT_RELEASE:
    case EVENT_MERGE:
        facts->merged = facts->measure.need ? (Block){0} : event->block;
        break;
    case EVENT_SLIDE:
        if (facts->blocks_moved++ < MOST_AT_A_GLANCE) {
            facts->moved[facts->blocks_moved - 1] = event->other;
        }
        break;
    case EVENT_GATHER:
        facts->compacts = true;
        facts->bytes_moved = (uint32_t)event->amount;
        break;
    default:
        break;
    }
}

static Facts facts_of_step(const Lane *lane) {
    const Heap *heap = lane_heap(lane);
    const Op *op = scenario_op(lane_scenario(lane), lane->step);
    bool has_own = op->policy != UNSET && rules_have(heap->rules, TRAIT_POLICY);
    Facts facts = {.policy = has_own ? policy_at(op->policy) : heap->policy};
    for (size_t i = 0; i < lane->journal.moments.count; i++) {
        take_in(&facts, &lane->journal.moments.items[i].event);
    }
    return facts;
}

static void stop_at_search(Lane *lane) {
    lane_show_stage(lane, 0);
    int stage = 1;
    while (lane_stage_event(lane, stage)->kind != EVENT_SEARCH) {
        stage++;
    }
    lane_show_stage(lane, stage);
}

static void poser_free(Poser *poser) {
    text_free(&poser->prompt);
    text_free(&poser->given);
    text_free(&poser->working);
}

Puzzle puzzle_pose(Lane *lane, Step step) {
    lane_seek(lane, step);
    Puzzle puzzle = {.lane = lane, .step = step, .facts = facts_of_step(lane)};
    puzzle.is_released = puzzle.facts.old.size && puzzle_is_request(&puzzle) &&
                         lane_heap(lane)->rules.choice[TRAIT_REALLOC] == REALLOC_MERGE;
    if (puzzle.is_released) {
        stop_at_search(lane);
    } else {
        lane_seek(lane, step - 1);
    }
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++) {
        Poser poser = {.lane = lane, .topic = topic};
        if (TOPICS[topic].pose(&puzzle, &poser)) {
            puzzle.posers[puzzle.count++] = poser;
        }
    }
    return puzzle;
}

void puzzle_free(Puzzle *puzzle) {
    for (int i = 0; i < puzzle->count; i++) {
        poser_free(&puzzle->posers[i]);
    }
    *puzzle = (Puzzle){0};
}

/* Reads a bare number as K, and then as M. It may be right then, or wrong in a usual way. */
static void blame_missing_unit(const Puzzle *puzzle, const Poser *poser, uint64_t answer,
                               Diagnosis *out) {
    enum { K = 1024 };
    uint64_t meant = answer;
    for (int unit = 0; unit < 2 && !out->count && meant && meant <= LARGEST_REGION; unit++) {
        meant *= K;
        if (meant == poser->right) {
            out->count = 1;
        } else {
            TOPICS[poser->topic].diagnose(puzzle, poser, meant, out);
        }
    }
    for (int i = 0; i < out->count; i++) {
        out->readings[i] |= MISTAKE_BIT(MISTAKE_NO_UNIT);
    }
    if (out->count) {
        text_add(&out->sentence, out->sentence.length ? " You also" : "You");
        text_add(&out->sentence, " left out the unit: a bare number is in bytes.");
    }
}

Diagnosis puzzle_diagnose(const Puzzle *puzzle, const Poser *poser, uint64_t answer) {
    Diagnosis diagnosis = {0};
    TOPICS[poser->topic].diagnose(puzzle, poser, answer, &diagnosis);
    if (!diagnosis.count && lane_counts_in_k(puzzle->lane)) {
        blame_missing_unit(puzzle, poser, answer, &diagnosis);
    }
    if (!diagnosis.count) {
        text_add(&diagnosis.sentence, "None of the usual mistakes gives that number.");
    }
    return diagnosis;
}

const Poser *puzzle_poser(const Puzzle *puzzle, Topic topic) {
    for (int i = 0; i < puzzle->count; i++) {
        if (puzzle->posers[i].topic == topic) {
            return &puzzle->posers[i];
        }
    }
    return NULL;
}

const Offer *poser_offer(const Poser *poser, uint64_t key) {
    for (int i = 0; i < poser->offer_count; i++) {
        if ((uint64_t)poser->offers[i].key == key) {
            return &poser->offers[i];
        }
    }
    return NULL;
}

void poser_add_offer(Poser *poser, char key, Block block, const char *format, ...) {
    Offer *offer = &poser->offers[poser->offer_count++];
    *offer = (Offer){.key = key, .block = block};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(offer->label, sizeof offer->label, format, arguments);
    va_end(arguments);
}

void poser_add_answer(const Poser *poser, uint64_t answer, Text *out) {
    const Offer *offer = poser_offer(poser, answer);
    if (!offer) {
        text_add(out, shown_size(poser->lane, answer).text);
    } else if (poser->topic == TOPIC_PLACE && block_is_hole(offer->block)) {
        text_addf(out, "hole %c", offer->key);
    } else {
        text_add(out, offer->label);
    }
}

const char *topic_name(Topic topic) {
    return TOPICS[topic].name;
}
