#include "tui/playback.h"

#include "support/bounds.h"

static const double SPEEDS[] = {0.25, 0.5,  1,    2,   5,   10,  20,  50,  100, 200,
                                500,  1000, 2000, 5e3, 1e4, 2e4, 5e4, 1e5, 2e5, 5e5};
static const double SHORTEST_FRAME = 1.0 / 30;
/* After a pause longer than this, such as Ctrl-Z, play goes on from where it was. */
static const double LONGEST_FRAME = 0.5;

enum { READING_PACE = 2, LAST_PACE = COUNT_OF(SPEEDS) - 1, SECONDS_IN_ALL = 60 };

Playback playback_for(Step steps) {
    Playback playback = {.pace = READING_PACE};
    while (playback.pace < LAST_PACE && playback_speed(&playback) * SECONDS_IN_ALL < steps) {
        playback.pace++;
    }
    return playback;
}

double playback_speed(const Playback *playback) {
    return SPEEDS[playback->pace];
}

void playback_change_pace(Playback *playback, int direction, double now) {
    playback->pace = clamp_int(playback->pace + direction, 0, LAST_PACE);
    playback->due = now + 1 / playback_speed(playback);
}

void playback_start(Playback *playback, double now) {
    playback->is_playing = true;
    playback->due = now;
}

Step playback_take_steps(Playback *playback, double now) {
    if (!playback->is_playing || now < playback->due) {
        return 0;
    }
    if (now - playback->due > LONGEST_FRAME) {
        playback->due = now;
    }
    Step steps = 1 + (Step)((now - playback->due) * playback_speed(playback));
    playback->due += steps / playback_speed(playback);
    return steps;
}

double playback_wait(const Playback *playback, double now) {
    if (!playback->is_playing) {
        return -1;
    }
    return playback->due - now > SHORTEST_FRAME ? playback->due - now : SHORTEST_FRAME;
}
