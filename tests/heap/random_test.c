/* Seeded random operations under every combination of rules. The walk and both kinds of index run
 * in lockstep with a model, which says what each operation must do. */
#include "model.h"
#include "rig.h"
#include "support/random.h"

#include <string.h>

enum { SLOTS = 24, FIXED_STEPS = 400, GROWING_STEPS = 120, STEPS_BETWEEN_SWEEPS = 40 };

typedef enum { MALLOC, CALLOC, REALLOC, FREE } Verb;

typedef struct {
    Verb verb;
    uint32_t address;
    Request request;
} Operation;

/* A pointer variable of the imagined program. It keeps its value after a free. */
typedef struct {
    uint32_t address, size, pattern;
    bool live;
} Slot;

typedef struct {
    Random random;
    uint64_t seed;
    uint32_t step, largest_request;
    Model model;
    Rig *rigs[SEARCH_KINDS];
    Slot slots[SLOTS];
    uint32_t results[RESULT_INVALID + 1];
} Trial;

#define check(trial, rig, condition)                                                               \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            print_heap(&(rig)->heap);                                                              \
            fail_msg("seed %u, step %u: %s", (unsigned)(trial)->seed, (trial)->step, #condition);  \
        }                                                                                          \
    } while (0)

static uint64_t random_size(Trial *trial) {
    static const uint64_t ODD[] = {0, UINT32_MAX, (UINT64_C(1) << 32) + 8, UINT64_MAX - 3};
    uint32_t kind = random_below(&trial->random, 32);
    if (kind == 0) {
        return ODD[random_below(&trial->random, COUNT_OF(ODD))];
    }
    /* Small sizes make the ties and the remainders at the edge of splitting. */
    return 1 + random_below(&trial->random, kind < 20 ? 24 : trial->largest_request);
}

static Operation random_operation(Trial *trial, const Slot *slot) {
    Random *random = &trial->random;
    Operation operation = {.address = slot->live ? slot->address : NO_ADDRESS,
                           .request = {.size = random_size(trial), .tag = trial->step}};
    if (random_below(random, 10) == 0) {
        operation.request.policy = policy_at((int)random_below(random, (uint32_t)policy_count()));
    }
    uint32_t stray = slot->live ? random_below(random, trial->model.size + 8) : slot->address;
    if (random_below(random, 10) == 0 && !model_is_valid(&trial->model, stray) &&
        stray != NO_ADDRESS) {
        operation.address = stray;
    }
    operation.verb = operation.address == NO_ADDRESS ? random_below(random, 3)
                                                     : REALLOC + random_below(random, 2);
    return operation;
}

static Outcome predict(Model *model, Operation operation) {
    return operation.verb == FREE ? model_free(model, operation.address)
                                  : model_realloc(model, operation.address, operation.request);
}

static Outcome perform(Heap *heap, Operation operation) {
    switch (operation.verb) {
    case MALLOC:
        return heap_malloc(heap, operation.request);
    case CALLOC:
        return heap_calloc(heap, 1, operation.request);
    case REALLOC:
        return heap_realloc(heap, operation.address, operation.request);
    default:
        return heap_free(heap, operation.address);
    }
}

static bool is_zeroed(const uint8_t *bytes, uint32_t length) {
    return bytes[0] == 0 && memcmp(bytes, bytes + 1, length - 1) == 0;
}

static void check_operation(Trial *trial, Rig *rig, Operation operation, Outcome expected) {
    Snapshot before = expected.result == RESULT_OK ? (Snapshot){0} : snapshot_take(&rig->heap);
    Outcome outcome = perform(rig_ready(rig), operation);
    uint32_t where;
    check(trial, rig, heap_verify(&rig->heap, &where) == NULL);
    check(trial, rig, outcome.result == expected.result);
    check(trial, rig, outcome.address == expected.address);
    check(trial, rig, outcome.visited == expected.visited);
    check(trial, rig, model_matches(&trial->model, &rig->heap));
    check(trial, rig, outcome.result == RESULT_OK || snapshot_matches(&before, &rig->heap));
    snapshot_free(&before);
}

static void check_and_refill(Trial *trial, Rig *rig, Verb verb, Slot was, Slot now) {
    uint32_t kept = was.size < now.size ? was.size : now.size;
    check(trial, rig, !was.live || rig_holds_pattern(rig, now.address, kept, was.pattern));
    check(trial, rig, verb != CALLOC || is_zeroed(rig->heap.storage.bytes + now.address, now.size));
    rig_write_pattern(rig, now.address, now.size, now.pattern);
}

static void take_step(Trial *trial) {
    Slot *slot = &trial->slots[random_below(&trial->random, SLOTS)];
    Operation operation = random_operation(trial, slot);
    Outcome expected = predict(&trial->model, operation);
    Slot was = *slot;
    bool allocates = expected.address != NO_ADDRESS;
    if (allocates) {
        *slot = (Slot){expected.address, (uint32_t)operation.request.size, trial->step, true};
    } else if (expected.result == RESULT_OK) {
        slot->live = false;
    }
    for (Search search = 0; search < SEARCH_KINDS; search++) {
        Rig *rig = trial->rigs[search];
        check(trial, rig, !was.live || rig_holds_pattern(rig, was.address, was.size, was.pattern));
        check_operation(trial, rig, operation, expected);
        if (allocates) {
            check_and_refill(trial, rig, operation.verb, was, *slot);
        }
    }
    trial->results[expected.result]++;
}

static void count_bytes(void *total, Block moved) {
    *(uint32_t *)total += moved.size;
}

static void compact(Trial *trial) {
    uint32_t expected = model_compact(&trial->model);
    for (Search search = 0; search < SEARCH_KINDS; search++) {
        Rig *rig = trial->rigs[search];
        uint32_t told = 0;
        uint32_t where;
        check(trial, rig, heap_compact(rig_ready(rig), count_bytes, &told) == expected);
        check(trial, rig, told == expected);
        check(trial, rig, heap_verify(&rig->heap, &where) == NULL);
        check(trial, rig, model_matches(&trial->model, &rig->heap));
    }
    for (Slot *slot = trial->slots; slot < trial->slots + SLOTS; slot++) {
        slot->address = slot->live ? model_address_of(&trial->model, slot->pattern) : slot->address;
    }
}

static void check_pointers_near(Trial *trial, const Rig *rig, uint32_t middle) {
    for (uint32_t address = middle - 8; address != middle + 9; address++) {
        bool passes = heap_block_of(&rig->heap, address).size > 0;
        check(trial, rig, passes == model_is_valid(&trial->model, address));
    }
}

/* The checks that cost too much to make after every step. */
static void sweep(Trial *trial) {
    Snapshot walked = snapshot_take(&trial->rigs[BY_WALK]->heap);
    for (Search search = 0; search < SEARCH_KINDS; search++) {
        const Rig *rig = trial->rigs[search];
        walked.state.listings = rig->heap.state.listings; /* only an index counts them */
        check(trial, rig, snapshot_matches(&walked, &rig->heap));
        for (const Slot *slot = trial->slots; slot < trial->slots + SLOTS; slot++) {
            check(trial, rig,
                  !slot->live || rig_holds_pattern(rig, slot->address, slot->size, slot->pattern));
        }
        check_pointers_near(trial, rig, trial->slots[random_below(&trial->random, SLOTS)].address);
    }
    snapshot_free(&walked);
}

static void run_trial(Rules rules, uint64_t seed, bool grows) {
    Trial trial = {.random = {seed}, .seed = seed, .largest_request = grows ? 1500 : 160};
    uint32_t size = grows ? GROWING : 200 + random_below(&trial.random, 600);
    if (!grows && seed % 7 == 0 && rules_have(rules, TRAIT_POLICY)) {
        rules.holes = (Holes){
            4, {1 + random_below(&trial.random, 90), 200, 1 + random_below(&trial.random, 90), 40}};
    }
    for (Search search = 0; search < SEARCH_KINDS; search++) {
        trial.rigs[search] = rig_new(rules, size, search);
    }
    trial.model = model_of(&trial.rigs[BY_WALK]->heap);
    for (trial.step = 1; trial.step <= (grows ? GROWING_STEPS : FIXED_STEPS); trial.step++) {
        take_step(&trial);
        if (trial.step % (3 * STEPS_BETWEEN_SWEEPS) == 2 * STEPS_BETWEEN_SWEEPS) {
            compact(&trial);
        }
        if (trial.step % STEPS_BETWEEN_SWEEPS == 0) {
            sweep(&trial);
        }
    }
    /* A trial that never meets these proves less than it seems to. */
    check(&trial, trial.rigs[BY_WALK], trial.results[RESULT_INVALID] > 0);
    check(&trial, trial.rigs[BY_WALK], grows || trial.results[RESULT_FAILED] > 0);
    for (Search search = 0; search < SEARCH_KINDS; search++) {
        rig_free(trial.rigs[search]);
    }
}

static void run_all_rules(bool grows) {
    Rules rules;
    for (uint32_t turn = 0; next_rules(&turn, &rules);) {
        /* Buddies have few combinations of rules, so they get more seeds. */
        for (uint32_t seed = turn; seed < turn + (rules_have(rules, TRAIT_POLICY) ? 1 : 12);
             seed++) {
            run_trial(rules, seed, grows);
        }
    }
}

static void fixed_regions_follow_the_model(void **state) {
    (void)state;
    run_all_rules(false);
}

static void growing_regions_follow_the_model(void **state) {
    (void)state;
    run_all_rules(true);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fixed_regions_follow_the_model),
        cmocka_unit_test(growing_regions_follow_the_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
