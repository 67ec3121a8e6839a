/* Results worked out from the rules of the classic course heaps. */
#include "heap/decode.h"
#include "rig.h"

#include <stdio.h>
#include <string.h>

/* Reads the raw bytes, without the layout's help: the marker, the size, each header and footer. */
static void expect_dump(const Rig *rig, const char *expected) {
    const Heap *heap = &rig->heap;
    const Word tag = {4, WORD_SIGNED};
    char dump[256];
    int length = sprintf(dump, "%c %d", heap->storage.bytes[0], (int)heap_word(heap, 1, tag));
    for (uint32_t at = 5; at < heap->state.size && length < 200;) {
        int header = (int)heap_word(heap, at, tag);
        at += 4 + (uint32_t)(header < 0 ? -header : header);
        expect(rig, at + 4 <= heap->state.size);
        length += sprintf(dump + length, " %d %d", header, (int)heap_word(heap, at, tag));
        at += 4;
    }
    if (strcmp(dump, expected) != 0) {
        print_heap(heap);
    }
    assert_string_equal(dump, expected);
}

static void tags_allocations(void **state) {
    (void)state;
    static const struct {
        uint32_t region, sizes[4];
        const char *dump;
    } CASES[] = {
        {90, {0}, "+ 90 77 77"},
        {90, {5}, "+ 90 -5 -5 64 64"},
        {200, {22, 22, 22}, "+ 200 -22 -22 -22 -22 -22 -22 97 97"},
        {50, {8, 10}, "+ 50 -8 -8 -10 -10 3 3"},
        {1000, {600}, "+ 1000 -600 -600 379 379"},
        {45000, {28000, 15000, 1900}, "+ 45000 -28000 -28000 -15000 -15000 -1900 -1900 63 63"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Rig *rig = rig_named("tags first", CASES[i].region);
        for (const uint32_t *size = CASES[i].sizes; *size; size++) {
            rig_take(rig, *size);
        }
        expect_dump(rig, CASES[i].dump);
        rig_free(rig);
    }
}

static void tags_free_leaves_a_hole(void **state) {
    (void)state;
    Rig *rig = rig_named("tags first", 90);
    uint32_t a = rig_take(rig, 8);
    rig_take(rig, 6);
    rig_give_back(rig, a);
    expect_dump(rig, "+ 90 8 8 -6 -6 47 47");
    rig_free(rig);
}

static void tags_holes_are_reused(void **state) {
    (void)state;
    Rig *rig = rig_named("tags first", 2000);
    uint32_t a = rig_take(rig, 650);
    rig_give_back(rig, rig_take(rig, 1000));
    rig_take(rig, 300);
    rig_give_back(rig, a);
    rig_take(rig, 250);
    expect_dump(rig, "+ 2000 -250 -250 392 392 -300 -300 1021 1021");
    rig_free(rig);
}

static void lockbyte_fits_eight_requests(void **state) {
    (void)state;
    Rig *rig = rig_named("lockbyte first", 100);
    for (uint32_t address = 7; address <= 84; address += 11) {
        expect(rig, rig_take(rig, 8) == address);
    }
    expect(rig, rig_malloc(rig, 8).result == RESULT_FAILED);
    expect_heap(rig, "8 8 8 8 8 8 8 8 (5)");
    rig_free(rig);
}

static Rig *shadow_with_8_and_4(const char *words) {
    Rig *rig = rig_named(words, 128);
    expect(rig, rig_take(rig, 8) == 0);
    rig_take(rig, 4);
    return rig;
}

static void shadow_third_block(void **state) {
    (void)state;
    Rig *first = shadow_with_8_and_4("shadow first");
    Rig *edge = shadow_with_8_and_4("shadow edge");
    expect_heap(first, "8 4 (116)");
    expect_heap(edge, "8 (116) 4");
    rig_take(first, 4);
    rig_take(edge, 4);
    expect_heap(first, "8 4 4 (112)");
    expect_heap(edge, "8 (112) 4 4");
    rig_free(first);
    rig_free(edge);
}

static void shadow_edge_fits_what_first_cannot(void **state) {
    (void)state;
    Rig *first = shadow_with_8_and_4("shadow first");
    Rig *edge = shadow_with_8_and_4("shadow edge");
    rig_give_back(first, 0);
    rig_give_back(edge, 0);
    expect_heap(first, "(8) 4 (116)");
    expect_heap(edge, "(124) 4");
    for (int i = 1; i <= 6; i++) {
        expect(first, rig_malloc(first, 20).result == (i < 6 ? RESULT_OK : RESULT_FAILED));
        rig_take(edge, 20);
    }
    expect_heap(first, "(8) 4 20 20 20 20 20 (16)");
    expect_heap(edge, "20 20 20 (4) 20 20 20 4");
    rig_free(first);
    rig_free(edge);
}

static void shadow_status_array(void **state) {
    (void)state;
    Rig *rig = rig_named("shadow edge", 128);
    rig_arrange(rig, "(8) 4 (112) 4");
    expect(rig, rig_take(rig, 4) == 0);
    const uint8_t expected[128] = {4, 3, 2, 1, 0, 0, 0, 0, 4, 3, 2, 1, [124] = 4, 3, 2, 1};
    expect(rig, memcmp(rig->heap.storage.side, expected, sizeof expected) == 0);
    rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tags_allocations),
        cmocka_unit_test(tags_free_leaves_a_hole),
        cmocka_unit_test(tags_holes_are_reused),
        cmocka_unit_test(lockbyte_fits_eight_requests),
        cmocka_unit_test(shadow_third_block),
        cmocka_unit_test(shadow_edge_fits_what_first_cannot),
        cmocka_unit_test(shadow_status_array),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
