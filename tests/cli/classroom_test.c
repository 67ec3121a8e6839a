/* The textbooks' files, from the command line to the answers. */
#include "cli/program.h"

static const char COMMANDS[] = "RQ A 30 F\nRQ B 10 F\nRQ C 20 F\nRQ D 10 F\nRL A\nRL C\n"
                               "RQ E 15 B\nC\nRQ F 65 W\n";

static void every_command_asks_for_the_memory_size(void **state) {
    (void)state;
    const char *message = "the memory size is not in the file";
    expect_refusal("heapstep run -", COMMANDS, message);
    expect_refusal("cat >c.txt; heapstep c.txt", COMMANDS, message);
    expect_refusal("heapstep compare -", COMMANDS, message);
    expect_refusal("heapstep export -o c.svg -", COMMANDS, message);
    expect_refusal("heapstep duel first best --from -", COMMANDS, message);
}

static void letters_and_compaction_place_the_blocks(void **state) {
    (void)state;
    expect_output("heapstep run --json --region 100 - | jq -c 'select(.op == \"malloc\").addr'",
                  COMMANDS, "0\n30\n40\n60\n40\n35\n");
}

static void a_failed_request_of_a_sheet_can_be_freed(void **state) {
    (void)state;
    expect_output("heapstep run --json - | jq -c '.summary // empty | [.steps, .failed, .invalid]'",
                  "size 20\nbaseAddr 1000\nheaderSize 4\nalignment 4\npolicy FIRST\n"
                  "listOrder ADDRSORT\ncoalesce False\nallocList +5,+5,-1,-0\n",
                  "[4,1,0]\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_command_asks_for_the_memory_size),
        cmocka_unit_test(letters_and_compaction_place_the_blocks),
        cmocka_unit_test(a_failed_request_of_a_sheet_can_be_freed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
