/* A heap that keeps no bytes has the blocks, figures and bookkeeping of one that does. */
#include "fingerprint.h"
#include "fixtures.h"
#include "heap/decode.h"

#include <stdlib.h>

enum { STEPS = 300, STEPS_BETWEEN_LOOKS = 20 };

static void assert_same_bytes(const Heap *real, const Heap *bare, uint32_t at, uint32_t length) {
    for (uint32_t i = 0; i < length; i++) {
        assert_int_equal(heap_byte(bare, at + i), real->storage.bytes[at + i]);
    }
}

static void assert_same_bookkeeping(const Heap *real, const Heap *bare) {
    const Shape *shape = &real->shape;
    assert_same_bytes(real, bare, 0, shape->prefix);
    assert_same_bytes(real, bare, real->state.end, shape->suffix);
    for (Block block = heap_first(real); block.size; block = heap_after(real, block)) {
        uint32_t footer = heap_footer_of(real, block);
        uint32_t links = block.used ? 0 : 2 * shape->link;
        assert_same_bytes(real, bare, block.at, heap_header_of(real, block) + links);
        assert_same_bytes(real, bare, block_end(block) - footer, footer);
        if (shape->side_width) {
            assert_int_equal(heap_status(bare, block.at), heap_status(real, block.at));
        }
    }
}

static void run_side_by_side(const Scenario *scenario, Rules rules, Region region) {
    Ledger ledgers[] = {ledger_new(scenario), ledger_new(scenario)};
    Runner *real = runner_new(&ledgers[0], rules, region, KEEP_BYTES);
    Runner *bare = runner_new(&ledgers[1], rules, region, KEEP_NO_BYTES);
    for (Step step = STEPS_BETWEEN_LOOKS; step <= STEPS; step += STEPS_BETWEEN_LOOKS) {
        runner_run_to(real, step);
        runner_run_to(bare, step);
        assert_int_equal(fingerprint_of(bare).blocks, fingerprint_of(real).blocks);
        assert_int_equal(fingerprint_of(bare).figures, fingerprint_of(real).figures);
        assert_same_bookkeeping(&real->heap, &bare->heap);
    }
    assert_null(bare->heap.storage.bytes);
    runner_free(real);
    runner_free(bare);
    ledger_free(&ledgers[0]);
    ledger_free(&ledgers[1]);
}

static void derived_bookkeeping_is_what_would_have_been_written(void **state) {
    (void)state;
    RulesList lanes = varied_rules();
    for (size_t seed = 0; seed < lanes.count; seed++) {
        Scenario *scenario = random_scenario(seed, STEPS, seed % 2 ? 900 : 70);
        run_side_by_side(scenario, lanes.items[seed], seed % 2 ? GROWING : FIXED(1003));
        scenario_free(scenario);
    }
    free(lanes.items);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(derived_bookkeeping_is_what_would_have_been_written)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
