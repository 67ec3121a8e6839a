/* What those who show a heap ask of it, held against the walk and the real bytes. */
#include "heap/decode.h"
#include "heap/lists/list.h"
#include "rig.h"
#include "support/random.h"

enum { REGION = 3000, SLOTS = 60, STEPS = 300 };

static void churn(Rig *rig, uint64_t seed) {
    Random random = {seed};
    uint32_t addresses[SLOTS];
    for (int slot = 0; slot < SLOTS; slot++) {
        addresses[slot] = NO_ADDRESS;
    }
    for (int step = 0; step < STEPS; step++) {
        uint32_t *address = &addresses[random_below(&random, SLOTS)];
        uint32_t size = *address == NO_ADDRESS ? 1 + random_below(&random, 70) : 0;
        *address = rig_realloc(rig, *address, size).address;
    }
}

static void for_each_churned_heap(void (*check)(Rig *rig, uint64_t seed)) {
    Rules rules;
    for (uint32_t turn = 0; next_rules(&turn, &rules);) {
        if (rules.choice[TRAIT_REALLOC] == REALLOC_COPY) {
            Rig *rig = rig_new(rules, REGION, BY_SORTED_INDEX);
            churn(rig, turn);
            check(rig, turn);
            rig_free(rig);
        }
    }
}

static void expect_same_bytes(Rig *real, const Rig *bare, uint32_t at, uint32_t length) {
    for (uint32_t i = 0; i < length; i++) {
        expect(real, heap_byte(&bare->heap, at + i) == heap_byte(&real->heap, at + i));
    }
}

static void check_derived_bytes(Rig *real, uint64_t seed) {
    const Heap *heap = &real->heap;
    Rig *bare = rig_new(heap->rules, REGION, BY_SORTED_INDEX);
    bare->heap.storage.keeps_data_up_to = 0;
    churn(bare, seed);
    expect_same_bytes(real, bare, 0, heap->shape.prefix);
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        uint32_t links = list_has(block) ? 2 * heap->shape.link : 0;
        expect_same_bytes(real, bare, block.at, heap_header_of(heap, block) + links);
        expect(real, !block.used || heap_byte(&bare->heap, heap_payload(heap, block)) == 0);
        expect(real, !heap->shape.side_width ||
                         heap_status(&bare->heap, block.at) == heap_status(heap, block.at));
    }
    rig_free(bare);
}

static void a_heap_without_bytes_derives_the_real_ones(void **state) {
    (void)state;
    for_each_churned_heap(check_derived_bytes);
}

static void check_places(Rig *rig, uint64_t seed) {
    (void)seed;
    const Heap *heap = &rig->heap;
    for (uint32_t size_class = 0; size_class < heap->shape.lists; size_class++) {
        uint32_t count = 0;
        for (uint32_t at = list_head(heap, size_class); at != NO_ADDRESS;) {
            Block hole = heap_block_at(heap, at);
            expect(rig, list_position(heap, hole) == ++count);
            at = list_links(heap, hole).next;
        }
        expect(rig, list_length(heap, size_class) == count);
    }
}

static void places_in_a_list_are_those_that_its_links_give(void **state) {
    (void)state;
    for_each_churned_heap(check_places);
}

static void check_retraced_search(Rig *rig, uint64_t seed) {
    const Heap *heap = &rig->heap;
    Event search = {.need = heap_need(heap, 1 + seed % 40)};
    search.from = heap_search_start(heap, search.need, heap->state.rover).at;
    index_prefetch(&rig->index, search.from);
    Pick pick = heap->finder->first_fit(heap, (uint32_t)search.need, heap->state.rover);
    Block block = {0};
    for (uint32_t i = 0; i < pick.visited; i++) {
        expect(rig, !block_is_hole(block) || block.size < search.need);
        block = heap_examined_after(heap, &search, block);
    }
    expect(rig, !pick.block.size || block.at == pick.block.at);
}

static void a_search_can_be_retraced(void **state) {
    (void)state;
    for_each_churned_heap(check_retraced_search);
}

static void the_region_for_a_request_is_just_enough(void **state) {
    (void)state;
    Rules rules;
    for (uint32_t turn = 0; next_rules(&turn, &rules);) {
        uint32_t size = (uint32_t)heap_region_for_request(rules, 128, 40);
        for (uint32_t lacking = 0; lacking <= 1; lacking++) {
            Rig *rig = rig_new(rules, size - lacking, BY_WALK);
            expect(rig, rig_malloc(rig, 40).result == (lacking ? RESULT_FAILED : RESULT_OK));
            rig_free(rig);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_heap_without_bytes_derives_the_real_ones),
        cmocka_unit_test(places_in_a_list_are_those_that_its_links_give),
        cmocka_unit_test(a_search_can_be_retraced),
        cmocka_unit_test(the_region_for_a_request_is_just_enough),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
