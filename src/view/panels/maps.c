/* The main view: each lane's map, with its sentence under it. */
#include "view/map/legend.h"
#include "view/map/plan.h"
#include "view/panels/panels.h"
#include "view/tones.h"

static bool shows_damage(const Drawing *drawing) {
    for (int place = 0; place < drawing->lanes.count; place++) {
        if (tells_of_damage(&drawing->explanations[place])) {
            return true;
        }
    }
    return false;
}

void draw_maps(const Area *bodies, Area legend, const Drawing *drawing) {
    enum { ROOMY = 12 };
    bool is_bare = scene_is_bare(drawing->scene);
    int margin = !is_bare && bodies[0].height >= ROOMY;
    int rows = bodies[0].height - margin - (is_bare ? 0 : rows_for_outcome(bodies[0].height));
    MapPlan plan = plan_maps(drawing->lanes, scene_window(drawing->scene), bodies[0].width, rows);
    if (is_bare) {
        plan_fill_rows(&plan, rows);
    }
    for (int place = 0; place < drawing->lanes.count; place++) {
        const Lane *lane = group_lane(drawing->lanes, place);
        if (!lane) {
            continue;
        }
        Area body = bodies[place];
        take_top(&body, margin + (rows - map_shape_rows(plan.shape)) / 2);
        Map map = {lane, drawing->lanes.first + place, &plan.scale,
                   take_top(&body, map_shape_rows(plan.shape)), shape_for_lane(&plan, lane)};
        draw_map(&map, &drawing->explanations[place]);
        if (!is_bare) {
            put_outcome(&body, &drawing->explanations[place]);
        }
    }
    if (shows_damage(drawing)) {
        put_damage_legend(&legend);
    }
    put_plan_legend(&legend, drawing->lanes, &plan);
    scale_free(&plan.scale);
}
