/* The event loop. It sleeps unless there is a key, a signal, or a replay to get on with. */
#include "support/clock.h"
#include "tui/app.h"
#include "tui/rescue.h"
#include "tui/signals.h"
#include "tui/terminal/terminal.h"

#include <stdio.h>
#include <stdlib.h>

/* While a replay runs ahead, its progress is drawn no more often than this. */
static const double PROGRESS_INTERVAL = 0.04;

typedef struct {
    App app;
    Terminal *terminal;
    bool ascii;
    Grid frame;
    double drawn_at;
    int ending; /* the signal that ended the loop */
} Loop;

static void draw(Loop *loop) {
    grid_free(&loop->frame);
    loop->frame = terminal_grid(loop->terminal);
    app_draw(&loop->app, grid_area(&loop->frame));
    terminal_use_mouse(loop->terminal, loop->app.uses_mouse);
    terminal_paint(loop->terminal, &loop->frame,
                   terminal_display(loop->terminal, loop->app.theme, loop->ascii));
    loop->drawn_at = clock_seconds();
}

/* Sleeps until `fg`, or until it is told to end, and returns the signals that came meanwhile. */
static Signals suspend(Terminal *terminal) {
    terminal_leave(terminal);
    Signals signals;
    do {
        signals_stop_process();
        signals = signals_take();
    } while (signals.continued && !signals.ending && terminal_is_anothers(terminal));
    return signals;
}

/* Both return whether there is something new to draw. */
static bool take_signals(Loop *loop) {
    Signals signals = signals_take();
    bool is_stale = signals.resized || signals.suspending || signals.continued;
    if (signals.suspending && !signals.ending) {
        signals = suspend(loop->terminal);
    }
    loop->ending = signals.ending;
    loop->app.is_done |= signals.ending || terminal_is_gone(loop->terminal);
    if (is_stale && !loop->app.is_done) {
        terminal_reset(loop->terminal);
    }
    return is_stale;
}

static bool take_keys(Loop *loop) {
    bool took_any = false;
    while (!loop->app.is_done) {
        Input input = terminal_read(loop->terminal);
        if (input.key == NO_KEY) {
            break;
        }
        if (input.key == CONTROL('L')) {
            terminal_reset(loop->terminal);
        } else if (input.key != UNKNOWN_KEY) {
            app_take(&loop->app, input, grid_area(&loop->frame));
        }
        took_any = true;
    }
    return took_any;
}

static void run(Loop *loop) {
    draw(loop);
    while (!loop->app.is_done) {
        signals_wait(terminal_input(loop->terminal), app_wait(&loop->app));
        bool is_urgent = take_signals(loop);
        is_urgent |= take_keys(loop);
        if (loop->app.is_done) {
            return;
        }
        bool has_moved = app_advance(&loop->app);
        bool is_busy = app_wait(&loop->app) == 0;
        bool is_due = !is_busy || clock_seconds() - loop->drawn_at >= PROGRESS_INTERVAL;
        if (is_urgent || (has_moved && is_due)) {
            draw(loop);
        }
    }
}

int tui_run(const TuiRequest *request) {
    Loop loop = {.ascii = request->ascii};
    Text problem = {0};
    app_start(&loop.app, request);
    signals_catch();
    rescue_stand_by(&loop.app);
    loop.terminal = terminal_open(&problem);
    if (loop.terminal) {
        run(&loop);
        terminal_close(loop.terminal);
    } else {
        fprintf(stderr, "heapstep: %s\n", problem.bytes);
    }
    rescue_stand_down();
    int status = problem.length ? EXIT_FAILURE : EXIT_SUCCESS;
    text_free(&problem);
    grid_free(&loop.frame);
    app_free(&loop.app);
    signals_release(loop.ending);
    return status;
}
