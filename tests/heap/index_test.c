/* The index against a plain scan, with enough blocks to make its trees split, deepen and shrink. */
#include "rig.h"
#include "support/random.h"

#include <stdlib.h>

enum { POINTERS = 12000, OPERATIONS_BETWEEN_CHECKS = 600, PROBES = 4 };

typedef struct {
    uint32_t blocks_below, hole_bytes_below, holes, largest;
    Block covering, hole_before, hole_from;
} Scan;

static Scan scan(const Heap *walked, uint32_t address, uint32_t size) {
    Scan found = {0};
    for (Block block = heap_first(walked); block.size; block = heap_after(walked, block)) {
        found.blocks_below += block.at < address;
        found.covering = block.at <= address ? block : found.covering;
        if (block.used) {
            continue;
        }
        found.holes++;
        found.largest = block.size > found.largest ? block.size : found.largest;
        if (block.at < address) {
            found.hole_before = block;
            found.hole_bytes_below += address < block_end(block) ? address - block.at : block.size;
        } else if (!found.hole_from.size && block.size >= size) {
            found.hole_from = block;
        }
    }
    return found;
}

static bool same_block(Block a, Block b) {
    return a.at == b.at && a.size == b.size && a.used == b.used;
}

static void check_ranges(Rig *rig, const Heap *walked, uint32_t address, uint32_t size) {
    Index *index = &rig->index;
    Scan found = scan(walked, address, size);
    expect(rig, index->holes == found.holes);
    expect(rig, index_largest_hole(index) == found.largest);
    expect(rig, index_blocks_below(index, address) == found.blocks_below);
    expect(rig, index_hole_bytes_below(index, address) == found.hole_bytes_below);
    expect(rig, same_block(index_block_at(index, address), found.covering));
    expect(rig, same_block(index_hole_before(index, address), found.hole_before));
    expect(rig, same_block(index_hole_from(index, address, size), found.hole_from));
}

static void check_policies(const Rig *rig, const Heap *walked, uint32_t need) {
    for (int choice = 0; choice < policy_count(); choice++) {
        const Policy *policy = policy_at(choice);
        Pick indexed = policy->pick(&rig->heap, need);
        Pick expected = policy->pick(walked, need);
        expect(rig, same_block(indexed.block, expected.block));
        expect(rig, indexed.visited == expected.visited);
        expect(rig, same_block(heap_foresee(&rig->heap, policy, need),
                               heap_foresee(walked, policy, need)));
    }
}

static void check_against_the_walk(Rig *rig, Random *random) {
    Heap walked = rig->heap;
    walked.storage.index = NULL;
    walked.finder = &WALK_FINDER;
    uint32_t where;
    expect(rig, heap_verify(&rig->heap, &where) == NULL);
    Scan all = scan(&walked, walked.state.end, 1);
    expect(rig, index_blocks(&rig->index) == all.blocks_below);
    expect(rig, index_hole_bytes(&rig->index) == all.hole_bytes_below);
    check_ranges(rig, &walked, 0, 1);
    for (int i = 0; i < PROBES; i++) {
        uint32_t address = random_below(random, walked.state.end);
        check_ranges(rig, &walked, address, 1 + random_below(random, 60));
    }
    check_policies(rig, &walked, 16 + 8 * random_below(random, 8));
}

/* Visits every pointer in a scattered order. Those that `one_in` picks are given a block. */
static void churn(Rig *rig, Random *random, uint32_t *pointers, uint32_t one_in) {
    for (uint32_t i = 0; i < POINTERS; i++) {
        uint32_t *pointer = &pointers[i * 7919 % POINTERS];
        uint32_t size =
            one_in && random_below(random, one_in) == 0 ? 1 + random_below(random, 40) : 0;
        Outcome outcome = rig_realloc(rig, *pointer, size);
        expect(rig, outcome.result == RESULT_OK);
        *pointer = outcome.address;
        /* A finger left on a recycled node would mislead only once that node is reused. */
        expect(rig, tree_node(&rig->index.by_address, rig->index.by_address.finger)->count > 0);
        if (i % OPERATIONS_BETWEEN_CHECKS == 0) {
            check_against_the_walk(rig, random);
        }
    }
}

static void fill_and_empty(const char *words, uint32_t region, Search search) {
    Random random = {search};
    Rig *rig = rig_new(rules_named(words), region, search);
    uint32_t *pointers = malloc(POINTERS * sizeof *pointers);
    assert_non_null(pointers);
    for (uint32_t i = 0; i < POINTERS; i++) {
        pointers[i] = rig_take(rig, 1 + random_below(&random, 40));
    }
    churn(rig, &random, pointers, 2);
    churn(rig, &random, pointers, 1);
    churn(rig, &random, pointers, 0);
    check_against_the_walk(rig, &random);
    expect(rig, index_blocks(&rig->index) == 1);
    free(pointers);
    rig_free(rig);
}

static void agrees_with_the_walk_by_address(void **state) {
    (void)state;
    fill_and_empty("csapp next", GROWING, BY_INDEX);
}

static void agrees_with_the_walk_by_size(void **state) {
    (void)state;
    fill_and_empty("prevsize edge", 1 << 20, BY_SORTED_INDEX);
}

static void a_restarted_heap_takes_laid_blocks(void **state) {
    (void)state;
    Rig *rig = rig_new(rules_named("shadow"), 30, BY_SORTED_INDEX);
    rig_arrange(rig, "10 (5) 15");
    heap_restart(rig_ready(rig), rig->heap.state);
    heap_lay(rig_ready(rig), hole_at(0, 12));
    heap_lay(rig_ready(rig), (Block){.at = 12, .size = 18, .tag = 9, .used = true});
    expect_heap(rig, "(12) 18");
    expect(rig, heap_last(&rig->heap).tag == 9);
    expect(rig, index_smallest_hole(&rig->index, 1).size == 12);
    rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(agrees_with_the_walk_by_address),
        cmocka_unit_test(agrees_with_the_walk_by_size),
        cmocka_unit_test(a_restarted_heap_takes_laid_blocks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
