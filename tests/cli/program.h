/* Runs the real program through the shell, and checks what came of it. */
#pragma once

#include "support/text.h"
#include "testing.h"

typedef struct {
    int status;
    Text out, err;
} Ran;

/* Runs a shell command in which `heapstep` is the program under test, with `input` on standard
 * input, in an empty directory and the C locale. The caller frees the result. */
Ran run_shell(const char *command, const char *input);
void ran_free(Ran *ran);

void assert_printed(const Text *text, const char *part);
void assert_not_printed(const Text *text, const char *part);

/* Each expects status 0 and nothing on standard error. */
void expect_output(const char *command, const char *input, const char *expected);
void expect_output_with(const char *command, const char *input, const char *part);
/* Expects status 2 and no output, with this part in the message. */
void expect_refusal(const char *command, const char *input, const char *part);

/* Skips the test unless the shell command succeeds. */
void skip_unless(const char *probe, const char *why);
