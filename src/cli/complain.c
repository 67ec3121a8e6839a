#include "cli/complain.h"

#include <stdio.h>

static void print_line(const char *prefix, const char *format, va_list arguments) {
    Text raw = {0};
    Text visible = {0};
    text_addv(&raw, format, arguments);
    text_add_visible(&visible, text_string(&raw), raw.length);
    fprintf(stderr, "%s%s\n", prefix, text_string(&visible));
    text_free(&raw);
    text_free(&visible);
}

void complain(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_line("heapstep: ", format, arguments);
    va_end(arguments);
}

void advise(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_line("  ", format, arguments);
    va_end(arguments);
}

void advise_of_hint(const Diagnostic *diagnostic) {
    if (diagnostic->hint.length) {
        advise("%s", text_string(&diagnostic->hint));
    }
}

void advise_of_command_like(const char *word) {
    const char *meant = command_resembling(word);
    /* A command's own name gets here only from behind a "--". */
    if (command_named(word)) {
        advise("for the command '%s', leave out the -- before it", word);
    } else if (meant) {
        advise("did you mean the command '%s'?", meant);
    }
}

void advise_of_scenarios(void) {
    advise("name a file, - for standard input, or a scenario from 'heapstep list'");
}

Status refer_to_help(const Command *command) {
    Text name = {0};
    command_add_name(command, &name);
    fprintf(stderr, "Try '%s --help'.\n", text_string(&name));
    text_free(&name);
    return STATUS_BAD_INPUT;
}

void complain_of_input(Diagnostic *diagnostic, const char *origin) {
    Text report = {0};
    diagnostic_add_report(diagnostic, origin, &report);
    fputs(text_string(&report), stderr);
    text_free(&report);
    diagnostic_free(diagnostic);
}

void complain_of_workload(Diagnostic *diagnostic, const char *kind) {
    complain("cannot generate '%s': %s", kind, text_string(&diagnostic->message));
    advise_of_hint(diagnostic);
    diagnostic_free(diagnostic);
}
