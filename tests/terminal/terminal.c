/* The pty and its emulator: opening them, and what passes between them and the program. */
#include "terminal_private.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { DEFAULT_COLUMNS = 80, DEFAULT_ROWS = 24, CHUNK = 1 << 16, PATIENCE_MS = 60 * 1000 };

static void set_window_size(const Terminal *terminal, int columns, int rows) {
    struct winsize size = {.ws_row = (unsigned short)rows, .ws_col = (unsigned short)columns};
    assert_int_equal(ioctl(terminal->master, TIOCSWINSZ, &size), 0);
}

static void open_pty(Terminal *terminal) {
    terminal->master = posix_openpt(O_RDWR | O_NOCTTY);
    assert_true(terminal->master >= 0);
    assert_int_equal(grantpt(terminal->master), 0);
    assert_int_equal(unlockpt(terminal->master), 0);
    assert_int_equal(fcntl(terminal->master, F_SETFL, O_NONBLOCK), 0);
    terminal->slave = open(ptsname(terminal->master), O_RDWR | O_NOCTTY);
    assert_true(terminal->slave >= 0);
    assert_int_equal(tcgetattr(terminal->slave, &terminal->initial), 0);
}

static void close_pty(Terminal *terminal) {
    if (terminal->master >= 0) {
        close(terminal->slave);
        close(terminal->master);
        terminal->master = terminal->slave = -1;
    }
}

static int note_mode(VTermProp property, VTermValue *value, void *context) {
    TerminalModes *modes = context;
    if (property == VTERM_PROP_ALTSCREEN) {
        modes->alternate_screen = value->boolean;
    } else if (property == VTERM_PROP_CURSORVISIBLE) {
        modes->cursor_hidden = !value->boolean;
    } else if (property == VTERM_PROP_MOUSE) {
        modes->mouse_reported = value->number != VTERM_PROP_MOUSE_NONE;
    }
    return 1;
}

static void open_emulator(Terminal *terminal, int columns, int rows) {
    static const VTermScreenCallbacks CALLBACKS = {.settermprop = note_mode};
    terminal->vterm = vterm_new(rows, columns);
    vterm_set_utf8(terminal->vterm, true);
    terminal->screen = vterm_obtain_screen(terminal->vterm);
    vterm_screen_set_callbacks(terminal->screen, &CALLBACKS, &terminal->modes);
    vterm_screen_enable_altscreen(terminal->screen, true);
    vterm_screen_reset(terminal->screen, true);
}

Terminal *terminal_start(Launch launch) {
    int columns = launch.columns ? launch.columns : DEFAULT_COLUMNS;
    int rows = launch.rows ? launch.rows : DEFAULT_ROWS;
    Terminal *terminal = calloc(1, sizeof *terminal);
    assert_non_null(terminal);
    open_pty(terminal);
    set_window_size(terminal, columns, rows);
    open_emulator(terminal, columns, rows);
    terminal->job = job_start(&launch, terminal->slave);
    return terminal;
}

void terminal_close(Terminal *terminal) {
    close_pty(terminal);
    job_end(&terminal->job);
    vterm_free(terminal->vterm);
    free(terminal->raw);
    free(terminal);
}

/* libvterm garbles a character that reaches it in two pieces. */
static size_t whole_characters(const char *bytes, size_t length) {
    for (size_t back = 1; back <= 3 && back <= length; back++) {
        unsigned char byte = (unsigned char)bytes[length - back];
        size_t announced = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0xc0 ? 2 : 0;
        if (announced > back) {
            return length - back;
        }
    }
    return length;
}

static void record_output(Terminal *terminal, const char *bytes, size_t length) {
    terminal->raw = realloc(terminal->raw, terminal->raw_length + length + 1);
    assert_non_null(terminal->raw);
    for (size_t i = 0; i < length; i++) {
        if (bytes[i]) {
            terminal->raw[terminal->raw_length++] = bytes[i];
        }
    }
    terminal->raw[terminal->raw_length] = '\0';
}

static void show_up_to(Terminal *terminal, size_t end) {
    if (end > terminal->raw_shown) {
        vterm_input_write(terminal->vterm, terminal->raw + terminal->raw_shown,
                          end - terminal->raw_shown);
        terminal->raw_shown = end;
    }
}

/* Whether the byte at `at` ends a sequence such as ESC [ ? 1006 ; 1000 h. */
static bool ends_mode_list(const char *raw, size_t at) {
    if (raw[at] != 'h' && raw[at] != 'l') {
        return false;
    }
    while (at > 0 && strchr("0123456789;", raw[at - 1])) {
        at--;
    }
    return at >= 3 && memcmp(raw + at - 3, "\033[?", 3) == 0;
}

/* libvterm heeds only the first mode of a list, and ncurses asks for the mouse with two. */
static void repeat_later_modes(Terminal *terminal, const char *final) {
    for (const char *cursor = final; *cursor != '?'; cursor--) {
        if (*cursor == ';') {
            char single[32];
            snprintf(single, sizeof single, "\033[?%ld%c", strtol(cursor + 1, NULL, 10), *final);
            vterm_input_write(terminal->vterm, single, strlen(single));
        }
    }
}

static void show_output(Terminal *terminal) {
    size_t end = whole_characters(terminal->raw, terminal->raw_length);
    for (size_t at = terminal->raw_shown; at < end; at++) {
        if (ends_mode_list(terminal->raw, at)) {
            show_up_to(terminal, at + 1);
            repeat_later_modes(terminal, terminal->raw + at);
        }
    }
    show_up_to(terminal, end);
}

static void read_output(Terminal *terminal) {
    char chunk[CHUNK];
    size_t length = 0;
    ssize_t got = 0;
    while (length < CHUNK && (got = read(terminal->master, chunk + length, CHUNK - length)) > 0) {
        length += (size_t)got;
    }
    record_output(terminal, chunk, length);
    show_output(terminal);
}

bool terminal_receive(Terminal *terminal, int milliseconds) {
    struct pollfd sources[] = {{terminal->master, POLLIN, 0}, {terminal->job.reports, POLLIN, 0}};
    if (poll(sources, 2, milliseconds) <= 0) {
        return false;
    }
    if (sources[1].revents) {
        job_read_report(&terminal->job);
    }
    /* After the report, so that a program's last words are on the screen once it has ended. */
    if (terminal->master >= 0) {
        read_output(terminal);
    }
    return true;
}

static void send_bytes(Terminal *terminal, const char *bytes, size_t length) {
    while (length) {
        ssize_t written = write(terminal->master, bytes, length);
        if (written > 0) {
            bytes += written;
            length -= (size_t)written;
            continue;
        }
        /* The program may be unable to read until its own output has been taken. */
        struct pollfd master = {terminal->master, POLLIN | POLLOUT, 0};
        if (errno != EAGAIN || poll(&master, 1, PATIENCE_MS) <= 0) {
            terminal_fail(terminal, "the program takes no more input", "");
        }
        terminal_receive(terminal, 0);
    }
}

static void send_encoded(Terminal *terminal) {
    char bytes[256];
    for (size_t length; (length = vterm_output_read(terminal->vterm, bytes, sizeof bytes)) > 0;) {
        send_bytes(terminal, bytes, length);
    }
}

void terminal_type(Terminal *terminal, const char *bytes) {
    send_bytes(terminal, bytes, strlen(bytes));
}

void terminal_press(Terminal *terminal, VTermKey key) {
    vterm_keyboard_key(terminal->vterm, key, VTERM_MOD_NONE);
    send_encoded(terminal);
}

void terminal_click(Terminal *terminal, Button button, int row, int column) {
    if (!terminal->modes.mouse_reported) {
        return;
    }
    vterm_mouse_move(terminal->vterm, row, column, VTERM_MOD_NONE);
    vterm_mouse_button(terminal->vterm, (int)button, true, VTERM_MOD_NONE);
    if (button < MOUSE_WHEEL_UP) {
        vterm_mouse_button(terminal->vterm, (int)button, false, VTERM_MOD_NONE);
    }
    send_encoded(terminal);
}

void terminal_drag(Terminal *terminal, int row, int from_column, int to_column) {
    if (!terminal->modes.mouse_reported) {
        return;
    }
    vterm_mouse_move(terminal->vterm, row, from_column, VTERM_MOD_NONE);
    vterm_mouse_button(terminal->vterm, MOUSE_LEFT, true, VTERM_MOD_NONE);
    for (int column = from_column; column != to_column;) {
        column += column < to_column ? 1 : -1;
        vterm_mouse_move(terminal->vterm, row, column, VTERM_MOD_NONE);
        send_encoded(terminal);
    }
    vterm_mouse_button(terminal->vterm, MOUSE_LEFT, false, VTERM_MOD_NONE);
    send_encoded(terminal);
}

void terminal_scribble(Terminal *terminal, const char *bytes) {
    vterm_input_write(terminal->vterm, bytes, strlen(bytes));
}

void terminal_resize(Terminal *terminal, int columns, int rows) {
    terminal_receive(terminal, 0);
    vterm_set_size(terminal->vterm, rows, columns);
    set_window_size(terminal, columns, rows);
}

void terminal_signal(Terminal *terminal, int number) {
    assert_false(terminal->job.ended);
    assert_int_equal(kill(terminal->job.program, number), 0);
    if (number == SIGCONT) {
        terminal->job.stopped = false;
    }
}

void terminal_hang_up(Terminal *terminal) {
    assert_false(terminal->job.ended);
    close_pty(terminal);
    /* A shell passes the signal on. The program may have noticed and left already. */
    kill(terminal->job.program, SIGHUP);
}

const char *terminal_raw(Terminal *terminal) {
    return terminal->raw ? terminal->raw : "";
}

static bool termios_changed(const Terminal *terminal) {
    struct termios now;
    const struct termios *was = &terminal->initial;
    return tcgetattr(terminal->slave, &now) == 0 &&
           (now.c_iflag != was->c_iflag || now.c_oflag != was->c_oflag ||
            now.c_cflag != was->c_cflag || now.c_lflag != was->c_lflag ||
            now.c_cc[VMIN] != was->c_cc[VMIN] || now.c_cc[VTIME] != was->c_cc[VTIME]);
}

TerminalModes terminal_modes(Terminal *terminal) {
    terminal->modes.termios_changed = termios_changed(terminal);
    return terminal->modes;
}

void terminal_assert_restored(Terminal *terminal) {
    TerminalModes modes = terminal_modes(terminal);
    const char *left = modes.alternate_screen  ? "the alternate screen"
                       : modes.cursor_hidden   ? "the cursor"
                       : modes.mouse_reported  ? "mouse reporting"
                       : modes.termios_changed ? "termios"
                                               : NULL;
    if (left) {
        terminal_fail(terminal, "not restored: ", left);
    }
}
