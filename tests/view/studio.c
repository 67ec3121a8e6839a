#include "view/studio.h"

#include "scenario/load.h"
#include "support/unicode.h"
#include "view/cells/print.h"

#include <stdlib.h>
#include <string.h>

Studio *studio_new(Scenario *scenario, const char *settings) {
    Studio *studio = must_allocate(1, sizeof *studio);
    Scenario *options = settings[0] ? scenario_of(settings) : scenario_new("options");
    RulesList lanes = {0};
    Region region;
    Diagnostic diagnostic = {0};
    assert_true(settings_lanes(&options->settings, &scenario->settings, &scenario->defaults, &lanes,
                               &region, &diagnostic));
    studio->scenario = scenario;
    studio->replay = replay_new(scenario, &lanes, region);
    studio->scene.replay = &studio->replay;
    while (replay_work(&studio->replay, 1)) {
    }
    free(lanes.items);
    scenario_free(options);
    return studio;
}

Studio *studio_of_lesson(const char *name) {
    Diagnostic diagnostic = {0};
    Scenario *scenario = scenario_load(name, &(Loading){0}, &diagnostic);
    assert_non_null(scenario);
    return studio_new(scenario, "");
}

void studio_free(Studio *studio) {
    replay_free(&studio->replay);
    scenario_free(studio->scenario);
    grid_free(&studio->grid);
    text_free(&studio->text);
    free(studio);
}

static Area start_frame(Studio *studio, int width, int height) {
    grid_free(&studio->grid);
    studio->grid = grid_new(width, height);
    /* The last row is the key bar's. */
    return area_part(grid_area(&studio->grid), 0, 0, width, height - 1);
}

static void read_frame(Studio *studio) {
    text_clear(&studio->text);
    for (int y = 0; y < studio->grid.height; y++) {
        print_row(&studio->grid, y, (Display){0}, &studio->text);
        text_add(&studio->text, "\n");
    }
}

void studio_draw(Studio *studio, int width, int height) {
    draw_scene(start_frame(studio, width, height), &studio->scene);
    read_frame(studio);
}

void studio_draw_quiz(Studio *studio, const Quiz *quiz, int width, int height) {
    draw_quiz(start_frame(studio, width, height), &studio->scene, &(QuizView){quiz, .typed = ""});
    read_frame(studio);
}

static void fail_with_screen(const Studio *studio, const char *complaint, const char *text) {
    for (const char *row = text_string(&studio->text); *row; row += strcspn(row, "\n") + 1) {
        print_error("%.*s\n", (int)strcspn(row, "\n"), row);
    }
    fail_msg("the screen %s \"%s\"", complaint, text);
}

void assert_shows(const Studio *studio, const char *text) {
    if (!strstr(text_string(&studio->text), text)) {
        fail_with_screen(studio, "lacks", text);
    }
}

void assert_lacks(const Studio *studio, const char *text) {
    if (strstr(text_string(&studio->text), text)) {
        fail_with_screen(studio, "shows", text);
    }
}

const Cell *studio_find(const Studio *studio, const char *text) {
    assert_shows(studio, text);
    const char *row = text_string(&studio->text);
    const char *found = strstr(row, text);
    int y = 0;
    for (; row + strcspn(row, "\n") < found; y++) {
        row += strcspn(row, "\n") + 1;
    }
    return grid_cell(&studio->grid, text_width(row, (size_t)(found - row)), y);
}
