/* Which step each name stands for, and when a result loses its last name. */
#include "scenario/names.h"
#include "scenario/reading.h"

static void an_argument_is_the_step_that_its_name_holds(void **state) {
    (void)state;
    Scenario *scenario = parsed("a = malloc(1); b = malloc(2); q = a; a = realloc(b, 3); free(q); "
                                "free(a); q = NULL; free(q)");
    assert_int_equal(scenario_op(scenario, 3)->source, 2);
    assert_int_equal(scenario_op(scenario, 4)->source, 1);
    assert_int_equal(scenario_op(scenario, 5)->source, 3);
    assert_int_equal(scenario_op(scenario, 6)->source, 0);
    scenario_free(scenario);
}

static void a_result_is_dropped_with_its_last_name(void **state) {
    (void)state;
    Scenario *scenario = parsed(
        "a = malloc(1); q = a; a = malloc(2); q = malloc(3); a = a; a = NULL; q = realloc(q, 4)");
    assert_int_equal(scenario_op(scenario, 2)->drops, 0);
    assert_int_equal(scenario_op(scenario, 3)->drops, 1);
    assert_int_equal(scenario->asides.items[1].drops, 0);
    assert_int_equal(scenario->asides.items[2].drops, 2);
    assert_int_equal(scenario->asides.items[2].after, 3);
    assert_int_equal(scenario_op(scenario, 4)->drops, 3);
    scenario_free(scenario);
}

static void offsets_add_up_through_names(void **state) {
    (void)state;
    Scenario *scenario = parsed("p = malloc(9); q = 1 + p + 2; free(q - 1); free(q - 3)");
    OpDetail detail = scenario_detail(scenario, scenario_op(scenario, 2));
    assert_int_equal(detail.offset, 2);
    assert_int_equal(detail.named_offset, 3);
    assert_int_equal(scenario_detail(scenario, scenario_op(scenario, 3)).offset, 0);
    scenario_free(scenario);
    assert_steps("p = malloc(9); q = p + 3; free(q - 3)", "p = malloc(9); free(q - 3)");
}

static void an_invalid_realloc_leaves_its_name_alone(void **state) {
    (void)state;
    Scenario *scenario = parsed("p = malloc(9); p = realloc(p + 3, 20); free(p)");
    assert_int_equal(scenario_op(scenario, 2)->drops, 0);
    assert_int_equal(scenario_op(scenario, 3)->source, 1);
    scenario_free(scenario);
}

static void realloc_keeps_the_lineage(void **state) {
    (void)state;
    Scenario *scenario =
        parsed("a = malloc(1); b = malloc(1); q = b; c = realloc(q, 2); realloc(NULL, 1)");
    assert_int_equal(scenario_op(scenario, 2)->lineage, 1);
    assert_int_equal(scenario_op(scenario, 3)->lineage, 1);
    assert_int_equal(scenario_op(scenario, 4)->lineage, 2);
    scenario_free(scenario);
}

static void bindings_read_back_the_same(void **state) {
    (void)state;
    Scenario *first =
        parsed("#define N 4G\nlong d = -3; void *p[1] = {0}; char *q = p[0] + 2; int s[] = {7};");
    Text script = {0};
    for (size_t i = 0; i < first->asides.count; i++) {
        text_addf(&script, "%s\n", first->asides.items[i].text);
    }
    assert_string_equal(script.bytes,
                        "size_t N = 4294967296\nint d = -3\np[0] = NULL\nq = p[0] + 2\ns[0] = 7\n");
    Scenario *second = parsed(script.bytes);
    assert_int_equal(second->asides.count, first->asides.count);
    for (size_t i = 0; i < first->asides.count; i++) {
        assert_string_equal(second->asides.items[i].text, first->asides.items[i].text);
    }
    text_free(&script);
    scenario_free(first);
    scenario_free(second);
}

static void a_member_keeps_its_number_as_the_table_grows(void **state) {
    (void)state;
    enum { COUNT = 5000, STRIDE = 1237 };
    NameTable *table = names_new();
    NameId stem = names_plain(table, slice_of("p"));
    for (int pass = 0; pass < 2; pass++) {
        for (NameId i = 0; i < COUNT; i++) {
            assert_int_equal(names_member(table, stem, NAME_INDEXED, i * STRIDE % COUNT),
                             stem + 1 + i);
        }
    }
    assert_int_equal(names_plain(table, slice_of("p")), stem);
    assert_int_not_equal(names_plain(table, slice_of("pp")), stem);
    names_free(table);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_argument_is_the_step_that_its_name_holds),
        cmocka_unit_test(a_result_is_dropped_with_its_last_name),
        cmocka_unit_test(offsets_add_up_through_names),
        cmocka_unit_test(an_invalid_realloc_leaves_its_name_alone),
        cmocka_unit_test(realloc_keeps_the_lineage),
        cmocka_unit_test(bindings_read_back_the_same),
        cmocka_unit_test(a_member_keeps_its_number_as_the_table_grows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
