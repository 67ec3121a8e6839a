/* The bytes that each layout writes, and its limits. */
#include "heap/decode.h"
#include "rig.h"

#include <stdlib.h>
#include <string.h>

#define expect_bytes(rig, at, ...)                                                                 \
    expect(rig, memcmp((rig)->heap.storage.bytes + (at), (uint8_t[]){__VA_ARGS__},                 \
                       sizeof((uint8_t[]){__VA_ARGS__})) == 0)

static void tags_writes_signed_capacities(void **state) {
    (void)state;
    Rig *rig = rig_named("tags", 300);
    rig_take(rig, 2);
    expect_bytes(rig, 0, '+', 0x2c, 1, 0, 0, 0xfe, 0xff, 0xff, 0xff);
    expect_bytes(rig, 11, 0xfe, 0xff, 0xff, 0xff, 0x15, 1, 0, 0);
    expect_bytes(rig, 296, 0x15, 1, 0, 0);
    expect(rig, heap_field(&rig->heap, 5, rig->heap.shape.fields[0]) == -2);
    rig_free(rig);
}

static void lockbyte_writes_capacity_and_lock(void **state) {
    (void)state;
    Rig *rig = rig_named("lockbyte", 300);
    rig_take(rig, 258);
    expect_bytes(rig, 0, 0x2c, 1, 0, 0, 2, 1, 1);
    expect_bytes(rig, 265, 32, 0, 0);
    rig_free(rig);
}

static void lowbit_rounds_up_and_sets_bit_zero(void **state) {
    (void)state;
    Rig *rig = rig_named("lowbit", 41);
    rig_take(rig, 5);
    expect_heap(rig, "6 (26)");
    expect_bytes(rig, 0, 7, 0, 0, 0);
    expect_bytes(rig, 10, 26, 0, 0, 0);
    expect(rig, heap_field(&rig->heap, 0, rig->heap.shape.fields[0]) == 6);
    expect(rig, heap_field(&rig->heap, 0, rig->heap.shape.fields[1]) == 1);
    rig_free(rig);
}

static void prevsize_packs_both_sizes(void **state) {
    (void)state;
    Rig *rig = rig_named("prevsize", 71);
    rig_take(rig, 9);
    expect_heap(rig, "16 (32)");
    expect_bytes(rig, 0, 24, 0, 0, 0, 0, 0, 0, 0x40);
    expect_bytes(rig, 24, 40, 0, 0, 0, 12, 0, 0, 0);
    expect(rig, heap_field(&rig->heap, 24, rig->heap.shape.fields[1]) == 24);
    rig_free(rig);
}

static void csapp_has_prologue_and_epilogue(void **state) {
    (void)state;
    Rig *rig = rig_named("csapp", 69);
    expect(rig, rig_take(rig, 1) == 16);
    expect_bytes(rig, 0, 0, 0, 0, 0, 9, 0, 0, 0, 9, 0, 0, 0, 17, 0, 0, 0);
    expect_bytes(rig, 24, 17, 0, 0, 0, 32, 0, 0, 0);
    expect_bytes(rig, 56, 32, 0, 0, 0, 1, 0, 0, 0);
    rig_free(rig);
}

static void shadow_entries_widen_with_the_region(void **state) {
    (void)state;
    static const uint32_t WIDTHS[][2] = {{255, 1}, {256, 2}, {65535, 2}, {65536, 4}};
    for (size_t i = 0; i < COUNT_OF(WIDTHS); i++) {
        uint32_t size = WIDTHS[i][0];
        Rig *rig = rig_named("shadow", size);
        rig_take(rig, size);
        expect(rig, rig->heap.shape.side_width == WIDTHS[i][1]);
        expect(rig, heap_status(&rig->heap, 0) == size);
        expect(rig, heap_status(&rig->heap, size - 1) == 1);
        rig_free(rig);
    }
}

static void only_tags_zeroes_what_a_merge_swallows(void **state) {
    (void)state;
    Rig *tags = rig_named("tags", 64);
    Rig *csapp = rig_named("csapp", 64);
    rig_give_back(tags, rig_take(tags, 8));
    rig_give_back(csapp, rig_take(csapp, 8));
    expect_bytes(tags, 17, 0, 0, 0, 0, 0, 0, 0, 0);
    expect_bytes(csapp, 24, 16, 0, 0, 0, 32, 0, 0, 0);
    rig_free(tags);
    rig_free(csapp);
}

static void the_smallest_region_holds_one_byte(void **state) {
    (void)state;
    static const struct {
        const char *layout;
        uint32_t size;
    } SMALLEST[] = {{"tags", 14},       {"lockbyte", 8}, {"lowbit", 6}, {"prevsize", 16},
                    {"shadow", 1},      {"csapp", 32},   {"table", 1},  {"explicit", 32},
                    {"segregated", 48}, {"buddy", 8}};
    assert_int_equal(COUNT_OF(SMALLEST), trait_choice_count(TRAIT_LAYOUT));
    for (size_t i = 0; i < COUNT_OF(SMALLEST); i++) {
        Rig *rig = rig_named(SMALLEST[i].layout, SMALLEST[i].size);
        expect(rig, shape_smallest_region(&rig->heap.shape) == SMALLEST[i].size);
        rig_take(rig, 1);
        expect(rig, rig_malloc(rig, 1).result == RESULT_FAILED);
        rig_free(rig);
    }
}

static void lockbyte_uses_all_16_bits(void **state) {
    (void)state;
    Rig *rig = rig_named("lockbyte", 65542);
    expect(rig, rig_malloc(rig, 65536).result == RESULT_FAILED);
    rig_take(rig, 65535);
    expect_heap(rig, "65535");
    rig_free(rig);
}

/* The system hands out only the few pages of the region that are touched. */
static void sizes_survive_in_the_largest_region(void **state) {
    (void)state;
    static const char *const CASES[][2] = {{"tags edge", "(2147483618) 8"},
                                           {"lowbit edge", "(2147483630) 8"},
                                           {"prevsize edge", "(2147483616) 8"},
                                           {"csapp edge", "(2147483600) 8"}};
    Storage storage = {.bytes = malloc(LARGEST_REGION), .keeps_data_up_to = UINT32_MAX};
    if (!storage.bytes) {
        skip();
    }
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Rig rig = {0};
        heap_init(&rig.heap, rules_named(CASES[i][0]), LARGEST_REGION, storage);
        uint32_t large = heap_malloc(&rig.heap, (Request){.size = 2000000000}).address;
        heap_malloc(&rig.heap, (Request){.size = 8});
        heap_free(&rig.heap, large);
        expect_heap(&rig, CASES[i][1]);
    }
    free(storage.bytes);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tags_writes_signed_capacities),
        cmocka_unit_test(lockbyte_writes_capacity_and_lock),
        cmocka_unit_test(lowbit_rounds_up_and_sets_bit_zero),
        cmocka_unit_test(prevsize_packs_both_sizes),
        cmocka_unit_test(csapp_has_prologue_and_epilogue),
        cmocka_unit_test(shadow_entries_widen_with_the_region),
        cmocka_unit_test(only_tags_zeroes_what_a_merge_swallows),
        cmocka_unit_test(the_smallest_region_holds_one_byte),
        cmocka_unit_test(lockbyte_uses_all_16_bits),
        cmocka_unit_test(sizes_survive_in_the_largest_region),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
