/* The top line: what is open, and where in it the viewer is. */
#include "support/path.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/panels/panels.h"

#include <string.h>

static void put_position(Area *row, const Scene *scene) {
    const Replay *replay = scene->replay;
    put_right(row, ROLE_QUIET, grouped(scenario_steps(replay->scenario)).text);
    put_right(row, ROLE_QUIET, " of ");
    put_right(row, ROLE_TEXT | BOLD, grouped(replay->step).text);
    put_right(row, ROLE_QUIET, "  step ");
}

static void put_activity(Area *row, const Scene *scene) {
    Step steps = scenario_steps(scene->replay->scenario);
    Step scouted = replay_scouted(scene->replay);
    Text text = {0};
    if (scouted < steps) {
        text_addf(&text, "  replaying %d%%", whole_percent((double)scouted / steps));
    }
    if (scene->speed >= 1) {
        text_addf(&text, "  ▶ %s/s", grouped((uint64_t)scene->speed).text);
    } else if (scene->speed > 0) {
        text_addf(&text, "  ▶ %g/s", scene->speed);
    }
    put_right(row, ROLE_ACCENT, text_string(&text));
    text_free(&text);
}

void draw_title(Area row, const Scene *scene) {
    enum { LEAST_FOR_TITLE = 16 };
    const Scenario *scenario = scene->replay->scenario;
    const char *title = scenario->title ? scenario->title : path_base(scenario->origin);
    Text shown = {0};
    Text setting = {0};
    text_add_visible(&shown, title, strlen(title));
    text_add(&setting, "  ");
    scene_add_setting(scene, &setting);
    put_position(&row, scene);
    put_activity(&row, scene);
    if (row.width - string_width(setting.bytes) >= LEAST_FOR_TITLE) {
        put_right(&row, ROLE_QUIET, setting.bytes);
    }
    if (row.width >= string_width(text_string(&shown)) + string_width("heapstep  ")) {
        put(&row, ROLE_ACCENT | BOLD, "heapstep  ");
    }
    put(&row, ROLE_TEXT, text_string(&shown));
    text_free(&shown);
    text_free(&setting);
}
