/* Taking the terminal over, and handing it back on every way out. */
#include "support/alloc.h"
#include "support/tty.h"
#include "tui/terminal/state.h"

#include <errno.h>
#include <langinfo.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

enum { ESCAPE_DELAY_MS = 25 };

static const int LAST_WORDS[] = {FATAL_ERROR_SIGNAL, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
/* Clicks, then drags, then the SGR encoding. A terminal ignores those that it lacks. */
static const char MOUSE_ON[] = "\033[?1000h\033[?1002h\033[?1006h";
static const char MOUSE_OFF[] = "\033[?1006l\033[?1002l\033[?1000l";
static const char PASTES_MARKED[] = "\033[?2004h";
static const char PASTES_PLAIN[] = "\033[?2004l";

static bool send_to_terminal(const char *sequence) {
    return write(STDOUT_FILENO, sequence, strlen(sequence)) >= 0;
}

static bool has_capability(const char *name) {
    const char *value = tigetstr(name);
    return value && (intptr_t)value != -1;
}

static bool has_xterm_modes(void) {
    const char *name = termname();
    return has_capability("kmous") && name && strcmp(name, "linux") != 0;
}

static void end_screen(void) {
    /* The terminal may be the shell's by now, and touching it would stop the process. */
    if (isendwin()) {
        return;
    }
    endwin();
    /* Some terminals bring back a saved, hidden cursor as they leave the alternate screen. */
    if (has_capability("cnorm")) {
        putp(tigetstr("cnorm"));
        fflush(stdout);
    }
}

static void handle_last_words(void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = (int)SA_RESETHAND};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(LAST_WORDS); i++) {
        sigaction(LAST_WORDS[i], &action, NULL);
    }
}

/* Curses does not check all of its allocations, and crashes just after one has failed. */
static void die(int number) {
    if (number == SIGSEGV && errno == ENOMEM) {
        out_of_memory();
    }
    if (number != FATAL_ERROR_SIGNAL) {
        raise(number);
    }
}

static int send_byte(int byte) {
    return (int)write(STDOUT_FILENO, &(char){(char)byte}, 1);
}

static void send_capability(const char *name) {
    if (has_capability(name)) {
        tputs(tigetstr(name), 1, send_byte);
    }
}

/* What endwin does, without the memory that it needs. */
static void end_screen_abruptly(void) {
    reset_shell_mode();
    if (has_xterm_modes()) {
        send_to_terminal(MOUSE_OFF);
        send_to_terminal(PASTES_PLAIN);
    }
    send_capability("sgr0");
    send_capability(has_capability("rmcup") ? "rmcup" : "clear");
    send_capability("cnorm");
}

/* Curses is not safe in a signal handler in general, but the program is over either way. */
static void hand_back_and_die(int number) {
    int error = errno;
    handle_last_words(SIG_DFL);
    if (cur_term && !tty_is_anothers(STDOUT_FILENO)) {
        end_screen_abruptly();
    }
    errno = error;
    die(number);
}

/* Curses calls exit when it runs out of memory, and what it says goes with the screen. */
static void hand_back_at_exit(void) {
    struct sigaction action;
    sigaction(FATAL_ERROR_SIGNAL, NULL, &action);
    if (action.sa_handler == hand_back_and_die) {
        raise(FATAL_ERROR_SIGNAL);
        fputs("heapstep: out of memory\n", stderr);
    }
}

static void add_term_problem(const char *fault, Text *problem) {
    const char *name = getenv("TERM");
    if (name && name[0]) {
        text_add(problem, "TERM is \"");
        text_add_visible(problem, name, strlen(name));
        text_addf(problem, "\", which %s", fault);
    } else {
        text_add(problem, "TERM is not set");
    }
    text_add(problem, ".\nSet it to your terminal's type, such as TERM=xterm-256color, or use "
                      "`heapstep run SCENARIO`, which needs no screen");
}

/* Asked before the screen opens, so that nothing is sent to a terminal that cannot show one. */
static bool can_show_screen(Text *problem) {
    const char *name = getenv("TERM");
    int error = 0;
    errno = 0;
    if (!name || !name[0] || setupterm(NULL, STDOUT_FILENO, &error) != OK) {
        if (errno == ENOMEM) {
            out_of_memory();
        }
        add_term_problem("this system does not know", problem);
        return false;
    }
    bool can_move_cursor = has_capability("cup");
    del_curterm(cur_term);
    if (!can_move_cursor) {
        add_term_problem("cannot move its cursor", problem);
    }
    return can_move_cursor;
}

static bool read_size(struct winsize *size) {
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, size) == 0 && size->ws_row && size->ws_col;
}

/* Curses believes these variables over the terminal, though they go stale at the first resize. */
static void forget_exported_size(void) {
    struct winsize size;
    if (read_size(&size)) {
        unsetenv("LINES");
        unsetenv("COLUMNS");
    }
}

/* Ctrl-S, pressed in the hope of saving, would freeze the screen. */
static void switch_off_flow_control(void) {
    struct termios modes;
    if (tcgetattr(STDOUT_FILENO, &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON;
        tcsetattr(STDOUT_FILENO, TCSANOW, &modes);
        def_prog_mode();
    }
}

static void set_modes(void) {
    cbreak();
    noecho();
    nonl();
    switch_off_flow_control();
    keypad(stdscr, TRUE);
    keyok(KEY_MOUSE, FALSE); /* its reports are read in sequence.c */
    nodelay(stdscr, TRUE);
    leaveok(stdscr, TRUE);
    typeahead(-1);
    curs_set(0);
    if (!getenv("ESCDELAY")) {
        set_escdelay(ESCAPE_DELAY_MS);
    }
}

Terminal *terminal_open(Text *problem) {
    handle_last_words(die);
    forget_exported_size();
    if (!can_show_screen(problem)) {
        return NULL;
    }
    FILE *keyboard = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "r");
    if (!keyboard) {
        text_add(problem, "there is no terminal to read keys from.\nUse `heapstep run SCENARIO`, "
                          "which needs no screen");
        return NULL;
    }
    Terminal *terminal = must_allocate(1, sizeof *terminal);
    terminal->keyboard = keyboard;
    terminal->is_utf8 = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    handle_last_words(hand_back_and_die);
    atexit(hand_back_at_exit);
    terminal->screen = newterm(NULL, stdout, keyboard);
    if (!terminal->screen) {
        out_of_memory();
    }
    set_modes();
    terminal->has_colours = has_colors() && start_color() == OK && use_default_colors() == OK;
    return terminal;
}

void terminal_close(Terminal *terminal) {
    terminal_leave(terminal);
    handle_last_words(die);
    delscreen(terminal->screen);
    handle_last_words(SIG_DFL);
    if (terminal->keyboard != stdin) {
        fclose(terminal->keyboard);
    }
    free(terminal);
}

void terminal_leave(Terminal *terminal) {
    report_mouse(terminal, false);
    mark_pastes(terminal, false);
    end_screen();
}

void terminal_reset(Terminal *terminal) {
    struct winsize size;
    if (read_size(&size)) {
        resize_term(size.ws_row, size.ws_col);
    }
    /* Whoever had the terminal meanwhile may have changed its modes. */
    if (!isendwin()) {
        reset_prog_mode();
        keypad(stdscr, FALSE);
        keypad(stdscr, TRUE);
        curs_set(1);
        curs_set(0);
        report_mouse(terminal, false);
        mark_pastes(terminal, false);
    }
    clearok(curscr, TRUE);
}

int terminal_input(const Terminal *terminal) {
    return fileno(terminal->keyboard);
}

/* Not POLLNVAL: macOS gives that for /dev/tty at all times. */
bool terminal_is_gone(const Terminal *terminal) {
    struct pollfd keyboard = {.fd = terminal_input(terminal), .events = POLLIN};
    bool has_hung_up = poll(&keyboard, 1, 0) > 0 && keyboard.revents & (POLLHUP | POLLERR);
    return has_hung_up || !isatty(keyboard.fd);
}

bool terminal_is_anothers(const Terminal *terminal) {
    return tty_is_anothers(terminal_input(terminal));
}

void terminal_use_mouse(Terminal *terminal, bool is_on) {
    terminal->wants_mouse = is_on;
}

void report_mouse(Terminal *terminal, bool is_on) {
    if (is_on == terminal->reports_mouse || !has_xterm_modes()) {
        return;
    }
    terminal->reports_mouse = is_on;
    send_to_terminal(is_on ? MOUSE_ON : MOUSE_OFF);
}

void mark_pastes(Terminal *terminal, bool is_on) {
    if (is_on != terminal->marks_pastes && has_xterm_modes()) {
        terminal->marks_pastes = is_on;
        send_to_terminal(is_on ? PASTES_MARKED : PASTES_PLAIN);
    }
}
