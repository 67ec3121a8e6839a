/* Prints the table of docs/performance.md: a row for each measure, and a column for each policy. */
#include "heap/policy.h"
#include "replays.h"
#include "sessions.h"
#include "study/comparison/tournament.h"
#include "support/clock.h"
#include "trace.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { OPERATIONS = 1000000, TRIES = 5, MOST_POLICIES = 16 };

typedef struct {
    double values[MOST_POLICIES];
} Row;

static void print_row(const char *measure, const char *target, const char *format, Row row) {
    printf("| %s | %s |", measure, target);
    for (int policy = 0; policy < policy_count(); policy++) {
        printf(" ");
        printf(format, row.values[policy]);
        printf(" |");
    }
    printf("\n");
    fflush(stdout);
}

static void print_heading(void) {
    printf("| Measure | Target |");
    for (int policy = 0; policy < policy_count(); policy++) {
        printf(" `%s` |", policy_at(policy)->label.name);
    }
    printf("\n|---|---|");
    for (int policy = 0; policy < policy_count(); policy++) {
        printf("--:|");
    }
    printf("\n");
}

static Rules rules_for(const char *layout, int policy) {
    Rules rules = rules_unset();
    rules.choice[TRAIT_LAYOUT] = trait_find(TRAIT_LAYOUT, layout, strlen(layout));
    rules.choice[TRAIT_POLICY] = rules_have(rules, TRAIT_POLICY) ? policy : UNSET;
    return rules;
}

/* Whatever else the machine does can only add time, so the least of several tries counts. */
static void keep_least(double *least, double time) {
    *least = *least > 0 && *least < time ? *least : time;
}

static Row replay_times(const Scenario *scenario, const char *layout, int tries) {
    Row times = {0};
    for (int turn = 0; turn < tries * policy_count(); turn++) {
        int policy = turn % policy_count();
        keep_least(&times.values[policy], time_replay(scenario, rules_for(layout, policy)));
    }
    return times;
}

static Row divided(Row row, double divisor) {
    for (int policy = 0; policy < policy_count(); policy++) {
        row.values[policy] /= divisor;
    }
    return row;
}

static void measure_replay(void) {
    Scenario *scenario = trace_scenario(OPERATIONS);
    Row times = replay_times(scenario, "csapp", TRIES);
    double system = 0;
    for (int turn = 0; turn < TRIES; turn++) {
        keep_least(&system, time_system_malloc(scenario));
    }
    Row walks = {0};
    for (int policy = 0; policy < policy_count(); policy++) {
        walks.values[policy] = walk_ratio(scenario, rules_for("csapp", policy));
    }
    print_row("Replay, per operation", "", "%.0f ns", divided(times, 1e-9));
    print_row("Faster than the plain walk", "200× or more", "%.0f×", walks);
    print_row("Time against the C library's `malloc`", "10× at most", "%.1f×",
              divided(times, system));
    scenario_free(scenario);
}

static void measure_layouts(void) {
    Scenario *scenario = trace_scenario(OPERATIONS);
    for (int layout = 0; layout < trait_choice_count(TRAIT_LAYOUT); layout++) {
        const char *name = trait_choice(TRAIT_LAYOUT, layout)->name;
        char measure[64];
        snprintf(measure, sizeof measure, "Replay on `%s`", name);
        print_row(measure, "", "%.0f ns", divided(replay_times(scenario, name, 2), 1e-9));
    }
    scenario_free(scenario);
}

static void measure_scaling(void) {
    Scenario *small = trace_scenario(OPERATIONS);
    Scenario *large = trace_scenario(10 * OPERATIONS);
    Row before = replay_times(small, "csapp", TRIES);
    Row ratios = replay_times(large, "csapp", 2);
    for (int policy = 0; policy < policy_count(); policy++) {
        ratios.values[policy] *= 10 / before.values[policy];
    }
    print_row("Time at 10× the operations and blocks", "14× at most", "%.1f×", ratios);
    scenario_free(small);
    scenario_free(large);
}

/* One time for all policies together, so it stands in the first column. */
static void measure_comparing(void) {
    Diagnostic diagnostic = {0};
    Recipe recipe = {.workload = workload_named("wide", &diagnostic)};
    double least = 0;
    for (int turn = 0; turn < TRIES; turn++) {
        Tournament tournament;
        double start = clock_seconds();
        if (!tournament_play(&recipe, &(Settings){0}, 1000, (Onlooker){0}, &tournament,
                             &diagnostic)) {
            fatal_error(text_string(&diagnostic.message));
        }
        keep_least(&least, clock_seconds() - start);
        tournament_free(&tournament);
    }
    printf("| `compare --gen wide --seeds 1000`, all policies | about 1 s | %.2f s |\n", least);
}

static void write_trace(FILE *file) {
    Text text = {0};
    add_trace(OPERATIONS, &text);
    if (!file || fputs(text.bytes, file) < 0 || fclose(file) != 0) {
        fatal_error("cannot write the trace");
    }
    text_free(&text);
}

static void measure_program_on(const char *path) {
    Row summary = {0}, step = {0}, history = {0}, jump = {0}, lesson = {0}, launch = {0},
        memory = {0};
    for (int policy = 0; policy < policy_count(); policy++) {
        const char *name = policy_at(policy)->label.name;
        for (int turn = 0; turn < TRIES; turn++) {
            keep_least(&summary.values[policy], time_summary(path, name));
            keep_least(&lesson.values[policy], time_launch("edges"));
        }
        ScreenFigures screen = time_screen(path, name, policy ? "first" : "edge");
        step.values[policy] = screen.step;
        history.values[policy] = screen.history;
        jump.values[policy] = screen.jump;
        launch.values[policy] = screen.launch;
        memory.values[policy] = screen.peak_memory;
    }
    print_row("`run --summary`, with parsing", "about 1 s", "%.2f s", summary);
    print_row("Key to frame, 99th percentile", "16 ms", "%.1f ms", divided(step, 1e-3));
    print_row("The same, in the history view", "16 ms", "%.1f ms", divided(history, 1e-3));
    print_row("Slowest jump", "100 ms", "%.0f ms", divided(jump, 1e-3));
    print_row("Launch to first frame, a lesson", "30 ms", "%.0f ms", divided(lesson, 1e-3));
    print_row("Launch to first frame, the trace", "500 ms", "%.0f ms", divided(launch, 1e-3));
    print_row("Peak memory, with history", "300 MB", "%.0f MB", divided(memory, 1e6));
}

static void measure_program(void) {
    char path[] = "/tmp/heapstep-bench-XXXXXX";
    write_trace(fdopen(mkstemp(path), "w"));
    measure_program_on(path);
    unlink(path);
}

/* The program goes first: a child's peak memory counts from what its parent held at the fork. */
static const struct {
    const char *name;
    void (*measure)(void);
} PARTS[] = {{"program", measure_program},
             {"replay", measure_replay},
             {"scaling", measure_scaling},
             {"layouts", measure_layouts},
             {"compare", measure_comparing}};

int main(int count, char **arguments) {
    const char *wanted = count > 1 ? arguments[1] : NULL;
    if (wanted && strcmp(wanted, "trace") == 0) {
        write_trace(stdout);
        return EXIT_SUCCESS;
    }
    int measured = 0;
    for (size_t i = 0; i < COUNT_OF(PARTS) && count <= 2; i++) {
        if (!wanted || strcmp(wanted, PARTS[i].name) == 0) {
            if (measured++ == 0) {
                print_heading();
            }
            PARTS[i].measure();
        }
    }
    if (!measured) {
        fputs("usage: heapstep-bench [program|replay|scaling|layouts|compare|trace]\n", stderr);
    }
    return measured ? EXIT_SUCCESS : 2;
}
