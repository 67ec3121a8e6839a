/* Choosing a bundled scenario, or an empty heap. */
#include "view/chrome/picker.h"

#include "scenario/bundled.h"
#include "scenario/load.h"
#include "support/bounds.h"
#include "tui/actions/actions.h"
#include "view/chrome/bottom_line.h"
#include "view/preview.h"

#include <stdlib.h>

/* The empty heap stands between the lessons and the traces. */
static Scenario *scenario_of_item(int item) {
    size_t index = (size_t)item;
    if (index == bundled_lesson_count()) {
        return scenario_new(EMPTY_HEAP_ORIGIN);
    }
    const Bundled *bundled = bundled_at(index - (index > bundled_lesson_count()));
    Diagnostic diagnostic = {0};
    Scenario *scenario =
        scenario_parse(bundled->bytes, bundled->length, bundled->name, &diagnostic);
    if (!scenario) {
        fatal_error(text_string(&diagnostic.message));
    }
    return scenario;
}

static PickerItem describe_lesson(int item) {
    Scenario *scenario = scenario_of_item(item);
    Text summary = {0};
    if (scenario_steps(scenario)) {
        scenario_add_caption(scenario, 1, &summary);
    }
    PickerItem described = {must_copy_string(scenario->origin),
                            must_copy_string(scenario->title ? scenario->title : scenario->origin),
                            must_copy_string(text_string(&summary)), NULL};
    text_free(&summary);
    scenario_free(scenario);
    return described;
}

static PickerItem describe_trace(size_t index) {
    const Bundled *trace = bundled_at(index);
    return (PickerItem){must_copy_string(trace->name), must_copy_string(trace->title),
                        must_copy_string(trace->summary),
                        index == bundled_lesson_count() ? "Traces of real programs" : NULL};
}

void open_picker(App *app) {
    app->playback.is_playing = false;
    app->mode = &PICKER_MODE;
    if (app->picker.items.count) {
        return;
    }
    for (int item = 0; (size_t)item < bundled_lesson_count(); item++) {
        LIST_PUSH(app->picker.items, describe_lesson(item));
    }
    LIST_PUSH(app->picker.items,
              (PickerItem){must_copy_string("empty heap"), must_copy_string("An empty heap"),
                           must_copy_string("Start from nothing, and type your own operations."),
                           NULL});
    for (size_t i = bundled_lesson_count(); i < bundled_count(); i++) {
        LIST_PUSH(app->picker.items, describe_trace(i));
    }
}

void picker_free(App *app) {
    for (size_t i = 0; i < app->picker.items.count; i++) {
        free(app->picker.items.items[i].name);
        free(app->picker.items.items[i].title);
        free(app->picker.items.items[i].summary);
    }
    free(app->picker.items.items);
}

static void preview_chosen(const App *app, Area area) {
    Document document = {0};
    Diagnostic diagnostic = {0};
    if (document_open(&document, scenario_of_item(app->picker.chosen), NULL, app->options,
                      &diagnostic)) {
        draw_preview(area, &document.replay);
    }
    diagnostic_free(&diagnostic);
    document_close(&document);
}

static void draw(App *app, Area screen) {
    KeyHint keys[] = {{"↑ ↓", "choose", 0, DOWN},
                      {"Enter", "open", 0, ENTER},
                      {"?", "help", 1, '?'},
                      {"q", "quit", 0, 'q'},
                      {"Esc", "back", 1, ESCAPE}};
    size_t count = COUNT_OF(keys) - !app->document.scenario;
    draw_key_bar(take_bottom(&screen, 1), &(KeyHints){.items = keys, .count = count});
    preview_chosen(app, draw_picker(screen, &app->picker.items, app->picker.chosen));
}

static void open_chosen(App *app) {
    if (app_open(app, scenario_of_item(app->picker.chosen), NULL) &&
        app->quiz.opens_each_scenario) {
        open_quiz(app);
    }
}

static int distance_for(Key key, int count) {
    switch (key) {
    case UP:
    case WHEEL_UP:
    case 'k':
        return -1;
    case DOWN:
    case WHEEL_DOWN:
    case 'j':
        return 1;
    case HOME:
    case PAGE_UP:
        return -count;
    case END:
    case PAGE_DOWN:
        return count;
    default:
        return 0;
    }
}

static void take(App *app, Key key, Spot spot) {
    int count = (int)app->picker.items.count;
    int *chosen = &app->picker.chosen;
    if (key == CLICK && spot.kind == SPOT_ITEM) {
        key = *chosen == (int)spot.value ? ENTER : NO_KEY;
        *chosen = (int)spot.value;
    }
    key = key_meant(key, spot);
    *chosen = clamp_int(*chosen + distance_for(key, count), 0, count - 1);
    if (key == ENTER || key == RIGHT || key == ' ') {
        ask_before_losing_typing(app, "Open this", open_chosen);
    } else if (key == ESCAPE && app->document.scenario) {
        app->mode = &STEPPING_MODE;
    } else if (key == 'q' || key == '?') {
        run_action(app, key);
    }
}

const Mode PICKER_MODE = {draw, take};
