#include "tui/signals.h"

#include "support/alloc.h"

#include <sys/select.h>

static const int CAUGHT[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGWINCH, SIGTSTP, SIGCONT};

static volatile sig_atomic_t ending, resized, suspending, continued;

static void raise_flag(int number) {
    if (number == SIGWINCH) {
        resized = 1;
    } else if (number == SIGTSTP) {
        suspending = 1;
    } else if (number == SIGCONT) {
        continued = 1;
    } else {
        ending = number;
    }
}

static void handle(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static bool is_ignored(int number) {
    struct sigaction action;
    sigaction(number, NULL, &action);
    return action.sa_handler == SIG_IGN;
}

static void mask_caught(int how) {
    sigset_t set;
    sigemptyset(&set);
    for (size_t i = 0; i < COUNT_OF(CAUGHT); i++) {
        sigaddset(&set, CAUGHT[i]);
    }
    sigprocmask(how, &set, NULL);
}

/* A signal that the caller chose to ignore, as nohup does, stays ignored. */
static void handle_caught(void (*handler)(int)) {
    for (size_t i = 0; i < COUNT_OF(CAUGHT); i++) {
        if (!is_ignored(CAUGHT[i]) || CAUGHT[i] == SIGWINCH) {
            handle(CAUGHT[i], handler);
        }
    }
}

void signals_catch(void) {
    mask_caught(SIG_BLOCK);
    handle_caught(raise_flag);
}

void signals_release(int fatal) {
    handle_caught(SIG_DFL);
    mask_caught(SIG_UNBLOCK);
    if (fatal) {
        raise(fatal);
    }
}

void signals_wait(int descriptor, double seconds) {
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(descriptor, &readable);
    sigset_t none;
    sigemptyset(&none);
    time_t whole = (time_t)seconds;
    struct timespec timeout = {whole, (long)((seconds - (double)whole) * 1e9)};
    pselect(descriptor + 1, &readable, NULL, NULL, seconds < 0 ? NULL : &timeout, &none);
    /* With input already waiting, pselect returns without delivering anything. */
    mask_caught(SIG_UNBLOCK);
    mask_caught(SIG_BLOCK);
}

Signals signals_take(void) {
    Signals signals = {ending, resized, suspending, continued};
    ending = resized = suspending = continued = 0;
    return signals;
}

void signals_stop_process(void) {
    handle(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    mask_caught(SIG_UNBLOCK);
    mask_caught(SIG_BLOCK);
    handle(SIGTSTP, raise_flag);
}
