/* The cause given for a failure, held against a search of every stretch of the heap. */
#include "fixtures.h"
#include "replay/explain/explanation.h"

#include <stdlib.h>
#include <string.h>

enum { NO_STRETCH = 1000000 };

/* The fewest blocks in use in any stretch from a hole to a hole that takes `need`. */
static uint32_t fewest_blockers(const Heap *heap, uint64_t need) {
    uint32_t fewest = NO_STRETCH;
    for (Block low = heap_first(heap); low.size; low = heap_after(heap, low)) {
        uint32_t used = 0;
        for (Block high = low; high.size && !low.used; high = heap_after(heap, high)) {
            used += high.used;
            if (!high.used && block_end(high) - low.at >= need && used < fewest) {
                fewest = used;
            }
        }
    }
    return fewest;
}

/* The same for buddies, where a stretch is an aligned block that has a hole somewhere. */
static uint32_t fewest_aligned_blockers(const Heap *heap, uint64_t need) {
    uint32_t fewest = NO_STRETCH;
    for (uint32_t at = 0; at + need <= heap->state.end; at += need) {
        uint32_t used = 0;
        uint32_t holes = 0;
        for (Block block = heap_block_at(heap, at); block.size && block.at < at + need;
             block = heap_after(heap, block)) {
            *(block.used ? &used : &holes) += 1;
        }
        fewest = holes && used < fewest ? used : fewest;
    }
    return fewest;
}

static int check_failure(const Lane *lane, uint64_t size) {
    const Heap *heap = lane_heap(lane);
    uint64_t need = heap_need(heap, size);
    uint32_t fewest = (heap_halves(heap) ? fewest_aligned_blockers : fewest_blockers)(heap, need);
    Figures figures = figures_of(lane->viewer);
    uint32_t lent = heap->shape.hole_footer - heap->shape.footer;
    bool has_enough = figures.free + figures.holes * lent >= size &&
                      index_hole_bytes(heap->storage.index) >= need;
    Explanation explanation = explain_step(lane);
    int cause = 0;
    if (fewest == 0) {
        cause = 1;
    } else if (has_enough && fewest != NO_STRETCH) {
        cause = 2;
        assert_int_equal(explanation.culprits.count, fewest);
    }
    static const char *const WORDS[] = {"Not enough free bytes", "adjacent holes", "pieces"};
    assert_contains(explanation.sentence.bytes, WORDS[cause]);
    explanation_free(&explanation);
    return cause;
}

static void every_random_failure_gets_its_true_cause(void **state) {
    (void)state;
    enum { STEPS = 500 };
    int causes[3] = {0};
    RulesList lanes = varied_rules();
    for (size_t seed = 0; seed < lanes.count; seed++) {
        Lane *lane = lane_new(random_scenario(seed, STEPS, 70), lanes.items[seed], FIXED(500));
        for (Step step = 1; step <= STEPS; step++) {
            lane_seek(lane, step);
            const Op *op = scenario_op(lane_scenario(lane), step);
            if (op->kind == OP_MALLOC && lane->report.outcome.result == RESULT_FAILED) {
                causes[check_failure(lane, op->size)]++;
            }
        }
        lane_and_scenario_free(lane);
    }
    assert_true(causes[0] > 20 && causes[1] > 20 && causes[2] > 20);
    free(lanes.items);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_random_failure_gets_its_true_cause)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
