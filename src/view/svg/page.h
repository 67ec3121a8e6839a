/* What a picture has around its lanes. The drawers return the height that they took. */
#pragma once

#include "view/map/scale.h"
#include "view/scene.h"
#include "view/svg/canvas.h"

/* words.c */
double page_title(Canvas canvas, const Scene *scene, double top);
double page_operation(Canvas canvas, const Scene *scene, double top);
double page_caption(Canvas canvas, const Scene *scene, double top);
/* The <title> and <desc>, for those who cannot see the picture. */
void page_add_description(const Scene *scene, Text *out);

/* What the lanes turned out to show. */
typedef struct {
    bool is_history, has_shades, has_damage, is_uneven;
} LegendNeeds;

/* legend.c */
double page_legend(Canvas canvas, LaneGroup lanes, LegendNeeds needs, double top);
