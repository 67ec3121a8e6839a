#include "rig.h"

#include "support/random.h"

#include <stdlib.h>
#include <string.h>

enum { JUNK = 0xa5, MOST_ARRANGED = 32 };

static void choose(Rules *rules, const char *word, size_t length) {
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        size_t name_length = strlen(trait_name(trait));
        bool named = strncmp(word, trait_name(trait), name_length) == 0;
        size_t skip = named ? name_length + 1 : 0;
        int choice = named && trait_is_number(trait)
                         ? (int)strtol(word + skip, NULL, 10)
                         : trait_find(trait, word + skip, length - skip);
        if (choice != UNSET) {
            rules->choice[trait] = choice;
            return;
        }
    }
    fail_msg("no such choice: %.*s", (int)length, word);
}

Rules rules_named(const char *words) {
    Rules rules = rules_unset();
    for (; *words; words += strspn(words, " ")) {
        size_t length = strcspn(words, " ");
        choose(&rules, words, length);
        words += length;
    }
    return rules;
}

/* False when the number is past the last combination. */
static bool choose_by_number(uint32_t number, Rules *rules) {
    *rules = rules_unset();
    for (Trait trait = 0; trait <= TRAIT_ORDER; trait++) {
        uint32_t count = (uint32_t)trait_choice_count(trait);
        bool is_idle = !rules_have(*rules, trait) && number % count == 0;
        rules->choice[trait] = is_idle ? UNSET : (int32_t)(number % count);
        number /= count;
    }
    return number == 0;
}

static void vary_numbers(Rules *rules, Random *random) {
    static const int32_t HEADERS[] = {0, 2, 4, 8, 13};
    static const int32_t ALIGNMENTS[] = {1, 3, 4, 8, 16};
    Rules plain = *rules;
    do {
        rules->choice[TRAIT_HEADER] = HEADERS[random_below(random, 5)];
        rules->choice[TRAIT_ALIGN] = ALIGNMENTS[random_below(random, 5)];
        rules->choice[TRAIT_FOOTER] =
            rules_have(plain, TRAIT_FOOTER) && random_below(random, 3) ? 0 : UNSET;
    } while (rules_conflict(*rules));
}

bool next_rules(uint32_t *turn, Rules *rules) {
    while (choose_by_number(*turn / 2, rules)) {
        Random random = {++*turn};
        bool varies = *turn % 2 == 0;
        if (rules_conflict(*rules) || (varies && !rules_have(*rules, TRAIT_HEADER))) {
            continue;
        }
        if (varies) {
            vary_numbers(rules, &random);
        }
        return true;
    }
    return false;
}

static uint8_t *enlarged(uint8_t *bytes, size_t old_size, size_t size) {
    if (size == 0) {
        return NULL;
    }
    bytes = realloc(bytes, size);
    assert_non_null(bytes);
    memset(bytes + old_size, JUNK, size - old_size);
    return bytes;
}

static void extend(void *context, uint32_t size) {
    Rig *rig = context;
    Storage *storage = &rig->heap.storage;
    size_t width = rig->heap.shape.side_width;
    /* A rollback can have made the region smaller again. */
    size_t old_size = rig->reserved < size ? rig->reserved : size;
    storage->bytes = enlarged(storage->bytes, old_size, size);
    storage->side = enlarged(storage->side, old_size * width, size * width);
    rig->reserved = size;
}

Heap *rig_ready(Rig *rig) {
    NodePool *pool = &rig->index.pool;
    if (index_wants_nodes(&rig->index)) {
        pool->capacity = pool->touched + INDEX_SPARE_NODES;
        pool->nodes = realloc(pool->nodes, pool->capacity * sizeof *pool->nodes);
        assert_non_null(pool->nodes);
    }
    return &rig->heap;
}

static void supply_nodes(void *context) {
    rig_ready(context);
}

Rig *rig_new(Rules rules, uint32_t size, Search search) {
    Rig *rig = calloc(1, sizeof *rig);
    assert_non_null(rig);
    size = rules.holes.count ? (uint32_t)heap_region_for_holes(rules) : size;
    bool grows = size == GROWING;
    Shape shape = heap_shape(rules, size, grows);
    size = grows ? shape_starting_region(&shape) : size;
    rig->reserved = size;
    rig->index.sorts_by_size = search == BY_SORTED_INDEX;
    Storage storage = {
        .bytes = enlarged(NULL, 0, size),
        .side = enlarged(NULL, 0, (size_t)size * shape.side_width),
        .index = search == BY_WALK && rules_layout(rules)->read ? NULL : &rig->index,
        .supply_nodes = supply_nodes,
        .keeps_data_up_to = UINT32_MAX,
        .extend = grows ? extend : NULL,
        .context = rig,
    };
    heap_init(rig_ready(rig), rules, size, storage);
    rig->heap.finder = search == BY_WALK ? &WALK_FINDER : rig->heap.finder;
    return rig;
}

Rig *rig_named(const char *words, uint32_t size) {
    return rig_new(rules_named(words), size, BY_WALK);
}

void rig_free(Rig *rig) {
    free(rig->heap.storage.bytes);
    free(rig->heap.storage.side);
    free(rig->index.pool.nodes);
    free(rig);
}

Outcome rig_malloc(Rig *rig, uint64_t size) {
    return heap_malloc(rig_ready(rig), (Request){.size = size});
}

Outcome rig_realloc(Rig *rig, uint32_t address, uint64_t size) {
    return heap_realloc(rig_ready(rig), address, (Request){.size = size});
}

uint32_t rig_take(Rig *rig, uint64_t size) {
    Outcome outcome = rig_malloc(rig, size);
    expect(rig, outcome.result == RESULT_OK);
    return outcome.address;
}

void rig_give_back(Rig *rig, uint32_t address) {
    expect(rig, heap_free(rig_ready(rig), address).result == RESULT_OK);
}

void rig_arrange(Rig *rig, const char *capacities) {
    const Policy *first_fit = rules_policy(rules_named("first"));
    uint32_t holes[MOST_ARRANGED];
    int hole_count = 0;
    for (const char *word = capacities; *word; word += strspn(word, " ")) {
        bool is_hole = *word == '(';
        uint32_t lent = is_hole ? rig->heap.shape.hole_footer - rig->heap.shape.footer : 0;
        Request request = {.size = strtoull(word + is_hole, NULL, 10) + lent, .policy = first_fit};
        uint32_t address = heap_malloc(rig_ready(rig), request).address;
        if (is_hole) {
            holes[hole_count++] = address;
        }
        word += strcspn(word, " ");
    }
    for (int i = 0; i < hole_count; i++) {
        rig_give_back(rig, holes[i]);
    }
    rig->heap.state.rover = rig->heap.shape.lists ? NO_ADDRESS : rig->heap.shape.prefix;
    expect_heap(rig, capacities);
}

static uint8_t pattern_byte(uint32_t seed, uint32_t distance) {
    return (uint8_t)((seed * 40503U + distance + 1) * 2654435761U >> 24);
}

void rig_write_pattern(Rig *rig, uint32_t address, uint32_t length, uint32_t seed) {
    for (uint32_t i = 0; i < length; i++) {
        rig->heap.storage.bytes[address + i] = pattern_byte(seed, i);
    }
}

bool rig_holds_pattern(const Rig *rig, uint32_t address, uint32_t length, uint32_t seed) {
    for (uint32_t i = 0; i < length; i++) {
        if (rig->heap.storage.bytes[address + i] != pattern_byte(seed, i)) {
            return false;
        }
    }
    return true;
}

static size_t side_size(const Heap *heap) {
    return (size_t)heap->state.size * heap->shape.side_width;
}

static uint8_t *copy_of(const uint8_t *bytes, size_t size) {
    if (size == 0) {
        return NULL;
    }
    uint8_t *copy = malloc(size);
    assert_non_null(copy);
    return memcpy(copy, bytes, size);
}

Snapshot snapshot_take(const Heap *heap) {
    return (Snapshot){heap->state, copy_of(heap->storage.bytes, heap->state.size),
                      copy_of(heap->storage.side, side_size(heap))};
}

bool snapshot_matches(const Snapshot *snapshot, const Heap *heap) {
    return memcmp(&snapshot->state, &heap->state, sizeof heap->state) == 0 &&
           memcmp(snapshot->bytes, heap->storage.bytes, heap->state.size) == 0 &&
           (!snapshot->side || memcmp(snapshot->side, heap->storage.side, side_size(heap)) == 0);
}

void snapshot_free(Snapshot *snapshot) {
    free(snapshot->bytes);
    free(snapshot->side);
}
