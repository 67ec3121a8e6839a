/* What the screen shows of a replay, and how. */
#pragma once

#include "replay/replay.h"
#include "replay/span.h"
#include "view/cells/grid.h"

typedef enum { VIEW_MAP, VIEW_BYTES, VIEW_HISTORY, VIEW_COMPARISON, VIEW_COUNT } View;

typedef struct {
    const Replay *replay;
    int lane;        /* the one that keys act on */
    bool is_altered; /* lanes or operations are no longer those that the captions describe */
    double speed;    /* steps a second while playing, and otherwise 0 */
    View view;
    bool presents;
    Range zoom;    /* empty for the whole region */
    bool inspects; /* the block at `cursor`, in each lane */
    uint32_t cursor;
    int scroll; /* rows from where a view made of rows would start by itself */
} Scene;

static inline const Lane *scene_lane(const Scene *scene) {
    return scene->replay->lanes.items[scene->lane];
}

/* Whether only the maps and the caption are drawn. The inspector needs the usual foot. */
static inline bool scene_is_bare(const Scene *scene) {
    return scene->presents && !scene->inspects;
}

/* The addresses on show. */
Range scene_window(const Scene *scene);
/* Adds the zoom or the region's size, and the layout if all lanes have the same. */
void scene_add_setting(const Scene *scene, Text *out);

/* In panels/arrangement.c. Changes nothing but `scroll`, which it keeps within what there is to
 * see. */
void draw_scene(Area area, Scene *scene);
