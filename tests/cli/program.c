#include "program.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static Text read_and_close(FILE *file) {
    Text text = {0};
    char bytes[4096];
    assert_int_equal(lseek(fileno(file), 0, SEEK_SET), 0);
    for (ssize_t length; (length = read(fileno(file), bytes, sizeof bytes)) > 0;) {
        text_add_bytes(&text, bytes, (size_t)length);
    }
    fclose(file);
    return text;
}

static FILE *file_holding(const char *text) {
    FILE *file = tmpfile();
    if (!file || fputs(text, file) == EOF || fseek(file, 0, SEEK_SET) != 0) {
        fail_msg("cannot write a temporary file");
        abort();
    }
    return file;
}

static _Noreturn void become_shell(const char *command, FILE *const streams[3]) {
    static const char SCRIPT[] = "program=$1; heapstep() { \"$program\" \"$@\"; };"
                                 "room=$(mktemp -d) && cd \"$room\" || exit 99;"
                                 "trap 'rm -r \"$room\"' EXIT; eval \"$2\"";
    for (int fd = 0; fd < 3; fd++) {
        dup2(fileno(streams[fd]), fd);
    }
    setenv("LC_ALL", "C", 1);
    unsetenv("NO_COLOR");
    execl("/bin/sh", "sh", "-c", SCRIPT, "sh", HEAPSTEP_PROGRAM, command, (char *)NULL);
    _exit(127);
}

Ran run_shell(const char *command, const char *input) {
    FILE *streams[] = {file_holding(input), file_holding(""), file_holding("")};
    pid_t child = fork();
    if (child == 0) {
        become_shell(command, streams);
    }
    int status = 0;
    assert_true(child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status));
    fclose(streams[0]);
    return (Ran){WEXITSTATUS(status), read_and_close(streams[1]), read_and_close(streams[2])};
}

void ran_free(Ran *ran) {
    text_free(&ran->out);
    text_free(&ran->err);
}

void assert_printed(const Text *text, const char *part) {
    assert_contains(text_string(text), part);
}

void assert_not_printed(const Text *text, const char *part) {
    if (strstr(text_string(text), part)) {
        fail_msg("\"%s\" in:\n%s", part, text_string(text));
    }
}

static Ran run_cleanly(const char *command, const char *input) {
    Ran ran = run_shell(command, input);
    assert_string_equal(text_string(&ran.err), "");
    assert_int_equal(ran.status, 0);
    return ran;
}

void expect_output(const char *command, const char *input, const char *expected) {
    Ran ran = run_cleanly(command, input);
    assert_string_equal(text_string(&ran.out), expected);
    ran_free(&ran);
}

void expect_output_with(const char *command, const char *input, const char *part) {
    Ran ran = run_cleanly(command, input);
    assert_printed(&ran.out, part);
    ran_free(&ran);
}

void expect_refusal(const char *command, const char *input, const char *part) {
    Ran ran = run_shell(command, input);
    assert_printed(&ran.err, part);
    assert_not_printed(&ran.err, "\033");
    assert_string_equal(text_string(&ran.out), "");
    assert_int_equal(ran.status, 2);
    ran_free(&ran);
}

void skip_unless(const char *probe, const char *why) {
    Ran ran = run_shell(probe, "");
    int status = ran.status;
    ran_free(&ran);
    if (status != 0) {
        print_message("%s\n", why);
        skip();
    }
}
