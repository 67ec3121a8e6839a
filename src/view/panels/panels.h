/* The panels of a scene, a file each. */
#pragma once

#include "replay/explain/explanation.h"
#include "view/map/map.h"
#include "view/scene.h"

enum { MOST_LANES_SHOWN = 6 };

/* What the panels of one frame share. */
typedef struct {
    const Scene *scene;
    LaneGroup lanes;                            /* those on show */
    Explanation explanations[MOST_LANES_SHOWN]; /* empty for a lane that is not ready */
    int *scroll;                                /* the scene's */
} Drawing;

static inline const Explanation *focused_explanation(const Drawing *drawing) {
    return &drawing->explanations[drawing->scene->lane - drawing->lanes.first];
}

void draw_title(Area row, const Scene *scene);

/* A lane's name and figures, set into the rule above it. */
void draw_lane_heading(Area rule, const Drawing *drawing, int place);
/* What stands in for the body of a lane that has no heap to show. */
void draw_lane_absence(Area body, const Drawing *drawing, int place);
void put_verdict(Area *row, const Explanation *explanation);
/* The verdict and the sentence. Cuts the rows that it used off the area. */
void put_outcome(Area *area, const Explanation *explanation);
int outcome_rows(const Explanation *explanation, int width);
/* The rows that a lane's body of this height keeps for them. */
int rows_for_outcome(int height);

/* A view fills the bodies of the lanes that are ready, which all have one size, and a legend. */
typedef void ViewDrawer(const Area *bodies, Area legend, const Drawing *drawing);
ViewDrawer draw_maps, draw_bytes, draw_history;
/* Takes the place of all lanes: the first `rows` of their box. */
void draw_comparison(Area box, int rows, const Drawing *drawing);

/* The columns that the list would like. The same at every step. */
int operations_width(const Scenario *scenario);
void draw_operations(Area rule, Area body, const Scene *scene);
/* With `repeats_outcome`, the chosen lane's sentence is given here in full. */
void draw_story(Area rule, Area body, const Drawing *drawing, bool repeats_outcome);

/* The block at an address, or the nearest one to an address outside the blocks. */
Block inspected_block(const Lane *lane, uint32_t cursor);
void draw_inspector(Area rule, Area body, const Scene *scene);

/* The rows that a presentation keeps under its maps. The same at every step. */
int caption_rows(const Scenario *scenario, int width);
void draw_caption(Area area, const Drawing *drawing);
