/* Playing at an even speed, however long each frame takes. */
#pragma once

#include "scenario/scenario.h"

typedef struct {
    bool is_playing;
    int pace;   /* a row of the table of speeds */
    double due; /* when the next step is */
} Playback;

/* Stopped. A lesson gets a step a second, and a long trace about a minute in all. */
Playback playback_for(Step steps);
/* In steps a second. */
double playback_speed(const Playback *playback);
void playback_change_pace(Playback *playback, int direction, double now);
void playback_start(Playback *playback, double now);
/* The steps that have come due since the last call. */
Step playback_take_steps(Playback *playback, double now);
/* Seconds until a frame is worth drawing; negative when stopped. */
double playback_wait(const Playback *playback, double now);
