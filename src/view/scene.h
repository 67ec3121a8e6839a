/* What the screen shows of a replay, and how. */
#pragma once

#include "replay/replay.h"
#include "view/cells.h"
#include "view/map/spans.h"

typedef struct {
    const Replay *replay;
    int lane;        /* the one that keys act on */
    bool is_altered; /* lanes or operations are no longer those that the captions describe */
    double speed;    /* steps a second while playing, and otherwise 0 */
} Scene;

static inline const Lane *scene_lane(const Scene *scene) {
    return scene->replay->lanes.items[scene->lane];
}

/* The addresses on show. */
Range scene_window(const Scene *scene);

void draw_scene(Area area, const Scene *scene);
