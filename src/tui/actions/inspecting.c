/* The inspector's cursor, and the window of addresses on show. */
#include "heap/lists/list.h"
#include "replay/explain/explanation.h"
#include "replay/units.h"
#include "tui/actions/actions.h"
#include "view/panels/panels.h"
#include "view/window.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* NULL while the chosen lane has no heap to show. */
static const Lane *ready_lane(const App *app) {
    const Lane *lane = scene_lane(&app->scene);
    return replay_lane_is_ready(app->scene.replay, lane) ? lane : NULL;
}

static void set_window(App *app, Range window) {
    bool is_whole = range_size(window) == range_size(whole_range(app->scene.replay));
    app->scene.zoom = is_whole ? (Range){0} : window;
    app->scene.scroll = 0;
}

/* The cursor, or else what the step is about if that is in view, or else the middle. */
static uint32_t point_of_interest(const App *app) {
    Range window = scene_window(&app->scene);
    uint32_t address = window.to;
    if (app->scene.inspects) {
        address = app->scene.cursor;
    } else if (ready_lane(app)) {
        Explanation explanation = explain_step(ready_lane(app));
        address = explanation.notes.count ? explanation.notes.items[0].from : 0;
        explanation_free(&explanation);
    }
    bool is_in_view = address >= window.from && address < window.to;
    return is_in_view ? address : window.from + range_size(window) / 2;
}

void inspect_at(App *app, uint32_t address) {
    app->scene.inspects = true;
    app->scene.cursor = address;
    set_window(app,
               window_showing(whole_range(app->scene.replay), scene_window(&app->scene), address));
}

void toggle_inspector(App *app, int direction) {
    (void)direction;
    app->scene.cursor = point_of_interest(app);
    app->scene.inspects = !app->scene.inspects;
}

void move_cursor(App *app, int direction) {
    const Lane *lane = ready_lane(app);
    if (!lane || !app->scene.inspects) {
        inspect_at(app, point_of_interest(app));
        return;
    }
    Block block = inspected_block(lane, app->scene.cursor);
    Block next = (direction > 0 ? heap_after : heap_before)(lane_heap(lane), block);
    inspect_at(app, next.size ? next.at : block.at);
}

/* From a block that is on no list, it starts at the head. */
void follow_list(App *app, int direction) {
    const Lane *lane = ready_lane(app);
    if (!lane || !lane_heap(lane)->shape.lists) {
        app_notify(app, ROLE_TEXT, "This lane's layout keeps no free list.");
        return;
    }
    const Heap *heap = lane_heap(lane);
    Block block = app->scene.inspects ? inspected_block(lane, app->scene.cursor) : (Block){0};
    Block next = list_first_from(heap, 0);
    if (list_has(block)) {
        next = direction > 0 ? list_after(heap, block)
                             : index_last_listed_before(heap->storage.index, list_key(block));
    }
    if (next.size) {
        inspect_at(app, next.at);
    } else {
        app_notify(app, ROLE_TEXT, "%s",
                   list_has(block) ? "The list goes no further." : "The free list is empty.");
    }
}

/* A leaked block keeps its old name on the map, so one that is still held comes first. */
static Block block_called(const Lane *lane, const char *name) {
    const Heap *heap = lane_heap(lane);
    Block found = {0};
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        if (block.used && strcmp(lane_block_name(lane, block.tag).text, name) == 0 &&
            (!found.size || !ledger_is_leaked(&lane->ledger, block.tag, lane->step))) {
            found = block;
        }
    }
    return found;
}

static bool go_to_address(App *app, const Lane *lane, const char *text, Text *problem) {
    char *end;
    bool is_hex = text[0] == '0' && tolower((unsigned char)text[1]) == 'x';
    unsigned long long address = strtoull(text, &end, is_hex ? 16 : 10) - lane_base(lane);
    uint32_t size = lane_heap(lane)->state.size;
    if (*end || address >= size) {
        text_addf(problem, "Give an address from %s to %s, or a block's name.",
                  lane_address(lane, 0).text, lane_address(lane, size - 1).text);
        return false;
    }
    inspect_at(app, (uint32_t)address);
    return true;
}

static bool go_to_name(App *app, const Lane *lane, const char *name, Text *problem) {
    Block block = block_called(lane, name);
    if (block.size) {
        inspect_at(app, block.at);
    } else {
        text_addf(problem, "No block in this lane is called %s at this step.", name);
    }
    return block.size > 0;
}

static bool go_to_place(App *app, const char *text, Diagnostic *diagnostic) {
    const Lane *lane = ready_lane(app);
    if (!lane) {
        text_add(&diagnostic->message, "This lane has no heap to look in.");
        return false;
    }
    Text wanted = {0};
    for (const char *letter = text; *letter; letter++) {
        text_add_bytes(&wanted, letter, *letter != ' ' && *letter != ',');
    }
    const char *word = text_string(&wanted);
    bool found = (isdigit((unsigned char)*word) ? go_to_address : go_to_name)(app, lane, word,
                                                                              &diagnostic->message);
    text_free(&wanted);
    return found;
}

void ask_for_place(App *app, int direction) {
    static const Question WHERE = {"find", "An address such as 40 or 0x28, or a block's name.",
                                   go_to_place};
    (void)direction;
    open_prompt(app, &WHERE, "", NULL);
}

void zoom_about(App *app, uint32_t address, int direction) {
    set_window(app, window_zoomed(whole_range(app->scene.replay), scene_window(&app->scene),
                                  address, direction));
}

void zoom(App *app, int direction) {
    zoom_about(app, point_of_interest(app), direction);
}

void pan(App *app, int direction) {
    set_window(app,
               window_panned(whole_range(app->scene.replay), scene_window(&app->scene), direction));
}

void show_whole_region(App *app, int direction) {
    (void)direction;
    set_window(app, whole_range(app->scene.replay));
}
