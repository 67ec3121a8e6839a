/* Over all layouts and policies: every right answer is what the heap then does, and every diagnosis
 * leads to the wrong answer that it explains. The sums are done afresh here. */
#include "replay/fixtures.h"
#include "study/quiz/puzzle.h"

#include <stdlib.h>
#include <string.h>

enum { STEPS = 160, LARGEST_REQUEST = 90, LARGEST_GUESS = 150 };

typedef struct {
    const Puzzle *puzzle;
    const Heap *before, *after; /* `after` is another lane's */
    const Op *op;
    const Report *report;
    uint32_t asked[TOPIC_COUNT];
    Mistakes seen;
} Trial;

static Block result_of(const Trial *trial) {
    return heap_block_of(trial->after, trial->report->outcome.address);
}

static Block freed_block(const Trial *trial) {
    return heap_block_of(trial->before, (uint32_t)trial->report->pointer);
}

static bool holds(Block outer, Block inner) {
    return inner.size && outer.at <= inner.at && block_end(inner) <= block_end(outer);
}

static uint32_t size_if_hole(Block block) {
    return block.used ? 0 : block.size;
}

static uint64_t place_taken(const Trial *trial, const Poser *poser) {
    Block result = result_of(trial);
    if (!result.size || trial->after->state.size > trial->before->state.size) {
        return PICK_NONE;
    }
    for (int i = 0; i < poser->offer_count; i++) {
        Block block = poser->offers[i].block;
        if (block.used ? block.at == result.at : holds(block, result)) {
            return (uint64_t)poser->offers[i].key;
        }
    }
    return 0;
}

static bool has_moved(const Trial *trial, Block old) {
    Block now = heap_block_at(trial->after, old.at);
    return !now.used || now.at != old.at || now.tag != old.tag;
}

static uint64_t bytes_moved(const Trial *trial) {
    uint64_t moved = 0;
    for (Block old = heap_first(trial->before); old.size; old = heap_after(trial->before, old)) {
        moved += old.used && has_moved(trial, old) ? old.size : 0;
    }
    return moved;
}

static uint64_t truth_of(const Trial *trial, const Poser *poser) {
    Block result = result_of(trial);
    Block freed = freed_block(trial);
    Block hole = heap_block_at(trial->after, freed.at);
    switch (poser->topic) {
    case TOPIC_PLACE:
        return place_taken(trial, poser);
    case TOPIC_EDGE:
        assert_true(heap_block_at(trial->before, result.at).size > result.size);
        return heap_block_at(trial->before, result.at).at == result.at ? PICK_LEFT : PICK_RIGHT;
    case TOPIC_SIZE:
        assert_int_not_equal(poser->right, trial->op->size);
        return result.size ? result.size : heap_need(trial->before, trial->op->size);
    case TOPIC_MERGE:
        return (uint64_t) "NRLB"[2 * (hole.at < freed.at) + (block_end(hole) > block_end(freed))];
    case TOPIC_HOLE:
        return heap_capacity(trial->after, hole);
    default:
        return bytes_moved(trial);
    }
}

static bool is_whole_unit(const Heap *heap, uint64_t size) {
    uint32_t unit = heap->shape.grain ? heap->shape.grain : heap->shape.align;
    return heap_halves(heap) ? (size & (size - 1)) == 0 : size % unit == 0;
}

static uint64_t round_with(const Heap *heap, uint64_t size, Mistakes made) {
    while (!mistakes_have(made, MISTAKE_NO_ROUNDING) && !is_whole_unit(heap, size)) {
        size = mistakes_have(made, MISTAKE_ROUNDED_DOWN) ? size - 1 : size + 1;
    }
    return size;
}

static uint64_t size_after(const Trial *trial, Mistakes made) {
    const Heap *heap = trial->before;
    const Shape *shape = &heap->shape;
    uint64_t room = trial->puzzle->facts.room;
    uint64_t extra = mistakes_have(made, MISTAKE_NO_HEADER) ? 0 : shape->header;
    extra += mistakes_have(made, MISTAKE_NO_FOOTER) ? 0 : shape->footer;
    extra += mistakes_have(made, MISTAKE_EXTRA_FOOTER) ? shape->hole_footer : 0;
    bool is_early = mistakes_have(made, MISTAKE_ROUNDED_EARLY) ||
                    (shape->grain && !mistakes_have(made, MISTAKE_ROUNDED_LATE));
    uint64_t size = is_early ? round_with(heap, trial->op->size, made) + extra
                             : round_with(heap, trial->op->size + extra, made);
    if (shape->smallest_block > round_with(heap, shape->header + 1 + shape->footer, 0) &&
        size < shape->smallest_block && !mistakes_have(made, MISTAKE_BELOW_SMALLEST)) {
        size = shape->smallest_block;
    }
    bool is_sliver = !heap_halves(heap) && size <= room && room < size + shape->smallest_block &&
                     !mistakes_have(made, MISTAKE_SPLIT_SLIVER);
    return is_sliver || mistakes_have(made, MISTAKE_NO_SPLIT) ? room : size;
}

static uint64_t hole_after(const Trial *trial, Mistakes made) {
    const Heap *heap = trial->before;
    Block freed = freed_block(trial);
    Block parts[] = {heap_before(heap, freed), freed, heap_after(heap, freed)};
    int32_t rule = heap->rules.choice[TRAIT_COALESCE];
    rule = made & (MISTAKE_BIT(MISTAKE_MERGED_AT_ALL) | MISTAKE_BIT(MISTAKE_MERGED_BACKWARD))
               ? COALESCE_BOTH
               : rule;
    bool counts[] = {rule == COALESCE_BOTH && !mistakes_have(made, MISTAKE_MISSED_LEFT), true,
                     rule != COALESCE_NONE && !mistakes_have(made, MISTAKE_MISSED_RIGHT)};
    bool adds_capacities = mistakes_have(made, MISTAKE_LOST_BOOKKEEPING);
    uint64_t sum = 0;
    for (int i = 0; i < 3; i++) {
        if (i == 1 || (counts[i] && block_is_hole(parts[i]))) {
            sum += adds_capacities ? heap_capacity(heap, parts[i]) : parts[i].size;
        }
    }
    if (mistakes_have(made, MISTAKE_NO_PADDING)) {
        sum -= heap_capacity(heap, freed) - runner_request(trial->puzzle->lane->viewer, freed.tag);
    }
    bool keeps_all = adds_capacities || mistakes_have(made, MISTAKE_COUNTED_BOOKKEEPING);
    return keeps_all ? sum : sum - heap->shape.hole_header - heap->shape.hole_footer;
}

static bool buddies_give(const Trial *trial, Mistakes made, uint64_t answer) {
    Block freed = freed_block(trial);
    Block hole = heap_block_at(trial->after, freed.at);
    uint64_t low = size_if_hole(heap_before(trial->after, hole));
    uint64_t high = size_if_hole(heap_after(trial->after, hole));
    if (made == MISTAKE_BIT(MISTAKE_STOPPED_EARLY)) {
        return is_whole_unit(trial->after, answer) && freed.size <= answer && answer < hole.size;
    }
    return made == MISTAKE_BIT(MISTAKE_NOT_BUDDIES) &&
           (answer == hole.size + low || answer == hole.size + high ||
            answer == hole.size + low + high);
}

static uint64_t moved_after(const Trial *trial, Mistakes made) {
    const Heap *heap = trial->before;

    uint64_t sum = 0;
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        bool counts = block.used
                          ? has_moved(trial, block) || mistakes_have(made, MISTAKE_COUNTED_SETTLED)
                          : mistakes_have(made, MISTAKE_COUNTED_HOLES);
        if (!counts) {
            continue;
        }
        bool is_bare = block.used && block.tag && mistakes_have(made, MISTAKE_NO_PADDING);
        uint32_t capacity = heap_capacity(heap, block);
        sum += is_bare ? runner_request(trial->puzzle->lane->viewer, block.tag) : capacity;
        sum += mistakes_have(made, MISTAKE_PAYLOADS_ONLY) ? 0 : block.size - capacity;
    }
    return sum;
}

static bool named_policies_choose(const Trial *trial, Block hole, const char *sentence) {
    int named = 0;
    for (int choice = 0; choice < policy_count(); choice++) {
        if (strstr(sentence, policy_at(choice)->label.title)) {
            uint64_t need = heap_need(trial->before, trial->op->size);
            assert_true(holds(hole, heap_foresee(trial->before, policy_at(choice), need)));
            named++;
        }
    }
    return named > 0;
}

/* The first hole that fits, and the bytes of all, by a plain walk. */
static Block walk_holes(const Heap *heap, uint64_t need, uint64_t *free, uint32_t *most_held) {
    Block first = {0};
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        uint32_t held = block.used ? 0 : heap_capacity(heap, block);
        first = !first.size && size_if_hole(block) >= need ? block : first;
        *free += held;
        *most_held = held > *most_held ? held : *most_held;
    }
    return first;
}

static bool place_follows(const Trial *trial, Mistake mistake, Block picked, const char *sentence) {
    const Heap *heap = trial->before;
    uint64_t request = trial->op->size;
    uint64_t need = heap_need(heap, request);
    uint64_t free = 0;
    uint32_t most_held = 0;
    Block lowest = walk_holes(heap, need, &free, &most_held);
    Block right = heap_block_at(heap, result_of(trial).at);
    uint64_t low = size_if_hole(heap_before(heap, picked));
    uint64_t high = size_if_hole(heap_after(heap, picked));
    uint64_t room = picked.size + (picked.used ? high : 0);
    Block rover = heap_search_start(heap, need, heap->state.rover);
    switch (mistake) {
    case MISTAKE_HOLE_TOO_SMALL:
        return picked.size < request;
    case MISTAKE_BARE_REQUEST:
    case MISTAKE_COUNTED_BOOKKEEPING:
        return request <= room && room < need;
    case MISTAKE_ADDED_HOLES:
        return room < need && (low + room + high >= need || (!lowest.size && free >= request));
    case MISTAKE_OTHER_POLICY:
        return named_policies_choose(trial, picked, sentence);
    case MISTAKE_ADDRESS_ORDER:
        return picked.at == lowest.at && list_key(right) < list_key(picked);
    case MISTAKE_TIE:
        return picked.size == right.size &&
               (heap->shape.lists ? list_key(right) < list_key(picked) : right.at < picked.at);
    case MISTAKE_PASSED_OVER:
        return picked.size >= need;
    case MISTAKE_COUNTED_TWICE:
        return !picked.size && most_held < need;
    case MISTAKE_NO_WRAP:
        return heap->shape.lists ? list_key(right) < list_key(rover) : right.at < rover.at;
    case MISTAKE_MISSED_HOLE:
        return !picked.size && lowest.size;
    case MISTAKE_MOVED:
        return trial->report->outcome.address == trial->report->pointer;
    case MISTAKE_NOT_BUDDIES:
        return heap_halves(heap) && room >= need;
    case MISTAKE_GREW_BACKWARD:
        return room < need && low + room >= need;
    default:
        return mistake == MISTAKE_STAYED && picked.used &&
               (room < request || heap->rules.choice[TRAIT_REALLOC] == REALLOC_COPY);
    }
}

static bool edge_follows(const Trial *trial, Mistake mistake, bool says_left) {
    const Heap *heap = trial->before;
    Block hole = heap_block_at(heap, result_of(trial).at);
    uint32_t runs[2] = {0};
    uint32_t nearest[2] = {0};
    for (int side = 0; side < 2; side++) {
        Block (*outward)(const Heap *, Block) = side ? heap_after : heap_before;
        for (Block block = outward(heap, hole); block.used; block = outward(heap, block)) {
            runs[side] += block.size;
            nearest[side] = nearest[side] ? nearest[side] : block.size;
        }
    }
    if (mistake == MISTAKE_NEAREST_BLOCK) {
        return nearest[!says_left] < nearest[says_left];
    }
    return mistake == MISTAKE_TIE ? runs[0] == runs[1] : runs[!says_left] > runs[says_left];
}

/* Starts from what did merge, and applies each mistake. */
static uint64_t merge_after(const Trial *trial, const Poser *poser, Mistakes made, uint64_t said) {
    const Heap *heap = trial->before;
    Block sides[] = {heap_before(heap, freed_block(trial)), heap_after(heap, freed_block(trial))};
    int32_t rule = heap->rules.choice[TRAIT_COALESCE];
    bool merges[2];
    for (int side = 0; side < 2; side++) {
        uint64_t key = side ? PICK_RIGHT : PICK_LEFT;
        Mistake eager = rule == COALESCE_NEXT ? MISTAKE_MERGED_BACKWARD : MISTAKE_MERGED_AT_ALL;
        eager = heap_halves(heap) ? MISTAKE_NOT_BUDDIES : eager;
        eager = block_is_hole(sides[side]) ? eager : MISTAKE_MERGED_USED;
        merges[side] = poser->right == key || poser->right == PICK_BOTH
                           ? !mistakes_have(made, side ? MISTAKE_MISSED_RIGHT : MISTAKE_MISSED_LEFT)
                           : mistakes_have(made, eager) && (said == key || said == PICK_BOTH);
    }
    return (uint64_t) "NRLB"[2 * merges[0] + merges[1]];
}

static bool reading_gives(const Trial *trial, const Poser *poser, Mistakes made, uint64_t answer,
                          const char *sentence) {
    Mistake first = (Mistake)__builtin_ctzll(made);
    if (mistakes_have(made, MISTAKE_NO_UNIT)) {
        Mistakes others = made & ~MISTAKE_BIT(MISTAKE_NO_UNIT);
        return others ? reading_gives(trial, poser, others, answer << 10, sentence) ||
                            reading_gives(trial, poser, others, answer << 20, sentence)
                      : answer << 10 == poser->right || answer << 20 == poser->right;
    }
    switch (poser->topic) {
    case TOPIC_PLACE:
        return place_follows(trial, first, poser_offer(poser, answer)->block, sentence);
    case TOPIC_EDGE:
        return edge_follows(trial, first, answer == PICK_LEFT);
    case TOPIC_SIZE:
        return size_after(trial, made) == answer;
    case TOPIC_MERGE:
        return merge_after(trial, poser, made, answer) == answer;
    case TOPIC_HOLE:
        return heap_halves(trial->before) ? buddies_give(trial, made, answer)
                                          : hole_after(trial, made) == answer;
    default:
        return moved_after(trial, made) == answer;
    }
}

static void try_wrong_answer(Trial *trial, const Poser *poser, uint64_t answer) {
    if (answer == poser->right) {
        return;
    }
    Diagnosis diagnosis = puzzle_diagnose(trial->puzzle, poser, answer);
    assert_true(diagnosis.sentence.length > 0);
    assert_true(diagnosis.count > 0 || !poser->offer_count);
    for (int i = 0; i < diagnosis.count; i++) {
        if (!reading_gives(trial, poser, diagnosis.readings[i], answer, diagnosis.sentence.bytes)) {
            fail_msg("%s, step %u: %s %d: %s", trial->before->layout->label.name,
                     trial->puzzle->step, poser->prompt.bytes, (int)answer,
                     diagnosis.sentence.bytes);
        }
        trial->seen |= diagnosis.readings[i];
    }
    diagnosis_free(&diagnosis);
}

static void try_poser(Trial *trial, const Poser *poser) {
    enum { NEAR = 17 };
    trial->asked[poser->topic]++;
    if (poser->right != truth_of(trial, poser)) {
        fail_msg("%s, step %u: %s", trial->before->layout->label.name, trial->puzzle->step,
                 poser->prompt.bytes);
    }
    for (int i = 0; i < poser->offer_count; i++) {
        try_wrong_answer(trial, poser, (uint64_t)poser->offers[i].key);
    }
    if (poser->offer_count) {
        assert_true(poser->offer_count > 1);
        return;
    }
    try_wrong_answer(trial, poser, poser->right >> 10);
    uint64_t reach = poser->topic == TOPIC_SIZE ? NEAR : LARGEST_GUESS;
    bool tries_all = trial->puzzle->step % 4 == 0 || poser->topic == TOPIC_COMPACTION;
    for (uint64_t answer = poser->right > reach ? poser->right - reach : 0;
         tries_all && answer <= poser->right + reach; answer++) {
        try_wrong_answer(trial, poser, answer);
    }
}

static void try_lane(Trial *trial, const Scenario *scenario, Rules rules, Region region) {
    Lane *asked = lane_new(scenario, rules, region);
    Lane *witness = lane_new(scenario, rules, region);
    assert_true(lane_runs(asked));
    for (Step step = 1; step <= scenario_steps(scenario); step++) {
        Puzzle puzzle = puzzle_pose(asked, step);
        lane_seek(witness, step);
        trial->puzzle = &puzzle;
        trial->before = lane_heap(asked);
        trial->after = lane_heap(witness);
        trial->op = scenario_op(scenario, step);
        trial->report = &witness->report;
        for (int i = 0; i < puzzle.count; i++) {
            try_poser(trial, &puzzle.posers[i]);
        }
        puzzle_free(&puzzle);
        trial->puzzle = NULL;
    }
    lane_free(asked);
    lane_free(witness);
}

static void answers_match_the_heap_and_diagnoses_match_the_answers(void **state) {
    (void)state;
    RulesList rules = varied_rules();
    Scenario *compacting = scenario_of("p[0..8] = malloc(13); free(p[1]); free(p[4]); compact()\n"
                                       "q = malloc(3); free(p[2]); compact(); compact()");
    Scenario *in_k = scenario_of("a = malloc(3K); b = malloc(1K); free(a); c = malloc(5K)");
    Trial trial = {0};
    for (size_t i = 0; i < rules.count; i++) {
        Scenario *scenario = random_scenario(i + 1, STEPS, i % 2 ? LARGEST_REQUEST : 24);
        try_lane(&trial, scenario, rules.items[i], FIXED(i % 2 ? 700 : 400));
        try_lane(&trial, scenario, rules.items[i], i % 3 ? FIXED(3000) : GROWING);
        try_lane(&trial, compacting, rules.items[i], FIXED(512));
        try_lane(&trial, in_k, rules.items[i], FIXED(16384));
        scenario_free(scenario);
    }
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++) {
        assert_true(trial.asked[topic] > 100);
    }
    assert_int_equal(trial.seen, MISTAKE_BIT(MISTAKE_COUNT) - 1);
    scenario_free(compacting);
    scenario_free(in_k);
    free(rules.items);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(answers_match_the_heap_and_diagnoses_match_the_answers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
