/* OSTEP's homework sheets and RQ/RL command files. */
#include "scenario/insert.h"
#include "scenario/reading.h"
#include "scenario/writer.h"

#include <stdlib.h>

#define HEADING(order, coalesce)                                                                   \
    "seed 3\nsize 64\nbaseAddr 2000\nheaderSize 4\nalignment -1\npolicy WORST\nlistOrder " order   \
    "\ncoalesce " coalesce "\nnumOps 3\nrange 10\npercentAlloc 50\n"
#define PLAIN HEADING("ADDRSORT", "False")
#define QUESTIONS                                                                                  \
    "allocList \ncompute False\n\nptr[0] = Alloc(7) returned ?\nList? \n\n"                        \
    "Free(ptr[0])\nreturned ?\nList? \n\n"

static const char SHEET_STEPS[] = "ptr[0] = malloc(7); free(ptr[0])";

/* The file that the scenario would be saved as, after one option or none. */
static Text saved(const Scenario *scenario, const char *option, const char *value) {
    Settings options = {0};
    Diagnostic diagnostic = {0};
    RulesList lanes;
    Region region;
    Text file = {0};
    assert_true(!option || settings_apply(&options, option, value, &diagnostic));
    assert_true(settings_lanes(&options, &scenario->settings, &scenario->defaults, &lanes, &region,
                               &diagnostic));
    assert_true(scenario_write(scenario, &lanes, region, &file, &diagnostic));
    settings_free(&options);
    free(lanes.items);
    return file;
}

static void assert_saved(const char *text, const char *option, const char *value,
                         const char *part) {
    Scenario *scenario = parsed(text);
    Text file = saved(scenario, option, value);
    assert_contains(file.bytes, part);
    text_free(&file);
    scenario_free(scenario);
}

static void questions_and_answers_give_the_same_steps(void **state) {
    (void)state;
    assert_log(PLAIN QUESTIONS, SHEET_STEPS, NULL);
    assert_log("prompt> ./malloc.py -c\n" PLAIN
               "ptr[0] = Alloc(7)  returned 2004 (searched 1 elements)\n"
               "Free List [ Size 1 ]:  [ addr:2011 sz:53 ]\n# is Free(ptr[0]) next?\n"
               "FREE( ptr[0] ) returned 0\nInvalid Free: Skipping\n",
               SHEET_STEPS, NULL);
}

static void the_heading_gives_one_lane(void **state) {
    (void)state;
    assert_saved(
        PLAIN QUESTIONS, NULL, NULL,
        "region 64\nlane table/worst/coalesce=none/order=address/header=4/align=1/base=2000\n\n");
    assert_saved(HEADING("SIZESORT+", "True") QUESTIONS, NULL, NULL, "coalesce=both/order=size/");
    assert_saved(HEADING("SIZESORT-", "False") QUESTIONS, NULL, NULL, "order=size-down/");
    assert_saved(HEADING("INSERT-FRONT", "False") QUESTIONS, NULL, NULL, "order=lifo/");
    assert_saved(HEADING("INSERT-BACK", "False") QUESTIONS, NULL, NULL, "order=fifo/");
}

static void options_beat_the_sheet(void **state) {
    (void)state;
    assert_saved(PLAIN QUESTIONS, "layout", "tags", "lane tags/worst/coalesce=none\n\n");
    assert_saved(PLAIN QUESTIONS, "layout", "buddy", "lane buddy/header=4/");
    assert_saved(PLAIN QUESTIONS, "policy", "all", "lane table/edge/");
    assert_saved(PLAIN QUESTIONS, "region", "1K", "region 1024\n");
}

static void missing_settings_are_the_simulators(void **state) {
    (void)state;
    assert_log(QUESTIONS, SHEET_STEPS, "size 100, baseAddr 1000");
    assert_saved(QUESTIONS, NULL, NULL, "region 100\nlane table/best/coalesce=none/");
}

static void an_alloc_list_counts_only_where_no_step_is_printed(void **state) {
    (void)state;
    assert_log(PLAIN "allocList +7,-0\n", SHEET_STEPS, NULL);
    assert_log(PLAIN "allocList +7,-0\nptr[0] = Alloc(7) returned ?\nFree(ptr[0])\n", SHEET_STEPS,
               NULL);
    assert_log(PLAIN "allocList +7,-1,-0\n", SHEET_STEPS, "ptr[1] is not allocated");
    assert_refused(PLAIN "allocList +7,8\n", "t:12:14: expected +SIZE or -INDEX");
    assert_refused(PLAIN "allocList +7,\n", "expected +SIZE or -INDEX");
}

static void merging_is_warned_of_only_where_it_can_differ(void **state) {
    (void)state;
    assert_log(HEADING("INSERT-BACK", "True") QUESTIONS, SHEET_STEPS, "merges all adjacent holes");
    assert_log(HEADING("INSERT-BACK", "False") QUESTIONS, SHEET_STEPS, NULL);
    assert_log(HEADING("ADDRSORT", "True") QUESTIONS, SHEET_STEPS, NULL);
    assert_log(HEADING("INSERT-BACK", "True") "allocList +7\n", "ptr[0] = malloc(7)", NULL);
}

static void a_damaged_sheet_is_refused(void **state) {
    (void)state;
    assert_refused(PLAIN, "no operations");
    assert_refused(PLAIN "ptr[0] = Aloc(7)\n", "t:12:10: expected 'ptr[N] = Alloc(SIZE)'");
    assert_refused(PLAIN "ptr[0] = Alloc(1,000)\n", "plain digits");
    assert_refused(PLAIN "Free(ptr[4])\n", "no earlier line allocates ptr[4]");
    assert_refused(PLAIN "ptr[0] = Alloc(7) Free(ptr[0])\n", "a second operation");
    assert_refused(PLAIN QUESTIONS PLAIN, "'size' is given a second time");
    assert_refused(HEADING("RANDOM", "True") QUESTIONS, "t:7:11:");
}

static void commands_become_steps(void **state) {
    (void)state;
    assert_log("RQ P0 40000 W\nrq p1 2K f # why\n\nRQ P2 3 KB B\nRQ P3 40 B\nRQ P4 1 M\n"
               "Rl P1\nSTAT\nAddresses [0:39999] Process P0\nc\nExit\n",
               "P0 = malloc(40000) using worst; p1 = malloc(2048) using first; "
               "P2 = malloc(3072) using best; P3 = malloc(40) using best; P4 = malloc(1048576); "
               "free(p1); compact()",
               NULL);
    assert_log("RQ a 200K\nQUIT\nRL a\n", "a = malloc(200K)", "t:3: warning: the program has quit");
}

static void a_session_has_output_and_may_give_the_size(void **state) {
    (void)state;
    const char *session = "$ ./allocator 4096\nRQ <name> <size> asks for memory\n"
                          "allocator>RQ A 10 F\nRQ succeeded.\nallocator> allocator > RL A\n"
                          "C is for compact\nallocator>help\nallocator>X\nBye\n";
    assert_log(session, "A = malloc(10); free(A)", "t:7: warning: 'help' is no command");
    assert_saved(session, NULL, NULL, "region 4096\nlane table/first\n\n");
    assert_saved(session, "region", "100", "region 100\n");
}

static void releasing_what_is_not_held_does_nothing(void **state) {
    (void)state;
    assert_log("RQ A 1\nRL B\n", "A = malloc(1); free(NULL)", "t:2: warning: B holds no memory");
    assert_log("RQ A 1\nRL A\nRL A\n", "A = malloc(1); free(A); free(NULL)", "t:3: warning: A");
}

static void a_letter_that_all_share_is_the_lanes_policy(void **state) {
    (void)state;
    const char *text = "RQ A 1 W\nRQ B 2 W\n";
    assert_saved(text, "region", "9", "lane table/worst\n\nA = malloc(1)\nB = malloc(2)\n");
    assert_saved("RQ A 1 W\nRQ B 2\n", "holes", "4 5",
                 "table/first/holes=4:5\n\nA = malloc(1) using worst\n");
}

static void any_name_can_be_saved(void **state) {
    (void)state;
    assert_saved(
        "RQ 7 1\nRQ P7 1\nRQ job-a 1\nRQ null 1\nRQ //x 1\nRQ é 1\nRQ int 1\nRQ say 1\n"
        "RQ free 1\nRL 7\nRL p7\nRL JOB-A\nRL NULL\nRL //x\nRL é\nRL int\nRL say\nRL free\n",
        "region", "99",
        "free(P7)\nfree(P7_2)\nfree(job_a)\nfree(Pnull)\nfree(__x)\nfree(é)\nfree(int)\n");
}

static void a_wrong_command_is_refused(void **state) {
    (void)state;
    assert_refused("RQ A\n", "t:1:5: expected a size before the end of the line");
    assert_refused("RQ A F\n", "expected a size, not 'F'");
    assert_refused("RQ A 10 Z\n", "t:1:9: expected F, B or W, not 'Z'");
    assert_refused("RQ A 40,000 F\n", "a comma splits this number");
    assert_refused("RQ A 40 000 F\n", "a space splits this number");
    assert_refused("RQ A 99999999999999999999 F\n", "64 bits");
    assert_refused("RQ A 1\nRL\n", "expected the name of a process");
    assert_refused("RQ A 1\nRL A B\n", "expected the end of the line");
    assert_refused("RQ A 1\nRX A\n", "t:2:1: expected RQ, RL, C, STAT or X, not 'RX'");
}

static void both_can_be_typed_into(void **state) {
    (void)state;
    static const char *const CASES[][3] = {
        {PLAIN QUESTIONS, "q = ptr[0]", "base=2000\n\nptr[0] = malloc(7)\nq = ptr[0]\n"},
        {"RQ A 1K B\nRL A\n", "A = realloc(A, 2K)",
         "best\n\nA = malloc(1K)\nA = realloc(A, 2K)\nfree(A)"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Scenario *scenario = parsed(CASES[i][0]);
        Settings typed = {0};
        Diagnostic diagnostic = {0};
        Scenario *changed = scenario_insert(
            scenario, CASES[i][1], &(Insertion){.line = 1, .after = 1}, &typed, &diagnostic);
        assert_non_null(changed);
        Text file = saved(changed, "region", "8K");
        assert_contains(file.bytes, CASES[i][2]);
        text_free(&file);
        scenario_free(changed);
        scenario_free(scenario);
    }
}

static void other_formats_stay_what_they_are(void **state) {
    (void)state;
    assert_saved("region 50\nptr[0] = Alloc(7)\nFree(ptr[0])\n", NULL, NULL,
                 "region 50\nlane tags/");
    assert_steps(
        "say ptr[0] = Alloc(7) returned ?\n/*\nlistOrder ADDRSORT\nRQ A 1 F\n*/\ncompact()",
        "compact()");
    assert_steps("RQ = malloc(1)\nlistOrder = RQ", "RQ = malloc(1)");
    assert_steps("# RQ A 1 F\na 0 1\n", "p0 = malloc(1)");
    assert_steps("allocator>RQ A 1 F\n--7-- malloc(5) = 0x4A0\n", "p1 = malloc(5)");
    assert_refused("a = malloc(1)\nRQ B 2 F\n", "t:2:");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(questions_and_answers_give_the_same_steps),
        cmocka_unit_test(the_heading_gives_one_lane),
        cmocka_unit_test(options_beat_the_sheet),
        cmocka_unit_test(missing_settings_are_the_simulators),
        cmocka_unit_test(an_alloc_list_counts_only_where_no_step_is_printed),
        cmocka_unit_test(merging_is_warned_of_only_where_it_can_differ),
        cmocka_unit_test(a_damaged_sheet_is_refused),
        cmocka_unit_test(commands_become_steps),
        cmocka_unit_test(a_session_has_output_and_may_give_the_size),
        cmocka_unit_test(releasing_what_is_not_held_does_nothing),
        cmocka_unit_test(a_letter_that_all_share_is_the_lanes_policy),
        cmocka_unit_test(any_name_can_be_saved),
        cmocka_unit_test(a_wrong_command_is_refused),
        cmocka_unit_test(both_can_be_typed_into),
        cmocka_unit_test(other_formats_stay_what_they_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
