/* The invariant check must notice damage, name it, and stay in bounds while it looks. */
#include "heap/edit.h"
#include "rig.h"
#include "support/random.h"

static void expect_broken(Rig *rig, const char *words, uint32_t at) {
    uint32_t where;
    const char *broken = heap_verify(&rig->heap, &where);
    expect(rig, broken && strstr(broken, words));
    expect(rig, where == at);
    rig_free(rig);
}

static Rig *three_blocks(Rules rules, Search search) {
    Rig *rig = rig_new(rules, 128, search);
    for (int i = 0; i < 3; i++) {
        rig_take(rig, 8);
    }
    uint32_t where;
    expect(rig, heap_verify(&rig->heap, &where) == NULL);
    return rig;
}

/* Where the layout keeps its bookkeeping. */
static uint8_t *records(const Rig *rig) {
    return rig->heap.shape.side_width ? rig->heap.storage.side : rig->heap.storage.bytes;
}

static void names_each_broken_rule(void **state) {
    (void)state;
    static const struct {
        const char *layout;
        uint32_t at, width;
        uint64_t value;
        const char *words;
        uint32_t where;
    } DAMAGE[] = {
        {"tags", 21, 4, 0, "smaller than the smallest", 21},
        {"tags", 21, 4, 500, "runs past the end", 21},
        {"tags", 21, 4, 0x80000000, "runs past the end", 21},
        {"tags", 17, 1, 'x', "footer differs", 5},
        {"tags", 0, 1, '-', "marker", 0},
        {"tags", 1, 4, 127, "region's size", 1},
        {"lockbyte", 17, 1, 2, "lock byte", 15},
        {"lockbyte", 28, 1, 0, "not merged", 37},
        {"lockbyte", 37, 2, 86, "stops short", 126},
        {"lockbyte", 0, 4, 0, "region's size", 0},
        {"lowbit", 12, 4, 21, "rover", 24},
        {"lowbit", 12, 4, 0xfffffffd, "smaller than the smallest", 12},
        {"prevsize", 16, 1, 20, "not aligned", 16},
        {"prevsize", 20, 1, 12, "block before it", 16},
        {"shadow", 11, 1, 0, "count down", 8},
        {"shadow", 127, 1, 2, "runs past the end", 127},
        {"csapp", 24, 4, 16, "footer differs", 12},
        {"csapp", 8, 4, 8, "prologue", 4},
        {"csapp", 124, 4, 0, "epilogue", 124},
    };
    for (size_t i = 0; i < COUNT_OF(DAMAGE); i++) {
        Rig *rig = three_blocks(rules_named(DAMAGE[i].layout), BY_WALK);
        put_integer(records(rig) + DAMAGE[i].at, DAMAGE[i].width, DAMAGE[i].value);
        expect_broken(rig, DAMAGE[i].words, DAMAGE[i].where);
    }
}

static void notices_bytes_that_contradict_the_index(void **state) {
    (void)state;
    Rig *rig = three_blocks(rules_named("lowbit"), BY_INDEX);
    records(rig)[12] ^= 1;
    expect_broken(rig, "index disagrees", 12);
}

/* With a footer, no single wrong bit of bookkeeping can pass for another sound heap. */
static void notices_any_flipped_bit_of_tags(void **state) {
    (void)state;
    Rig *rig = three_blocks(rules_named("tags"), BY_WALK);
    for (uint32_t at = 0; at < rig->heap.state.size; at++) {
        Block block = heap_block_at(&rig->heap, at);
        bool in_payload = block.size && at >= block.at + 4 && at < block_end(block) - 4;
        for (int bit = 0; bit < 8; bit++) {
            uint32_t where;
            records(rig)[at] ^= 1 << bit;
            expect(rig, (heap_verify(&rig->heap, &where) == NULL) == in_payload);
            records(rig)[at] ^= 1 << bit;
        }
    }
    rig_free(rig);
}

static uint32_t end_of_walk(const Heap *heap) {
    uint32_t end = 0;
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        end = block_end(block);
    }
    return end;
}

static void whatever_passes_is_safe_to_walk(void **state) {
    (void)state;
    Random random = {1};
    Rules rules = rules_unset();
    for (int round = 0; round < 3000; round++) {
        rules.choice[TRAIT_LAYOUT] = round % trait_choice_count(TRAIT_LAYOUT);
        Rig *rig = three_blocks(rules, BY_WALK);
        for (uint32_t left = 1 + random_below(&random, 6); left > 0; left--) {
            uint32_t at = random_below(&random, 128);
            records(rig)[at] = (uint8_t)random_below(&random, 256);
        }
        uint32_t where;
        bool broken = heap_verify(&rig->heap, &where) != NULL;
        expect(rig, broken ? where < 128 : end_of_walk(&rig->heap) == rig->heap.state.end);
        rig_free(rig);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_each_broken_rule),
        cmocka_unit_test(notices_bytes_that_contradict_the_index),
        cmocka_unit_test(notices_any_flipped_bit_of_tags),
        cmocka_unit_test(whatever_passes_is_safe_to_walk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
