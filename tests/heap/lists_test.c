/* Free lists and buddies: damage to them is named, and a list outlasts its counter. */
#include "heap/edit.h"
#include "heap/lists/list.h"
#include "rig.h"

static void expect_broken(Rig *rig, const char *words) {
    uint32_t where;
    const char *broken = heap_verify(&rig->heap, &where);
    expect(rig, broken && strstr(broken, words));
    rig_free(rig);
}

static void damage_to_links_and_flags_is_named(void **state) {
    (void)state;
    /* Blocks of 16 B from 12 on, or from 28 with size classes. The second and fourth are holes. */
    static const struct {
        const char *rules;
        uint32_t writes[4][2];
        const char *words;
    } DAMAGE[] = {
        {"explicit", {{0, 4000}}, "outside the blocks"},
        {"explicit", {{0, 44}}, "does not point to a hole"},
        {"explicit", {{0, 64}}, "does not point to a hole"},
        {"explicit", {{32, 60}}, "link back"},
        {"explicit", {{64, 0}}, "missing from the free list"},
        {"explicit order=address", {{0, 60}, {68, 0}, {64, 28}, {36, 60}}, "not in address order"},
        {"segregated", {{0, 0}, {4, 76}}, "another size class"},
        {"csapp footer=0", {{44, 19}}, "whether the block before it is in use"},
        {"csapp footer=0", {{40, 24}}, "footer differs"},
    };
    for (size_t i = 0; i < COUNT_OF(DAMAGE); i++) {
        Rules rules = rules_named(DAMAGE[i].rules);
        Shape shape = heap_shape(rules, 128, false);
        Rig *rig = rig_new(rules, shape.prefix + 5 * 16 + shape.suffix, BY_WALK);
        rig_arrange(rig, shape.footer ? "8 (8) 8 (8) 8" : "12 (8) 12 (8) 12");
        for (int write = 0; write < 4 && (write == 0 || DAMAGE[i].writes[write][0]); write++) {
            put_integer(rig->heap.storage.bytes + DAMAGE[i].writes[write][0], 4,
                        DAMAGE[i].writes[write][1]);
        }
        expect_broken(rig, DAMAGE[i].words);
    }
}

static void links_that_contradict_the_index_are_noticed(void **state) {
    (void)state;
    static const uint32_t REVERSED[][2] = {{0, 28}, {36, 0}, {32, 60}, {68, 28}, {64, 0}};
    Rig *rig = rig_new(rules_named("explicit"), 96, BY_INDEX);
    rig_arrange(rig, "8 (8) 8 (8) 8");
    for (size_t i = 0; i < COUNT_OF(REVERSED); i++) {
        put_integer(rig->heap.storage.bytes + REVERSED[i][0], 4, REVERSED[i][1]);
    }
    expect_broken(rig, "index disagrees with the links");
}

static void blocks_that_are_no_buddies_are_noticed(void **state) {
    (void)state;
    static const struct {
        uint32_t cut;
        const char *words;
    } CASES[] = {{24, "not half of one twice its size"}, {32, "buddies were not merged"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Rig *rig = rig_named("buddy", 64);
        uint32_t cut = CASES[i].cut;
        heap_retile(&rig->heap,
                    &(Retile){{hole_at(0, 64)}, {hole_at(0, cut), hole_at(cut, 64 - cut)}});
        expect_broken(rig, CASES[i].words);
    }
}

static void list_addresses(const Heap *heap, uint32_t addresses[8]) {
    for (Block hole = list_first_from(heap, 0); hole.size; hole = list_after(heap, hole)) {
        *addresses++ = hole.at;
    }
}

static void renumbering_keeps_the_order(void **state) {
    (void)state;
    static const char *const RULES[] = {"table order=lifo", "table order=fifo",
                                        "table order=size-down"};
    for (size_t i = 0; i < COUNT_OF(RULES); i++) {
        uint32_t addresses[2][8] = {{0}};
        for (int is_worn = 0; is_worn <= 1; is_worn++) {
            Rig *rig = rig_named(RULES[i], 30);
            rig_arrange(rig, "(4) 1 (2) 1 (4) 1 (3) 1 4 9");
            rig->heap.state.listings = is_worn ? UINT32_MAX / 2 : rig->heap.state.listings;
            rig_give_back(rig, 17);
            expect(rig, rig->heap.state.listings < 100);
            list_addresses(&rig->heap, addresses[is_worn]);
            rig_free(rig);
        }
        assert_memory_equal(addresses[0], addresses[1], sizeof addresses[0]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(damage_to_links_and_flags_is_named),
        cmocka_unit_test(links_that_contradict_the_index_are_noticed),
        cmocka_unit_test(blocks_that_are_no_buddies_are_noticed),
        cmocka_unit_test(renumbering_keeps_the_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
