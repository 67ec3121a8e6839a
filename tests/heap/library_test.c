/* heapstep/allocator.h, through its public header alone. */
#include "heapstep/allocator.h"
#include "testing.h"

#include <stdlib.h>
#include <string.h>

enum { REGION = 256, WORKSPACE = 2048 };

typedef struct {
    char region[REGION];
    char workspace[WORKSPACE];
} Buffers;

static heapstep_heap *open_heap(Buffers *buffers, const heapstep_config *config) {
    heapstep_heap *heap =
        heapstep_init(config, buffers->region, REGION, buffers->workspace, WORKSPACE);
    assert_non_null(heap);
    return heap;
}

static void says_what_is_wrong_with_a_config(void **state) {
    (void)state;
    static const struct {
        heapstep_config config;
        size_t size;
        const char *words;
    } CASES[] = {
        {{.layout = "slab"}, REGION, "no such layout"},
        {{.policy = "luck"}, REGION, "no such policy"},
        {{.coalesce = "all"}, REGION, "no such coalescing rule"},
        {{.realloc = ""}, REGION, "no such realloc rule"},
        {{.layout = "shadow", .coalesce = "none"}, REGION, "always merges"},
        {{.layout = "table", .order = "random"}, REGION, "no such order"},
        {{.layout = "csapp", .header = "8 B"}, REGION, "in digits"},
        {{.layout = "csapp", .align = ""}, REGION, "in digits"},
        {{.layout = "buddy", .policy = "best"}, REGION, "takes no policy"},
        {{.layout = "tags"}, 13, "too small"},
        {{.layout = "shadow"}, 0, "too small"},
        {{.layout = "lockbyte"}, 65543, "too large"},
        {{.layout = "shadow"}, (64 << 20) + 1, "too large"},
        {{.layout = "csapp"}, 1U << 31, "too large"},
    };
    Buffers buffers;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const heapstep_config *config = &CASES[i].config;
        const char *error = heapstep_config_error(config, CASES[i].size);
        assert_true(error && strstr(error, CASES[i].words));
        assert_int_equal(heapstep_workspace_size(config, CASES[i].size), 0);
        assert_null(
            heapstep_init(config, buffers.region, CASES[i].size, buffers.workspace, WORKSPACE));
    }
    assert_null(heapstep_config_error(NULL, 14));
}

static void needs_both_buffers(void **state) {
    (void)state;
    Buffers buffers;
    size_t enough = heapstep_workspace_size(NULL, REGION);
    assert_null(heapstep_init(NULL, NULL, REGION, buffers.workspace, enough));
    assert_null(heapstep_init(NULL, buffers.region, REGION, NULL, enough));
    assert_null(heapstep_init(NULL, buffers.region, REGION, buffers.workspace, enough - 1));
}

static void the_workspace_suffices_at_any_alignment(void **state) {
    (void)state;
    const heapstep_config config = {.layout = "shadow"};
    size_t enough = heapstep_workspace_size(&config, REGION);
    char region[REGION];
    for (size_t offset = 0; offset < 16; offset++) {
        char workspace[WORKSPACE];
        memset(workspace, 'w', sizeof workspace);
        heapstep_heap *heap = heapstep_init(&config, region, REGION, workspace + offset, enough);
        assert_ptr_equal(heapstep_malloc(heap, REGION), region);
        assert_null(heapstep_verify(heap, NULL));
        assert_int_equal(workspace[offset + enough], 'w');
    }
}

static void heaps_are_independent(void **state) {
    (void)state;
    Buffers one;
    Buffers other;
    heapstep_heap *tags = open_heap(&one, NULL);
    heapstep_heap *csapp = open_heap(&other, &(heapstep_config){.layout = "csapp"});
    char *a = heapstep_malloc(tags, 10);
    char *b = heapstep_malloc(csapp, 10);
    assert_ptr_equal(a, one.region + 9);
    assert_ptr_equal(b, other.region + 16);
    assert_false(heapstep_is_valid(tags, b));
    assert_false(heapstep_free(tags, b));
    assert_null(heapstep_realloc(tags, b, 4));
    assert_true(heapstep_is_valid(csapp, b));
    assert_true(heapstep_free(csapp, b));
    assert_true(heapstep_free(csapp, NULL));
    assert_false(heapstep_is_valid(csapp, NULL));
    assert_true(heapstep_is_valid(tags, a));
}

static void the_config_chooses_the_rules(void **state) {
    (void)state;
    Buffers buffers;
    heapstep_heap *heap = open_heap(
        &buffers, &(heapstep_config){
                      .layout = "lowbit", .policy = "edge", .coalesce = "none", .realloc = "copy"});
    char *text = heapstep_calloc(heap, 2, 4);
    memcpy(text, "abc", 4);
    text = heapstep_realloc(heap, text, 6);
    assert_ptr_equal(text, buffers.region + REGION - 6);
    assert_string_equal(text, "abc");
    assert_null(heapstep_malloc(heap, 231));
}

static void walks_the_blocks_in_order(void **state) {
    (void)state;
    Buffers buffers;
    heapstep_heap *heap = open_heap(&buffers, NULL);
    char *a = heapstep_malloc(heap, 10);
    heapstep_block block = {0};
    assert_true(heapstep_next_block(heap, &block));
    assert_true(block.at == 5 && block.size == 18 && block.capacity == 10 && block.used);
    assert_ptr_equal(block.payload, a);
    assert_true(heapstep_next_block(heap, &block));
    assert_true(block.at == 23 && block.size == 233 && block.capacity == 225 && !block.used);
    assert_false(heapstep_next_block(heap, &block));
}

static void verify_finds_an_overrun(void **state) {
    (void)state;
    Buffers buffers;
    heapstep_heap *heap = open_heap(&buffers, NULL);
    size_t where = 0;
    memset(heapstep_malloc(heap, 10), 'x', 10);
    assert_null(heapstep_verify(heap, &where));
    memset(heapstep_malloc(heap, 10), 'x', 11);
    assert_string_equal(heapstep_verify(heap, &where), "a footer differs from its header");
    assert_int_equal(where, 23);
    assert_non_null(heapstep_verify(heap, NULL));
}

static void a_free_list_needs_no_more_workspace(void **state) {
    (void)state;
    Buffers buffers;
    heapstep_heap *heap = open_heap(
        &buffers, &(heapstep_config){.layout = "explicit", .order = "fifo", .footer = "0"});
    char *blocks[4];
    for (int i = 0; i < 4; i++) {
        blocks[i] = heapstep_malloc(heap, 56 - 8 * (i == 3) - 4);
    }
    assert_ptr_equal(heapstep_malloc(heap, 20), buffers.region + 232);
    assert_true(heapstep_free(heap, blocks[2]) && heapstep_free(heap, blocks[0]));
    assert_ptr_equal(heapstep_calloc(heap, 1, 8), blocks[2]);
    assert_null(heapstep_verify(heap, NULL));
}

/* Fills the heap with blocks of 1 B, and frees them in an order that makes the most holes. */
static size_t blocks_that_fit(const heapstep_config *config, size_t extra) {
    enum { LARGE = 1 << 15 };
    size_t size = heapstep_workspace_size(config, LARGE) + extra;
    char *region = malloc(LARGE);
    char *workspace = malloc(size);
    heapstep_heap *heap = heapstep_init(config, region, LARGE, workspace, size);
    size_t count = 0;
    while (heapstep_malloc(heap, 1)) {
        count++;
    }
    assert_null(heapstep_calloc(heap, 1, 1));
    for (size_t turn = 0; turn < 2; turn++) {
        for (size_t at = turn; at < count; at += 2) {
            assert_true(heapstep_free(heap, region + at));
        }
        assert_null(heapstep_verify(heap, NULL));
    }
    assert_ptr_equal(heapstep_malloc(heap, LARGE), region);
    free(workspace);
    free(region);
    return count;
}

static void a_table_holds_as_many_blocks_as_its_workspace_promises(void **state) {
    (void)state;
    const heapstep_config configs[] = {{.layout = "table", .order = "size"},
                                       {.layout = "buddy", .align = "1"}};
    for (size_t i = 0; i < 2; i++) {
        assert_in_range(blocks_that_fit(&configs[i], 0), 1010, 1030);
        assert_in_range(blocks_that_fit(&configs[i], (size_t)336 * 3000), 4010, 4030);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(says_what_is_wrong_with_a_config),
        cmocka_unit_test(needs_both_buffers),
        cmocka_unit_test(the_workspace_suffices_at_any_alignment),
        cmocka_unit_test(heaps_are_independent),
        cmocka_unit_test(the_config_chooses_the_rules),
        cmocka_unit_test(walks_the_blocks_in_order),
        cmocka_unit_test(verify_finds_an_overrun),
        cmocka_unit_test(a_free_list_needs_no_more_workspace),
        cmocka_unit_test(a_table_holds_as_many_blocks_as_its_workspace_promises),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
