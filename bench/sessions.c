#include "sessions.h"

#include "program.h"
#include "support/random.h"

#include <stdio.h>
#include <stdlib.h>

#define RIGHT "\033OC"
#define LEFT "\033OD"
/* On the key bar, which ends a frame. */
#define LAST_WORD "quit"

static int by_value(const void *one, const void *other) {
    double difference = *(const double *)one - *(const double *)other;
    return (difference > 0) - (difference < 0);
}

/* Forward, and then twice as far back, onto steps that have not been shown. */
static double time_stepping(const Program *program) {
    enum { KEYS = 600 };
    double times[KEYS];
    for (int key = 0; key < KEYS; key++) {
        times[key] = program_time_keys(program, key < KEYS / 3 ? RIGHT : LEFT);
    }
    qsort(times, KEYS, sizeof *times, by_value);
    return times[KEYS * 99 / 100];
}

static double time_jump(const Program *program, uint32_t percent) {
    char keys[16];
    snprintf(keys, sizeof keys, "g%u%%", percent);
    program_time_keys(program, keys);
    program_drain(program, 0.02);
    return program_time_keys(program, "\r");
}

static double time_jumps(const Program *program) {
    enum { JUMPS = 40 };
    Random random = {1};
    double slowest = 0;
    for (int jump = 0; jump < JUMPS; jump++) {
        double time = time_jump(program, random_between(&random, 1, 100));
        slowest = time > slowest ? time : slowest;
    }
    return slowest;
}

ScreenFigures time_screen(const char *path, const char *policy, const char *other) {
    char policies[64];
    snprintf(policies, sizeof policies, "%s,%s", policy, other);
    Program program = program_start((const char *[]){"heapstep", path, "-p", policies, NULL});
    ScreenFigures figures = {.launch = program_time_until(&program, LAST_WORD)};
    /* The screen falls silent when the replay has reached the end. */
    program_drain(&program, 1);
    figures.jump = time_jumps(&program);
    time_jump(&program, 90);
    figures.step = time_stepping(&program);
    program_time_keys(&program, "h");
    program_drain(&program, 0.5);
    figures.history = time_stepping(&program);
    program_time_keys(&program, "q");
    figures.peak_memory = program_finish(&program);
    return figures;
}

double time_launch(const char *scenario) {
    Program program = program_start((const char *[]){"heapstep", scenario, NULL});
    double time = program_time_until(&program, LAST_WORD);
    program_time_keys(&program, "q");
    program_finish(&program);
    return time;
}

double time_summary(const char *path, const char *policy) {
    Program program =
        program_start((const char *[]){"heapstep", "run", path, "--summary", "-p", policy, NULL});
    double time = program_time_until(&program, "visited");
    program_finish(&program);
    return time;
}
