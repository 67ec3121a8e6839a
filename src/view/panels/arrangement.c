/* Shares the screen out among the panels. */
#include "support/bounds.h"
#include "view/cells/frame.h"
#include "view/panels/panels.h"
#include "view/scene.h"

#include <string.h>

/* Both count the rule above them. */
enum { THINNEST_LANE = 3, THINNEST_FOOT = 3 };

/* The comparison is not drawn lane by lane, so it has none. */
static ViewDrawer *const VIEWS[VIEW_COUNT] = {draw_maps, draw_bytes, draw_history};

typedef struct {
    int lanes, lane_rows;
} Arrangement;

/* The comparison takes the room of all lanes as if it were one. */
static int lanes_to_arrange(const Scene *scene) {
    return scene->view == VIEW_COMPARISON ? 1 : replay_lanes(scene->replay);
}

static bool wants_height(const Scene *scene, int rows) {
    enum { FEWEST_BYTES_IN_A_ROW = 8, ROWS_AROUND = 3 };
    uint64_t byte_rows = range_size(scene_window(scene)) / FEWEST_BYTES_IN_A_ROW + ROWS_AROUND;
    bool bytes_fit = byte_rows * scene->replay->lanes.count <= (uint64_t)max_int(rows, 0);
    return scene->view != VIEW_MAP && !scene->inspects && !(scene->view == VIEW_BYTES && bytes_fit);
}

static int foot_rows(const Scene *scene, int rows) {
    int usual = rows < 16 ? 4 : clamp_int(rows / 4, 5, 13);
    return wants_height(scene, rows - usual) ? clamp_int(rows / 7, THINNEST_FOOT, 6) : usual;
}

/* `rows` hold the lanes and, below them, a foot that would like `foot` of them. */
static Arrangement arrange(int rows, int lanes, int foot) {
    int room = rows - min_int(foot, THINNEST_FOOT);
    int shown = clamp_int(room / THINNEST_LANE, 1, min_int(lanes, MOST_LANES_SHOWN));
    return (Arrangement){shown, max_int((rows - foot) / shown, THINNEST_LANE)};
}

/* First among the notes, so that it always finds room. */
static void note_cursor(const Lane *lane, uint32_t cursor, Explanation *explanation) {
    Block block = inspected_block(lane, cursor);
    LIST_PUSH(explanation->notes, (Note){0});
    Note *notes = explanation->notes.items;
    memmove(notes + 1, notes, (explanation->notes.count - 1) * sizeof *notes);
    notes[0] = (Note){block.at, block_end(block), TONE_FOCUS, "cursor"};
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
        if (lane && scene->inspects) {
            note_cursor(lane, scene->cursor, &drawing.explanations[place]);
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
    if (drawing->scene->view == VIEW_COMPARISON) {
        draw_comparison(box, lane_rows, drawing);
        return;
    }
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

static bool is_outcome_cut(const Drawing *drawing, int width, int lane_rows) {
    return drawing->scene->view != VIEW_MAP ||
           outcome_rows(focused_explanation(drawing), width) > rows_for_outcome(lane_rows - 1);
}

static void draw_foot(Area box, int top, const Drawing *drawing, int lane_rows) {
    enum { INSPECTOR_COLUMNS = 76 };
    const Scene *scene = drawing->scene;
    int divide = clamp_int(operations_width(scene->replay->scenario) + 3, box.width * 3 / 10,
                           box.width * 9 / 20);
    Area rule = draw_rule(box, top);
    Area body = area_part(box, 2, top + 1, box.width - 4, box.height - top - 2);
    if (!scene->inspects || body.width - divide >= INSPECTOR_COLUMNS) {
        draw_divider(box, divide, top);
        draw_operations(take_left(&rule, divide - 3), take_left(&body, divide - 3), scene);
        take_left(&rule, 3);
        take_left(&body, 3);
    }
    if (scene->inspects) {
        draw_inspector(rule, body, scene);
    } else {
        draw_story(rule, body, drawing, is_outcome_cut(drawing, box.width - 4, lane_rows));
    }
}

static void draw_presentation(Area area, Scene *scene) {
    int rows = min_int(caption_rows(scene->replay->scenario, area.width - 4), area.height / 3);
    Arrangement arrangement = arrange(area.height - rows - 1, lanes_to_arrange(scene), 0);
    Drawing drawing = drawing_new(scene, arrangement.lanes);
    Area box = take_top(&area, arrangement.lanes * arrangement.lane_rows + 1);
    draw_box(box);
    draw_lanes(box, &drawing, arrangement.lane_rows);
    draw_caption(area_inset(area, 2, 0), &drawing);
    drawing_free(&drawing);
}

void draw_scene(Area area, Scene *scene) {
    if (scene_is_bare(scene)) {
        draw_presentation(area, scene);
        return;
    }
    draw_title(area_inset(take_top(&area, 1), 1, 0), scene);
    Arrangement arrangement =
        arrange(area.height - 1, lanes_to_arrange(scene), foot_rows(scene, area.height - 1));
    Drawing drawing = drawing_new(scene, arrangement.lanes);
    draw_box(area);
    draw_foot(area, arrangement.lanes * arrangement.lane_rows, &drawing, arrangement.lane_rows);
    draw_lanes(area, &drawing, arrangement.lane_rows);
    drawing_free(&drawing);
}
