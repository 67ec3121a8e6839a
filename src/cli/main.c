#include "cli/help.h"
#include "cli/parsing/arguments.h"

#include <locale.h>
#include <signal.h>

static Status carry_out(const Invocation *invocation) {
    Output output = output_open(invocation->options.ascii);
    Status status = STATUS_OK;
    if (invocation->options.help) {
        help_print(invocation->command, &output);
    } else if (invocation->options.version) {
        text_add(&output.pending, "heapstep " HEAPSTEP_VERSION "\n");
    } else {
        status = invocation->command->run(invocation, &output);
    }
    return output_close(&output) ? status : STATUS_FAILED;
}

int main(int argc, char **argv) {
    /* Only the character set: numbers and messages are the same everywhere. */
    setlocale(LC_CTYPE, "");
    /* Both then show up as the error of a write, which Output deals with. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    Invocation invocation;
    Status status =
        arguments_parse(argc, argv, &invocation) ? carry_out(&invocation) : STATUS_BAD_INPUT;
    invocation_free(&invocation);
    return (int)status;
}
