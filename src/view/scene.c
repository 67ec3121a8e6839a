/* Shares the screen out among the panels. */
#include "view/scene.h"

#include "support/bounds.h"
#include "view/frame.h"
#include "view/panels/panels.h"

/* Both count the rule above them. */
enum { THINNEST_LANE = 3, THINNEST_FOOT = 3 };

static ViewDrawer *const VIEWS[VIEW_COUNT] = {draw_maps, draw_bytes, draw_history};

typedef struct {
    int lanes, lane_rows;
} Arrangement;

Range scene_window(const Scene *scene) {
    return whole_range(scene->replay);
}

/* `rows` hold the lanes and, below them, the foot with the operations and the story. */
static Arrangement arrange(int rows, int lanes) {
    int shown =
        clamp_int((rows - THINNEST_FOOT) / THINNEST_LANE, 1, min_int(lanes, MOST_LANES_SHOWN));
    int foot = rows < 16 ? 4 : clamp_int(rows / 4, 5, 13);
    return (Arrangement){shown, max_int((rows - foot) / shown, THINNEST_LANE)};
}

static Drawing drawing_new(Scene *scene, int shown) {
    Drawing drawing = {scene,
                       {scene->replay, max_int(scene->lane - shown + 1, 0), shown},
                       .scroll = &scene->scroll};
    for (int place = 0; place < shown; place++) {
        const Lane *lane = group_lane(drawing.lanes, place);
        if (lane) {
            drawing.explanations[place] = explain_step(lane);
        }
    }
    return drawing;
}

static void drawing_free(Drawing *drawing) {
    for (int place = 0; place < drawing->lanes.count; place++) {
        explanation_free(&drawing->explanations[place]);
    }
}

static void draw_lanes(Area box, const Drawing *drawing, int lane_rows) {
    Area bodies[MOST_LANES_SHOWN] = {0};
    for (int place = 0; place < drawing->lanes.count; place++) {
        int top = place * lane_rows;
        area_spot(area_part(box, 0, top, box.width, lane_rows),
                  (Spot){SPOT_LANE, drawing->lanes.first + place, 0});
        draw_lane_heading(draw_rule(box, top), drawing, place);
        bodies[place] = area_part(box, 2, top + 1, box.width - 4, lane_rows - 1);
        if (!group_lane(drawing->lanes, place)) {
            draw_lane_absence(bodies[place], drawing, place);
        }
    }
    VIEWS[drawing->scene->view](bodies, area_inset(area_row(box, box.height - 1), 2, 0), drawing);
}

static void draw_foot(Area box, int top, const Drawing *drawing, int lane_rows) {
    int divide = clamp_int(operations_width(drawing->scene->replay->scenario) + 3,
                           box.width * 3 / 10, box.width * 9 / 20);
    Area rule = draw_rule(box, top);
    draw_divider(box, divide, top);
    Area body = area_part(box, 2, top + 1, box.width - 4, box.height - top - 2);
    draw_operations(take_left(&rule, divide - 3), take_left(&body, divide - 3), drawing->scene);
    take_left(&rule, 3);
    take_left(&body, 3);
    bool is_cut =
        outcome_rows(focused_explanation(drawing), box.width - 4) > rows_for_outcome(lane_rows - 1);
    draw_story(rule, body, drawing, is_cut);
}

void draw_scene(Area area, Scene *scene) {
    draw_title(area_inset(take_top(&area, 1), 1, 0), scene);
    Arrangement arrangement = arrange(area.height - 1, replay_lanes(scene->replay));
    Drawing drawing = drawing_new(scene, arrangement.lanes);
    draw_box(area);
    draw_foot(area, arrangement.lanes * arrangement.lane_rows, &drawing, arrangement.lane_rows);
    draw_lanes(area, &drawing, arrangement.lane_rows);
    drawing_free(&drawing);
}
